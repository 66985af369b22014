package dev.rabinkarp.search.internal.fuzzy;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.HitTexts;
import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.Cancellation;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.plan.SegmentPlan;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.util.BytesRef;

/**
 * Chooses the values that {@code FuzzyQuery} would expand to on a keyword field: the most similar,
 * and of those the first. As there, the values of deleted documents take part.
 */
public final class Expansions {
  private record Expansion(float similarity, BytesRef value) {}

  private final FuzzyPattern pattern;
  private final TreeSet<Expansion> best =
      new TreeSet<>(
          Comparator.comparing(Expansion::similarity).reversed().thenComparing(Expansion::value));

  private Expansions(FuzzyPattern pattern) {
    this.pattern = pattern;
  }

  /** Returns the chosen values, folded if case is ignored. */
  public static List<String> of(
      FuzzyPattern pattern,
      Planner planner,
      IndexReader reader,
      String field,
      Cancellation cancellation)
      throws IOException {
    Expansions expansions = new Expansions(pattern);
    for (LeafReaderContext leaf : reader.leaves()) {
      SegmentField segment = SegmentField.open(HitTexts.withoutHighlighter(leaf.reader()), field);
      Plan plan = segment == null ? null : SegmentPlan.of(planner, segment.layouts());
      if (segment != null && plan != null) {
        expansions.collect(segment, plan, cancellation.meter(segment.terms()));
      }
    }
    return expansions.best.stream().map(each -> each.value.utf8ToString()).toList();
  }

  private void collect(SegmentField segment, Plan plan, WorkMeter meter) throws IOException {
    Candidates candidates = plan.open(false, meter);
    SourceText text = segment.openText();
    FuzzyVerifier verifier = pattern.verifier(meter);
    for (int doc = candidates.nextDoc(); doc != NO_MORE_DOCS; doc = candidates.nextDoc()) {
      if (segment.advanceText(text, doc)) {
        verifier.reset(text, 0, Candidates.END);
        while (verifier.next()) {
          best.add(new Expansion(verifier.similarity(), new BytesRef(verifier.value())));
          if (best.size() > pattern.options.maxExpansions()) {
            best.pollLast();
          }
        }
      }
    }
  }
}
