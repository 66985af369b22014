package dev.rabinkarp.search.internal.set;

import java.util.SplittableRandom;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.StringHelper;

/**
 * Fingerprints windows of up to 16 bytes. A window is Rabin and Karp's polynomial in base 256,
 * which a load rolls on by any distance, and a random multiplier spreads it over the high bits.
 */
final class WindowHash {
  static final int MAX_LENGTH = 2 * Long.BYTES;

  /** Differ from one JVM to the next, so that no list of patterns is slow everywhere. */
  private static final long FIRST_MULTIPLIER;

  private static final long SECOND_MULTIPLIER;

  static {
    SplittableRandom random = new SplittableRandom(StringHelper.GOOD_FAST_HASH_SEED);
    FIRST_MULTIPLIER = random.nextLong() | 1;
    SECOND_MULTIPLIER = random.nextLong() | 1;
  }

  private WindowHash() {}

  static long of(byte[] text, int at, int length) {
    if (length > Long.BYTES) {
      return (word(text, at) * FIRST_MULTIPLIER)
          ^ (word(text, at + length - Long.BYTES) * SECOND_MULTIPLIER);
    }
    long word = at <= text.length - Long.BYTES ? word(text, at) : lastBytes(text, at);
    return (word & (-1L >>> (Long.SIZE - Byte.SIZE * length))) * FIRST_MULTIPLIER;
  }

  /** Fingerprints a stretch of any length. */
  static long ofAny(byte[] text, int from, int to) {
    long hash = (long) to - from;
    int at = from;
    for (; at < to - Long.BYTES; at += Long.BYTES) {
      hash = mix(hash ^ word(text, at));
    }
    return at == to ? hash : mix(mix(hash ^ of(text, at, to - at)));
  }

  private static long mix(long value) {
    long product = value * SECOND_MULTIPLIER;
    return product ^ (product >>> Integer.SIZE);
  }

  /** Returns the size of a table with at least so many slots, and at least two. */
  static int slotsFor(int least) {
    return Integer.highestOneBit(Math.max(2, least) - 1) << 1;
  }

  /** Returns the shift that turns a fingerprint into a slot of a table of this size. */
  static int shiftFor(int slots) {
    return Long.numberOfLeadingZeros(slots - 1L);
  }

  private static long word(byte[] text, int at) {
    return (long) BitUtil.VH_LE_LONG.get(text, at);
  }

  private static long lastBytes(byte[] text, int at) {
    long word = 0;
    for (int i = text.length - 1; i >= at; i--) {
      word = (word << Byte.SIZE) | (text[i] & 0xFF);
    }
    return word;
  }
}
