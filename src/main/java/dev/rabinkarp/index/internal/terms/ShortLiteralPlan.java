package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * Finds a literal of one or two characters. The trigrams that start with it prove their documents,
 * but a common letter starts thousands of them, while a scan meets it in the first bytes of most
 * texts and can stop after ten hits. So the union gets a small budget first, then a scan gets one,
 * and then the union may go on for as long as the rest of that scan would take.
 *
 * <p>Costs are rough nanoseconds, counted rather than timed.
 */
final class ShortLiteralPlan implements Plan {
  private static final long UNION_BUDGET = 20_000;
  private static final long SCAN_BUDGET = 100_000;
  private static final long PER_DOCUMENT = 30;
  private static final long PER_STORED_DOCUMENT = 1_000;
  private static final long BYTES_PER_NANOSECOND = 8;

  private final Literal literal;
  private final TermsLayout layout;

  /** What planning has sought already, for the first to open the plan. */
  private @Nullable TrigramUnion sought;

  private ShortLiteralPlan(Literal literal, TermsLayout layout, TrigramUnion sought) {
    this.sought = sought;
    this.literal = literal;
    this.layout = layout;
  }

  /** Returns the plan, or null if no trigram starts with the literal. */
  static @Nullable Plan of(Literal literal, TermsLayout layout) throws IOException {
    TrigramUnion union = new TrigramUnion(literal, layout);
    return union.isComplete() ? null : new ShortLiteralPlan(literal, layout, union);
  }

  @Override
  public long cost() {
    return layout.text().docCount();
  }

  @Override
  public long bytesPerCandidate() {
    return layout.text().readsBlocks() ? 0 : layout.text().meanLength();
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    TrigramUnion union = sought == null ? new TrigramUnion(literal, layout) : sought;
    sought = null;
    return new Race(union, thorough ? Long.MAX_VALUE : UNION_BUDGET);
  }

  private final class Race extends Candidates {
    private final boolean readsBlocks = layout.text().readsBlocks();
    private final boolean inDocValues = layout.text().inDocValues();
    private final TrigramUnion union;
    private DocIdSetIterator docs;
    private boolean decided;
    private long scanCost;

    Race(TrigramUnion union, long unionBudget) throws IOException {
      super(layout.text().docCount());
      this.union = union;
      docs = layout.documents();
      tryUnion(unionBudget);
      decided = union.isComplete();
    }

    private void tryUnion(long budget) throws IOException {
      union.extend(budget);
      if (union.isComplete()) {
        docs = union.documents();
      }
    }

    @Override
    public int advance(int target) throws IOException {
      if (!decided && scanCost > SCAN_BUDGET) {
        decided = true;
        tryUnion((long) ((double) scanCost / target * (layout.maxDoc() - target)));
      }
      doc = reach(docs, target);
      return doc;
    }

    @Override
    public boolean isProven() {
      return union.contains(doc);
    }

    @Override
    public void verified(boolean matched, int textLength, long bytesRead) {
      scanCost +=
          inDocValues
              ? PER_DOCUMENT + (bytesRead + (readsBlocks ? 0 : textLength)) / BYTES_PER_NANOSECOND
              : PER_STORED_DOCUMENT + textLength;
    }
  }
}
