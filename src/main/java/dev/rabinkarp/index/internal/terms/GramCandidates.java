package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.layout.Candidates;
import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.jspecify.annotations.Nullable;

/**
 * Intersects the postings of a {@link GramPlan}: by document, then by block.
 *
 * <p>A gram beyond the rarest is a filter that costs time on every candidate and saves time only on
 * false ones. So where verifying is cheap, a filter is engaged when a candidate proves false, and
 * released after a run of true ones.
 */
final class GramCandidates extends Candidates {
  private static final int RUN_TO_RELEASE = 8;

  private final GramPlan plan;
  private final boolean adaptive;
  private final int blockShift;

  /** Given when a document's positions may belong to several token streams. */
  private final @Nullable PostingsEnum markers;

  /** Opened when first engaged. */
  private final GramPostings[] postings;

  /** How many bytes into a match each gram starts, at least and at most. */
  private final int[] minOffsets;

  private final int[] maxOffsets;

  private int engaged;
  private int run;

  /** The document whose ranges were asked for last, and whether its positions locate its grams. */
  private int rangesDoc = -1;

  private boolean positionsAreBlocks;

  GramCandidates(GramPlan plan, boolean adaptive, @Nullable PostingsEnum markers)
      throws IOException {
    super(plan.cost());
    this.plan = plan;
    this.adaptive = adaptive;
    this.markers = markers;
    blockShift = plan.blockShift;
    int count = plan.grams.size();
    postings = new GramPostings[count];
    minOffsets = new int[count];
    maxOffsets = new int[count];
    int length = plan.literal.bytes().length;
    for (int i = 0; i < count; i++) {
      int offset = plan.grams.get(i).gram.offset();
      minOffsets[i] = Math.max(0, offset - (length - plan.literal.minLength()));
      maxOffsets[i] = offset + (plan.literal.maxLength() - length);
    }
    for (int i = adaptive ? 1 : count; i > 0; i--) {
      engage();
    }
  }

  private void engage() throws IOException {
    run = 0;
    if (engaged < postings.length) {
      if (postings[engaged] == null) {
        postings[engaged] = plan.postings(engaged);
      }
      engaged++;
    }
  }

  @Override
  public int advance(int target) throws IOException {
    int next = postings[0].reach(target);
    for (int i = 1; i < engaged && next != NO_MORE_DOCS; ) {
      int other = postings[i].reach(next);
      if (other == next) {
        i++;
      } else {
        next = postings[0].reach(other);
        i = 1;
      }
    }
    doc = next;
    return next;
  }

  @Override
  public boolean isProven() {
    return plan.proven;
  }

  @Override
  public boolean nextRange(int min) throws IOException {
    if (!plan.withBlocks) {
      return super.nextRange(min);
    }
    boolean first = rangesDoc != doc;
    if (first) {
      rangesDoc = doc;
    } else {
      engage();
    }
    for (int i = 1; i < engaged; i++) {
      if (postings[i].reach(doc) != doc) {
        return false;
      }
    }
    if (first) {
      positionsAreBlocks = positionsAreBlocks();
    }
    // Shifted positions still show whether the grams line up anywhere, but not where.
    return positionsAreBlocks ? lineUp(min) : (!first || lineUp(0)) && super.nextRange(min);
  }

  /**
   * Finds the first range of starts from {@code min} on that puts each gram in one of its blocks.
   */
  private boolean lineUp(int min) throws IOException {
    long first = min;
    long last = Long.MAX_VALUE;
    for (int i = 0; i < engaged; ) {
      int block = postings[i].reachBlock((int) ((first + minOffsets[i]) >> blockShift));
      if (block == GramPostings.NO_MORE_BLOCKS) {
        return false;
      }
      first = Math.max(first, ((long) block << blockShift) - maxOffsets[i]);
      if (first > last) {
        last = Long.MAX_VALUE;
        i = 0;
      } else {
        last = Math.min(last, ((block + 1L) << blockShift) - 1 - minOffsets[i]);
        i++;
      }
    }
    from = (int) Math.min(first, END);
    to = (int) Math.min(last + 1, END);
    return true;
  }

  /** An analyzer shifts the positions of later values by a gap of its own choosing. */
  private boolean positionsAreBlocks() throws IOException {
    return markers == null
        || (reach(markers, doc) == doc && markers.freq() == 1 && markers.nextPosition() == 0);
  }

  @Override
  public void verified(boolean matched, int textLength, long bytesRead) throws IOException {
    if (!matched) {
      engage();
    } else if (adaptive && ++run == RUN_TO_RELEASE) {
      run = 0;
      engaged = Math.max(1, engaged - 1);
    }
  }
}
