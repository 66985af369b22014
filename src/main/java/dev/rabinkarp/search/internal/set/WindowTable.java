package dev.rabinkarp.search.internal.set;

import static dev.rabinkarp.search.internal.set.RareWindows.CROWDED;
import static dev.rabinkarp.search.internal.set.WindowHash.shiftFor;
import static dev.rabinkarp.search.internal.set.WindowHash.slotsFor;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.stream.IntStream;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * The fingerprints of those strings of a {@link LiteralSet} that are of similar length. Immutable.
 *
 * <p>Each string enters {@code stride} neighbouring windows, so that only every {@code stride}-th
 * window of a text need be tried. It enters its {@linkplain RareWindows rarest}. A Bloom filter
 * stands before the table.
 *
 * <p>Strings that have no rare window, such as log lines put together from a few fields, would all
 * be compared at each one that they share. They form a crowd instead: their first windows only tell
 * where one of them may start, and a {@link PrefixTable} tells which.
 */
final class WindowTable implements Accountable {
  /** The offsets of a string's first windows fit the bits of a byte. */
  private static final int MAX_STRIDE = Byte.SIZE;

  private static final int MIN_FILTER = 256;
  private static final int WORK_PER_STRING = 200;

  // For estimates, from above.
  private static final int BYTES_PER_ENTRY = 16;
  private static final int BYTES_PER_CROWDED = 48;

  final int window;
  final int stride;

  private final long[] filter;
  private final int filterShift;

  /**
   * Each packs a string's number and capped length, a window's offset in it, and bits of its
   * fingerprint.
   */
  private final long[] entries;

  private final int[] bucketStarts;
  private final int bucketShift;

  /** The strings without a rare window, if there are any. */
  final @Nullable PrefixTable crowd;

  /** By fingerprint: a bit for each offset at which a string of the crowd may have that window. */
  private final byte[] crowdOffsets;

  private final int crowdShift;

  WindowTable(LiteralSet set, int[] ids, int shortest, WorkMeter meter) throws IOException {
    stride = strideFor(ids.length, shortest);
    window = Math.min(WindowHash.MAX_LENGTH, shortest - stride + 1);
    int[] offsets = RareWindows.choose(set.keys, ids, window, stride, meter);
    int[] crowded =
        IntStream.range(0, ids.length)
            .filter(i -> offsets[i] == CROWDED)
            .map(i -> ids[i])
            .toArray();
    crowd = crowded.length == 0 ? null : new PrefixTable(set, crowded, -1L, meter);
    int[] leaders = withDistinctStarts(set, crowded);
    crowdOffsets = new byte[slotsFor(leaders.length * stride * 2)];
    crowdShift = shiftFor(crowdOffsets.length);
    entries = new long[(ids.length - crowded.length) * stride];
    filter =
        new long[slotsFor(Math.max(MIN_FILTER, (entries.length + leaders.length * stride) / 4))];
    filterShift = shiftFor(filter.length);
    bucketStarts = new int[slotsFor(entries.length / 2) + 1];
    bucketShift = shiftFor(bucketStarts.length - 1);
    for (int id : leaders) {
      meter.spend(WORK_PER_STRING);
      for (int offset = 0; offset < stride; offset++) {
        long hash = hash(set.keys[id], offset);
        filter[(int) (hash >>> filterShift)] |= filterBits(hash);
        crowdOffsets[(int) (hash >>> crowdShift)] |= (byte) (1 << offset);
      }
    }
    enter(set.keys, ids, offsets, meter);
  }

  /** Few strings can afford short windows; those of many would be found all over a text. */
  private static int strideFor(int strings, int shortest) {
    int span = Math.min(shortest, WindowHash.MAX_LENGTH);
    int leastWindow = strings <= 64 ? 4 + span / 4 : 5 + span / 2;
    return Math.max(1, Math.min(MAX_STRIDE, shortest - leastWindow + 1));
  }

