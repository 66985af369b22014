package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The fingerprints of those strings of a {@link LiteralSet} that are of similar length. Immutable.
 *
 * <p>Each string enters {@code stride} neighbouring windows, so that only every {@code stride}-th
 * window of a text need be tried. It enters those that the fewest other strings have: what many
 * patterns share, such as the start of a URL, is likely to be all over the text as well. A Bloom
 * filter stands before the table.
 */
final class WindowTable {
  /** Each table takes the strings from one of these lengths up to the next. */
  private static final int[] LENGTHS = {1, 2, 4, 8, 16, Integer.MAX_VALUE};

  private static final int MAX_STRIDE = 8;
  private static final int BYTES_PER_ENTRY = 18;
  private static final int WORK_PER_STRING = 500;

  /** Windows are chosen among those that start this early in a string. */
  private static final int MAX_OFFSET = 255;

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

  /** Returns the tables for all strings of {@code set} but the empty one. */
  static WindowTable[] of(LiteralSet set, WorkMeter meter) throws IOException {
    List<WindowTable> tables = new ArrayList<>();
    int[] ids = new int[set.size()];
    for (int i = 1; i < LENGTHS.length; i++) {
      int count = 0;
      int shortest = Integer.MAX_VALUE;
      for (int id = 0; id < set.size(); id++) {
        int length = set.keys[id].length;
        if (length >= LENGTHS[i - 1] && length < LENGTHS[i]) {
          ids[count++] = id;
          shortest = Math.min(shortest, length);
        }
      }
      if (count > 0) {
        tables.add(new WindowTable(set.keys, Arrays.copyOf(ids, count), shortest, meter));
      }
    }
    return tables.toArray(new WindowTable[0]);
  }

  /** Estimates, from above, the bytes that {@link #of} will keep. */
  static long ramBytesFor(LiteralSet set) {
    return BYTES_PER_ENTRY
        * Math.min((long) MAX_STRIDE * set.size(), set.size() + set.totalLength / 2);
  }

  private WindowTable(byte[][] keys, int[] ids, int shortest, WorkMeter meter) throws IOException {
    // Few strings can afford short windows; those of many would be found all over a text.
    int span = Math.min(shortest, WindowHash.MAX_LENGTH);
    int leastWindow = ids.length <= 64 ? 4 + span / 4 : 5 + span / 2;
    stride = Math.max(1, Math.min(MAX_STRIDE, shortest - leastWindow + 1));
    window = Math.min(WindowHash.MAX_LENGTH, shortest - stride + 1);
    entries = new long[ids.length * stride];
    filter = new long[powerOfTwoAbove(Math.max(256, entries.length / 4))];
    filterShift = shiftFor(filter.length);
    bucketStarts = new int[powerOfTwoAbove(Math.max(2, entries.length / 2)) + 1];
    bucketShift = shiftFor(bucketStarts.length - 1);

    int[] offsets = rarestWindows(keys, ids, meter);
    for (int i = 0; i < ids.length; i++) {
      meter.spend(WORK_PER_STRING);
      for (int offset = offsets[i]; offset < offsets[i] + stride; offset++) {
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
      for (int offset = offsets[i]; offset < offsets[i] + stride; offset++) {
        long hash = hash(keys[ids[i]], offset);
        entries[--bucketStarts[(int) (hash >>> bucketShift)]] =
            ((long) ids[i] << 40)
                | ((long) Math.min(0xFF, keys[ids[i]].length) << 32)
                | check(hash)
                | offset;
      }
    }
  }

  /** Returns, for each string, the first of the neighbouring windows that others share least. */
  private int[] rarestWindows(byte[][] keys, int[] ids, WorkMeter meter) throws IOException {
    byte[] counts = new byte[powerOfTwoAbove(Math.min(ids.length, 1 << 18) * 64)];
    int shift = shiftFor(counts.length);
    for (int id : ids) {
      meter.spend(WORK_PER_STRING);
      for (int offset = Math.min(MAX_OFFSET, keys[id].length - window); offset >= 0; offset--) {
        int slot = (int) (hash(keys[id], offset) >>> shift);
        counts[slot] = (byte) Math.min(Byte.MAX_VALUE, counts[slot] + 1);
      }
    }
    int[] offsets = new int[ids.length];
    int[] sums = new int[MAX_OFFSET + 2];
    for (int i = 0; i < ids.length; i++) {
      meter.spend(WORK_PER_STRING);
      byte[] key = keys[ids[i]];
      int windows = Math.min(MAX_OFFSET, key.length - window) + 1;
      for (int offset = 0; offset < windows; offset++) {
        sums[offset + 1] = sums[offset] + counts[(int) (hash(key, offset) >>> shift)];
      }
      long best = Long.MAX_VALUE;
      for (int offset = 0; offset + stride <= windows; offset++) {
        best =
            Math.min(
                best, ((long) (sums[offset + stride] - sums[offset]) << Integer.SIZE) | offset);
      }
      offsets[i] = (int) best;
    }
    return offsets;
  }

  private static int powerOfTwoAbove(int number) {
    return Integer.highestOneBit(number - 1) << 1;
  }

  private static int shiftFor(int slots) {
    return Long.numberOfLeadingZeros(slots - 1L);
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
    return (int) entries[entry] & MAX_OFFSET;
  }
}
