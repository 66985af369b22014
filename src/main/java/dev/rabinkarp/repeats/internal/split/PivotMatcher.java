package dev.rabinkarp.repeats.internal.split;

import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;

/**
 * Measures how far the text at rising positions agrees with the text at one pivot. A position
 * inside an earlier match reuses that match, as in the Z algorithm, so periodic text is read once
 * and not once for each position.
 */
final class PivotMatcher {
  private static final int CACHE_BITS = 8;

  /** An overlap that saves fewer bytes than this is quicker to read again. */
  private static final int MIN_SAVING = 32;

  private final CorpusText text;
  private final Worker worker;

  // How far a pivot is known to agree with the text a shift after it.
  private final long[] cachedPivots = new long[1 << CACHE_BITS];
  private final int[] cachedShifts = new int[1 << CACHE_BITS];
  private final int[] cachedLengths = new int[1 << CACHE_BITS];

  private long pivot;
  private int known;
  private int limit;

  // The latest of the matches that reach furthest.
  private long matchStart;
  private long matchEnd;

  PivotMatcher(CorpusText text, Worker worker) {
    this.text = text;
    this.worker = worker;
  }

  /** Starts over, for positions that agree in {@code known} bytes; lengths stop at the limit. */
  void reset(long pivot, int known, int limit) {
    this.pivot = pivot;
    this.known = known;
    this.limit = limit;
    matchStart = 0;
    matchEnd = 0;
  }

  /** Returns the number of bytes that agree, which may end inside a character. */
  int match(long position) throws IOException {
    int length = known;
    if (matchEnd - position - known > MIN_SAVING) {
      int overlap = (int) (matchEnd - position);
      length = matchShifted((int) (position - matchStart), overlap);
      if (length < overlap) {
        return length;
      }
    }
    length = compare(position, length, limit);
    if (position + length >= matchEnd) {
      matchStart = position;
      matchEnd = position + length;
    }
    return length;
  }

  private int matchShifted(int shift, int max) throws IOException {
    int slot = (shift * 0x9E3779B9) >>> -CACHE_BITS;
    if (cachedPivots[slot] != pivot || cachedShifts[slot] != shift) {
      cachedPivots[slot] = pivot;
      cachedShifts[slot] = shift;
      cachedLengths[slot] = known;
    }
    if (cachedLengths[slot] < max) {
      cachedLengths[slot] = compare(pivot + shift, cachedLengths[slot], max);
    }
    return Math.min(max, cachedLengths[slot]);
  }

  private int compare(long position, int from, int to) throws IOException {
    int length = text.commonPrefix(pivot, position, from, to);
    worker.worked(Long.BYTES + length - from);
    return length;
  }
}
