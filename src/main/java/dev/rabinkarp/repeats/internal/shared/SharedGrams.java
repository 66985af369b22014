package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The k-grams of a {@link SharedText}, and a Bloom filter of its short slices by which a verifier
 * skips most of a document. Immutable.
 */
final class SharedGrams implements Accountable {
  private static final int MAX_FILTER_WORDS = 1 << 22;
  private static final int MAX_SLICES = 4;
  private static final int NANOS_PER_SLICE = 8;

  final SharedText text;
  final int k;

  /** The sizes in bytes of the shortest and of the longest k-gram. */
  final int minBytes;

  final int maxBytes;

  /** The size in bytes of a slice: from 8 to 16, or 0 if k-grams are too short to filter. */
  private final int slice;

  /** The size in bytes of the slices that {@link #shift} looks at together. */
  final int tested;

  private final long[] filter;
  private final int wordShift;

  /** The text must have {@code k} code points or more. */
  SharedGrams(SharedText text, int k, WorkMeter meter) throws IOException {
    this.text = text;
    this.k = k;
    int min = Integer.MAX_VALUE;
    int max = 0;
    for (int i = k; i <= text.length; i++) {
      int size = text.offsets[i] - text.offsets[i - k];
      min = Math.min(min, size);
      max = Math.max(max, size);
      meter.spend(1);
    }
    minBytes = min;
    maxBytes = max;
    slice = sliceFor(min);
    tested = slice == 0 ? 0 : Math.min(min / slice, MAX_SLICES) * slice;
    filter = new long[Math.min(MAX_FILTER_WORDS, Integer.highestOneBit(text.bytes.length + 64))];
    wordShift = Long.numberOfLeadingZeros(filter.length - 1L);
    for (int at = 0; slice > 0 && at + slice <= text.bytes.length; at++) {
      add(hash(text.bytes, at));
      meter.spend(NANOS_PER_SLICE);
    }
    for (int at = 0; tested > slice && at + tested <= text.bytes.length; at++) {
      long joint = 0;
      for (int each = at + tested - slice; each >= at; each -= slice) {
        joint = join(joint, hash(text.bytes, each));
      }
      add(joint);
      meter.spend(NANOS_PER_SLICE);
    }
  }

  /**
   * Tests the last {@link #tested} bytes of a would-be k-gram of {@link #minBytes}: slice by slice
   * from the right, and then together.
   *
   * @param at where those bytes start
   * @return 0 if a k-gram may start there, or else how many bytes further the next one may
   */
  int shift(byte[] bytes, int at) {
    int untested = minBytes - tested;
    long joint = 0;
    for (int each = at + tested - slice; each >= at; each -= slice) {
      long hash = hash(bytes, each);
      if (!mayHave(hash)) {
        return untested + each - at + 1;
      }
      joint = join(joint, hash);
    }
    return mayHave(joint) ? 0 : untested + 1;
  }

  private long hash(byte[] bytes, int at) {
    long first = (long) BitUtil.VH_LE_LONG.get(bytes, at);
    long last = (long) BitUtil.VH_LE_LONG.get(bytes, at + slice - Long.BYTES);
    long mixed = first * 0x9E3779B97F4A7C15L + Long.reverseBytes(last);
    return (mixed ^ (mixed >>> 32)) * 0xFF51AFD7ED558CCDL;
  }

  private static long join(long joint, long hash) {
    return joint * 0xC4CEB9FE1A85EC53L + hash;
  }

  private void add(long hash) {
    filter[(int) (hash >>> wordShift)] |= bits(hash);
  }

  private boolean mayHave(long hash) {
    return (~filter[(int) (hash >>> wordShift)] & bits(hash)) == 0;
  }

  private static long bits(long hash) {
    return 1L << (hash >>> 30) | 1L << (hash >>> 36);
  }

  private static int sliceFor(int minBytes) {
    return minBytes < Long.BYTES ? 0 : Math.max(Long.BYTES, Math.min(2 * Long.BYTES, minBytes / 2));
  }

  /** Estimates the nanoseconds that verifying takes for each byte that shares nothing. */
  static double nanosPerByte(int k) {
    return sliceFor(k) == 0 ? 15 : 0.1 + 8.0 / (k - sliceFor(k) + 1);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(filter);
  }
}
