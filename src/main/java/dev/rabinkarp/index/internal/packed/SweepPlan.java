package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.Sweeper;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Function;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Scans short documents as they lie, end to end, and asks only of an occurrence whose it is. That
 * saves reaching and decoding each one.
 */
final class SweepPlan implements Plan {
  /** A query that leads to less than one document in so many had better read just those. */
  private static final int LEAST_SHARE = 4;

  private static final int FIRST_CHUNK = 1 << 10;
  private static final int LAST_CHUNK = 1 << 14;

  /** A move then stops where it is, since the caller may want only a slice of the segment. */
  private static final int BYTES_PER_MOVE = 1 << 18;

  private final PackedValues shared;
  private final Function<WorkMeter, Sweeper> sweepers;
  private final Plan oneByOne;

  SweepPlan(PackedValues shared, Function<WorkMeter, Sweeper> sweepers, Plan oneByOne) {
    this.shared = shared;
    this.sweepers = sweepers;
    this.oneByOne = oneByOne;
  }

  @Override
  public long cost() {
    return oneByOne.cost();
  }

  @Override
  public long bytesPerCandidate() {
    return oneByOne.bytesPerCandidate();
  }

  @Override
  public Plan ledBy(long documents) {
    return documents < cost() / LEAST_SHARE ? oneByOne : this;
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    return new Swept(cost(), shared.another(), sweepers.apply(meter), meter);
  }

  private static final class Swept extends Candidates implements Sweeper.Hits {
    private final PackedValues values;
    private final ValueBounds bounds;
    private final Sweeper sweeper;
    private final WorkMeter meter;
    private final long textLength;

    /** The text that was read last, for the occurrences that start before {@code chunkEnd}. */
    private final BytesRef chunk = new BytesRef();

    private long chunkStart;
    private long chunkEnd = -1;
    private int chunkSize;

    /** Twice the number of each value with such an occurrence, and 1 more if that runs past it. */
    private long[] hits = {};

    private int hitCount;
    private int nextHit;
    private boolean proven;

    Swept(long cost, PackedValues values, Sweeper sweeper, WorkMeter meter) throws IOException {
      super(cost);
      this.values = values;
      this.sweeper = sweeper;
      this.meter = meter;
      bounds = values.bounds();
      textLength = values.packs.shape.bytes();
    }

    @Override
    public int advance(int target) throws IOException {
      int value = values.advance(target) == NO_MORE_DOCS ? -1 : ceiling(values.index());
      doc = value < 0 ? NO_MORE_DOCS : values.moveTo(value);
      return doc;
    }

    /** Returns the first value from {@code least} on that may match, or -1. */
    private int ceiling(int least) throws IOException {
      for (int budget = BYTES_PER_MOVE; ; budget -= chunk.length) {
        for (; nextHit < hitCount; nextHit++) {
          if (hits[nextHit] >> 1 >= least) {
            proven = (hits[nextHit] & 1) == 0;
            return (int) (hits[nextHit] >> 1);
          }
        }
        bounds.locate(least);
        long start = Math.max(bounds.start, chunkEnd);
        if (start >= textLength) {
          return -1;
        }
        if (budget < 0) {
          proven = false;
          bounds.locateByte(start);
          return bounds.value;
        }
        sweepFrom(start);
      }
    }

    /** No chunk is shorter than an occurrence, which keeps their overlap linear. */
    private void sweepFrom(long start) throws IOException {
      boolean near = chunkEnd >= 0 && start - chunkEnd < FIRST_CHUNK;
      chunkSize = near ? Math.min(LAST_CHUNK, 2 * chunkSize) : FIRST_CHUNK;
      chunkStart = start;
      chunkEnd = Math.min(textLength, start + Math.max(chunkSize, sweeper.maxLength()));
      values.text().read(start, Math.min(textLength, chunkEnd + sweeper.maxLength()), chunk);
      meter.read(chunk.length);
      hitCount = 0;
      nextHit = 0;
      sweeper.sweep(chunk, this);
      Arrays.sort(hits, 0, hitCount);
    }

    @Override
    public int add(int start, int end) throws IOException {
      if (chunkStart + start >= chunkEnd) {
        return 0;
      }
      bounds.locateByte(chunkStart + start);
      hits = ArrayUtil.grow(hits, hitCount + 1);
      hits[hitCount++] = 2L * bounds.value + (chunkStart + end <= bounds.end ? 0 : 1);
      return (int) Math.min(chunk.length, bounds.end - chunkStart);
    }

    @Override
    public boolean isProven() {
      return proven;
    }
  }
}
