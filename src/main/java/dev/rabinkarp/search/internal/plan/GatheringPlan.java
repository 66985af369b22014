package dev.rabinkarp.search.internal.plan;

import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.internal.Built;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * Nominates for many patterns. It reads the postings of one pattern after another into a list of
 * ranges, and gives that up for a scan as soon as the scan promises to be cheaper.
 *
 * <p>Costs are rough nanoseconds, counted rather than timed. Thread-safe.
 */
final class GatheringPlan implements Plan {
  static final long PER_POSTING = 30;

  private static final long PER_PATTERN = 9_000;
  private static final long PER_RANGE = 150;
  private static final long PER_DOCUMENT = 50;
  private static final long PER_STORED_DOCUMENT = 1_500;

  /** The cost of the patterns so far is projected onto all once there are this many. */
  private static final int SAMPLE = 32;

  /** Stands for ranges that were given up. */
  private static final GatheredRanges TOO_MANY = new GatheredRanges();

  private final int count;
  private final IntFunction<Planner> planners;
  private final Layout layout;
  private final Plan scan;
  private final long scanCost;
  private final Built<GatheredRanges> gathered = Built.whileUsed();

  private GatheringPlan(int count, IntFunction<Planner> planners, Layout layout, Plan scan) {
    this.count = count;
    this.planners = planners;
    this.layout = layout;
    this.scan = scan;
    scanCost = scanCost(layout);
  }

  static Plan of(int count, IntFunction<Planner> planners, Layout layout, Plan scan) {
    return new GatheringPlan(count, planners, layout, scan).ledBy(layout.text().docCount());
  }

  /** Estimates the cost of verifying all text. */
  static long scanCost(Layout layout) {
    TextShape text = layout.text();
    return text.inDocValues()
        ? text.docCount() * PER_DOCUMENT + text.bytes() / 2
        : text.docCount() * PER_STORED_DOCUMENT + text.bytes() * 2;
  }

  @Override
  public Plan ledBy(long documents) {
    double share = Math.min(1, (double) documents / layout.text().docCount());
    return count * PER_PATTERN > share * scanCost ? scan.ledBy(documents) : this;
  }

  @Override
  public long cost() {
    return scan.cost();
  }

  @Override
  public long bytesPerCandidate() {
    return scan.bytesPerCandidate();
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) {
    return new Deferred(meter);
  }

  private GatheredRanges gather(WorkMeter meter) throws IOException {
    GatheredRanges ranges = new GatheredRanges();
    long spent = 0;
    for (int i = 0; i < count; i++) {
      // Sorted neighbours are alike, so a fair sample takes a prime stride through them.
      Planner planner = planners.apply((int) (i * (long) Integer.MAX_VALUE % count));
      Plan plan = planner.plan(layout);
      meter.spend(PER_PATTERN);
      spent += PER_PATTERN + (plan == null ? 0 : plan.cost() * PER_POSTING);
      if (spent > scanCost || (i >= SAMPLE && (double) spent / i * count > 2.0 * scanCost)) {
        return TOO_MANY;
      }
      if (plan != null) {
        int before = ranges.size();
        long read = meter.bytesRead();
        if (!addRanges(plan.open(true, meter), ranges, meter)) {
          return TOO_MANY;
        }
        spent += (ranges.size() - before) * PER_RANGE + meter.bytesRead() - read;
      }
    }
    ranges.finish();
    return ranges;
  }

  /** Returns false if {@code ranges} is full. */
  private static boolean addRanges(Candidates part, GatheredRanges ranges, WorkMeter meter)
      throws IOException {
    for (int doc = part.nextDoc(); doc != NO_MORE_DOCS; doc = part.nextDoc()) {
      meter.spend(PER_RANGE);
      for (int min = 0; min != Candidates.END && part.nextRange(min); min = part.to) {
        if (!ranges.add(doc, part.from, part.to)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Gathers at the first move, where a searcher is ready for a time-out. */
  private final class Deferred extends Candidates {
    private final WorkMeter meter;
    private @Nullable Candidates chosen;

    Deferred(WorkMeter meter) {
      super(layout.text().docCount());
      this.meter = meter;
    }

    private Candidates chosen() throws IOException {
      if (chosen == null) {
        GatheredRanges ranges = gathered.get(meter, GatheringPlan.this::gather);
        chosen = ranges.equals(TOO_MANY) ? scan.open(false, meter) : ranges.candidates();
      }
      return chosen;
    }

    @Override
    public int advance(int target) throws IOException {
      doc = chosen().advance(target);
      return doc;
    }

    @Override
    public boolean isProven() {
      return chosen != null && chosen.isProven();
    }

    @Override
    public boolean nextRange(int min) throws IOException {
      Candidates source = chosen();
      boolean found = source.nextRange(min);
      from = source.from;
      to = source.to;
      return found;
    }
  }
}
