package dev.rabinkarp.spark.internal.block;

import java.util.BitSet;

/** A cursor over runs of set bits, which looks at each bit once. */
final class MarkRuns {
  private final BitSet bits;
  private int nextStart;
  private int nextEnd;
  int start;
  int end;

  MarkRuns(BitSet bits) {
    this.bits = bits;
  }

  /** Moves to the next run, or to the part of it, that lies before {@code limit}. */
  boolean next(int limit) {
    if (nextStart == nextEnd) {
      nextStart = bits.nextSetBit(nextEnd);
      nextEnd = nextStart < 0 ? 0 : bits.nextClearBit(nextStart);
    }
    if (nextStart < 0 || nextStart >= limit) {
      return false;
    }
    start = nextStart;
    end = Math.min(nextEnd, limit);
    nextStart = end;
    return true;
  }
}
