package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.FixedBitSet;

/**
 * A cursor over the union of ranges of positions that were recorded in any order. It marks them in
 * a bit set, a window at a time if the memory does not hold a bit for every position.
 */
final class CoveredRanges {
  private static final int LENGTH_BITS = 23;
  private static final int MAX_LENGTH = (1 << LENGTH_BITS) - 1;
  private static final int MAX_STRIPES = 4;

  private final List<Tape> tapes;
  private final long length;
  private final Job job;
  private final FixedBitSet window;
  private long windowStart;
  private long windowEnd;

  CoveredRanges(List<Tape> tapes, long length, Job job) {
    this.tapes = tapes;
    this.length = length;
    this.job = job;
    int bits = (int) Math.min(length, Math.min(1 << 27, job.resources.memory / 2) * Byte.SIZE);
    this.window = new FixedBitSet(new long[bits / Long.SIZE + 2], bits);
  }

  static void record(Tape tape, long start, long end) throws IOException {
    for (long from = start; from < end; from += MAX_LENGTH) {
      tape.add(from << LENGTH_BITS | Math.min(MAX_LENGTH, end - from));
    }
  }

  /** Returns the first covered position from {@code from} on, or the length. Only moves forward. */
  long nextCovered(long from) throws IOException {
    for (long position = from; position < length; position = windowEnd) {
      int offset = moveTo(position);
      int found = window.nextSetBit(offset);
      if (found != DocIdSetIterator.NO_MORE_DOCS) {
        return windowStart + found;
      }
    }
    return length;
  }

  /** Returns the first position from {@code from} on that is not covered. Only moves forward. */
  long nextUncovered(long from) throws IOException {
    long position = from;
    while (true) {
      int offset = moveTo(position);
      long uncovered = ~window.getBits()[offset / Long.SIZE] >>> offset;
      position += uncovered == 0 ? 64 - offset % Long.SIZE : Long.numberOfTrailingZeros(uncovered);
      if (position >= windowEnd) {
        position = windowEnd;
      } else if (uncovered != 0) {
        return position;
      }
    }
  }

  /** Returns the offset of {@code position} in the window, which is moved there if need be. */
  private int moveTo(long position) throws IOException {
    if (position >= windowEnd) {
      windowStart = position;
      windowEnd = position + window.length();
      window.clear(0, window.length());
      // Each thread reads all ranges, and waits for memory only in its own words.
      long words = window.length() / Long.SIZE + 1L;
      int stripes =
          (int) Math.min(Math.min(MAX_STRIPES, job.workers().size()), 1 + words / job.grain());
      job.run(
          stripes,
          0,
          (worker, i) -> {
            long from = windowStart + words * i / stripes * Long.SIZE;
            long to = Math.min(windowEnd, windowStart + words * (i + 1) / stripes * Long.SIZE);
            for (Tape tape : tapes) {
              mark(tape.read(), from, to, worker);
            }
          });
    }
    return (int) (position - windowStart);
  }

  private void mark(Longs ranges, long from, long to, Worker worker) throws IOException {
    for (long i = 0; i < ranges.size(); i++) {
      long range = ranges.get(i);
      long start = Math.max(from, range >>> LENGTH_BITS);
      long end = Math.min(to, (range >>> LENGTH_BITS) + (range & MAX_LENGTH));
      if (start < end) {
        window.set((int) (start - windowStart), (int) (end - windowStart));
      }
      worker.worked(1);
    }
  }
}
