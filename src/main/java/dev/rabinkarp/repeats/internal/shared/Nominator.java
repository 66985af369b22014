package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.internal.Built;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.LeafReader;

/**
 * Finds the candidates of one search: once for each segment, however many slices of it are
 * searched. Thread-safe.
 */
public final class Nominator {
  final GivenText text;
  private final Strategy strategy;
  private final Built<Pieces> pieces = new Built<>(0);
  private final Map<LeafReader, Built<Nominations>> bySegment = new ConcurrentHashMap<>();

  /** The text must have k code points or more. */
  public Nominator(GivenText text, Strategy strategy) {
    this.text = text;
    this.strategy = strategy;
  }

  /** Returns a segment's candidates, of which at most {@code leadCost} will be asked about. */
  Nominations of(SegmentField segment, long leadCost, WorkMeter meter) throws IOException {
    return bySegment
        .computeIfAbsent(segment.reader(), reader -> new Built<>(0))
        .get(meter, own -> nominate(segment, leadCost, own));
  }

  private Nominations nominate(SegmentField segment, long leadCost, WorkMeter meter)
      throws IOException {
    Nominations nominations = new Nominations(segment.reader().maxDoc());
    for (Layout layout : segment.layouts()) {
      if (strategy == Strategy.SCAN || !probe(layout, leadCost, nominations, meter)) {
        nominations.wholeDocs.or(layout.documents());
      }
    }
    return nominations.finish();
  }

  private boolean probe(Layout layout, long leadCost, Nominations nominations, WorkMeter meter)
      throws IOException {
    ReadingCosts costs = new ReadingCosts(layout.text(), text.k);
    double budget =
        strategy == Strategy.PROBE
            ? Double.POSITIVE_INFINITY
            : (double) Math.min(leadCost, layout.text().docCount()) * costs.perDocument();
    if ((double) ProbePlanner.LOOK_UP * (text.length - text.k) / Pieces.width(text.k) > budget) {
      return false;
    }
    Pieces cut = pieces.get(meter, own -> new Pieces(text.encoded(own), text.k));
    return new ProbePlanner(layout, cut, costs, meter).nominate(text, budget, nominations);
  }
}