  /** Estimates, from above, the bytes that a table will take. */
  static long ramBytesFor(int strings, int shortest) {
    int stride = strideFor(strings, shortest);
    int each = Math.max(BYTES_PER_ENTRY * stride, BYTES_PER_CROWDED + Long.BYTES * stride);
    return (long) strings * each + 2L * MIN_FILTER * Long.BYTES;
  }

  /** Leaves out each string whose first windows are those of the one before. */
  private int[] withDistinctStarts(LiteralSet set, int[] ids) {
    int span = window + stride - 1;
    return IntStream.range(0, ids.length)
        .filter(i -> i == 0 || set.commonPrefix(ids[i - 1], set.keys[ids[i]], 0, span) < span)
        .map(i -> ids[i])
        .toArray();
  }

  /** Sorts the chosen windows into their buckets, by counting. */
  private void enter(byte[][] keys, int[] ids, int[] offsets, WorkMeter meter) throws IOException {
    for (int i = 0; i < ids.length; i++) {
      meter.spend(WORK_PER_STRING);
      for (int offset = offsets[i]; offset != CROWDED && offset < offsets[i] + stride; offset++) {
        long hash = hash(keys[ids[i]], offset);
        filter[(int) (hash >>> filterShift)] |= filterBits(hash);
        bucketStarts[(int) (hash >>> bucketShift)]++;
      }
    }
    for (int bucket = 1; bucket < bucketStarts.length; bucket++) {
      bucketStarts[bucket] += bucketStarts[bucket - 1];
    }
    for (int i = 0; i < ids.length; i++) {
      meter.spend(WORK_PER_STRING);
      for (int offset = offsets[i]; offset != CROWDED && offset < offsets[i] + stride; offset++) {
        long hash = hash(keys[ids[i]], offset);
        entries[--bucketStarts[(int) (hash >>> bucketShift)]] =
            ((long) ids[i] << 40)
                | ((long) Math.min(0xFF, keys[ids[i]].length) << 32)
                | check(hash)
                | offset;
      }
    }
  }

  long hash(byte[] text, int at) {
    return WindowHash.of(text, at, window);
  }

  /**
   * Returns the first of {@code at}, {@code at + stride} and so on whose window passes the filter,
   * or a place past {@code last}.
   */
  int nextSuspect(byte[] text, int at, int last) {
    int place = at;
    for (; place <= last; place += stride) {
      long hash = hash(text, place);
      if ((~filter[(int) (hash >>> filterShift)] & filterBits(hash)) == 0) {
        break;
      }
    }
    return place;
  }

  private static long filterBits(long hash) {
    return (1L << (hash >>> 28)) | (1L << (hash >>> 34));
  }

  private static long check(long hash) {
    return (hash >>> 16) & 0xFFFFFF00L;
  }

  /** The entries from {@code bucketStart} up to {@code bucketEnd} include all for a fingerprint. */
  int bucketStart(long hash) {
    return bucketStarts[(int) (hash >>> bucketShift)];
  }

  int bucketEnd(long hash) {
    return bucketStarts[(int) (hash >>> bucketShift) + 1];
  }

  boolean hasFingerprint(int entry, long hash) {
    return (entries[entry] & 0xFFFFFF00L) == check(hash);
  }

  int id(int entry) {
    return (int) (entries[entry] >>> 40);
  }

  /** Returns a length that the string has at least, which saves fetching it. */
  int leastLength(int entry) {
    return (int) (entries[entry] >>> 32) & 0xFF;
  }

  int offset(int entry) {
    return (int) entries[entry] & RareWindows.MAX_OFFSET;
  }

  /** Returns a bit for each distance before a window at which a string of the crowd may start. */
  int crowdOffsets(long hash) {
    return crowdOffsets[(int) (hash >>> crowdShift)] & 0xFF;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(filter)
        + RamUsageEstimator.sizeOf(entries)
        + RamUsageEstimator.sizeOf(bucketStarts)
        + RamUsageEstimator.sizeOf(crowdOffsets)
        + (crowd == null ? 0 : crowd.ramBytesUsed());
  }
}
