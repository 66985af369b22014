package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.terms.Population;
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
  private final SegmentField segment;
  private final Population population;

  private ShortLiteralPlan(Literal literal, SegmentField segment, Population population) {
    this.literal = literal;
    this.segment = segment;
    this.population = population;
  }

  /** Returns the plan, or null if no trigram starts with the literal. */
  static @Nullable Plan of(Literal literal, SegmentField segment, Population population)
      throws IOException {
    return new TrigramUnion(literal, segment).isComplete()
        ? null
        : new ShortLiteralPlan(literal, segment, population);
  }

  @Override
  public long cost() {
    return population.docCount();
  }

  @Override
  public long bytesPerCandidate() {
    return segment.readsBlocks() ? 0 : segment.textBytes() / population.docCount();
  }

  @Override
  public Candidates open(boolean thorough) throws IOException {
    return new Race(thorough ? Long.MAX_VALUE : UNION_BUDGET);
  }

  private final class Race extends Candidates {
    private final boolean readsBlocks = segment.readsBlocks();
    private final boolean inDocValues = segment.inDocValues();
    private final TrigramUnion union = new TrigramUnion(literal, segment);
    private DocIdSetIterator docs;
    private boolean decided;
    private long scanCost;

    Race(long unionBudget) throws IOException {
      super(population.docCount());
      docs = segment.documents(population);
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
        tryUnion((long) ((double) scanCost / target * (segment.reader().maxDoc() - target)));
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
