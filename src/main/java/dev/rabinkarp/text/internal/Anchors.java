package dev.rabinkarp.text.internal;

import static dev.rabinkarp.text.internal.Literal.WORD;

import java.util.Arrays;

/**
 * Up to four bytes of a literal that are likely to be rare, and the loops that look for them at
 * eight places of a text at once. Offsets count from the start of the literal's core.
 */
final class Anchors {
  private static final int COUNT = 4;
  private static final long ONES = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  /** Only so many bytes of a long literal are considered. */
  private static final int HORIZON = 32;

  /** A guess at how common each byte is in text, code and logs; higher is more common. */
  private static final byte[] COMMONNESS = new byte[256];

  static {
    String rising = "bvk-_/,.ygwfpmh\nucdlrsnoiate ";
    for (int i = 0; i < rising.length(); i++) {
      COMMONNESS[rising.charAt(i)] = (byte) (2 + i);
    }
    Arrays.fill(COMMONNESS, '0', '9' + 1, (byte) 4);
    // Within one script, lead bytes hardly vary, and nor do the second bytes of kana.
    Arrays.fill(COMMONNESS, 0xC0, 0x100, (byte) 40);
    Arrays.fill(COMMONNESS, 0x80, 0x84, (byte) 20);
  }

  private final int[] offsets = new int[COUNT];

  /** Each anchor's value and its significant bits, repeated in all bytes of a word. */
  private final long[] values = new long[COUNT];

  private final long[] masks = new long[COUNT];
  private final int reach;

  /** Chooses anchors in the core of {@code literal}, which must not be empty. */
  Anchors(Literal literal) {
    byte[] bytes = literal.bytes();
    int span = Math.min(HORIZON, literal.coreEnd - literal.coreStart);
    long taken = 0;
    int farthest = 0;
    for (int i = 0; i < COUNT; i++) {
      int best = offsets[0];
      int bestCost = Integer.MAX_VALUE;
      for (int offset = 0; offset < span; offset++) {
        int b = bytes[literal.coreStart + offset] & 0xFF;
        int cost = COMMONNESS[literal.folds() && b < 0x80 ? CaseFolding.fold(b) : b];
        if ((((taken << 1) | (taken >>> 1)) & (1L << offset)) != 0) {
          cost += 8; // neighbours predict each other
        }
        if ((taken & (1L << offset)) == 0 && cost < bestCost) {
          best = offset;
          bestCost = cost;
        }
      }
      taken |= 1L << best;
      offsets[i] = best;
      masks[i] = significantBits(literal, literal.coreStart + best) * ONES;
      values[i] = (bytes[literal.coreStart + best] & 0xFF) * ONES;
      farthest = Math.max(farthest, best);
    }
    reach = farthest + Long.BYTES;
  }

  /** Returns the bits of the byte at {@code at} on which all variants of its character agree. */
  private static int significantBits(Literal literal, int at) {
    if (!literal.folds()) {
      return 0xFF;
    }
    byte[] bytes = literal.bytes();
    int start = at;
    while (Utf8.isContinuation(bytes[start])) {
      start--;
    }
    int differing = 0;
    byte[] encoded = new byte[4];
    for (int variant : CaseFolding.variants(Utf8.decode(bytes, start))) {
      Utf8.encode(variant, encoded, 0);
      differing |= encoded[at - start] ^ bytes[at];
    }
    return ~differing & 0xFF;
  }

  /**
   * Returns the first place from {@code from} to {@code last} at which the anchors are found, or a
   * place past {@code last}. Bytes of the array beyond the text may be read, and do not matter.
   *
   * @param all whether to test four anchors instead of two: slower, but right more often
   */
  int find(byte[] text, int from, int last, boolean all) {
    int lastWord = Math.min(last, text.length - reach);
    int at = all ? findFour(text, from, lastWord) : findTwo(text, from, lastWord);
    if (at > lastWord) {
      while (at <= last && !(isAt(text, at, 0) && isAt(text, at, 1))) {
        at++;
      }
    }
    return at;
  }

  private boolean isAt(byte[] text, int at, int anchor) {
    return (byte) ((text[at + offsets[anchor]] ^ values[anchor]) & masks[anchor]) == 0;
  }

  private int findTwo(byte[] text, int from, int lastWord) {
    int offset0 = offsets[0];
    int offset1 = offsets[1];
    long value0 = values[0];
    long value1 = values[1];
    long mask0 = masks[0];
    long mask1 = masks[1];
    int at = from;
    for (; at <= lastWord; at += Long.BYTES) {
      long differences =
          (((long) WORD.get(text, at + offset0) ^ value0) & mask0)
              | (((long) WORD.get(text, at + offset1) ^ value1) & mask1);
      long zeros = zeroBytes(differences);
      if (zeros != 0) {
        return at + (Long.numberOfTrailingZeros(zeros) >>> 3);
      }
    }
    return at;
  }

  private int findFour(byte[] text, int from, int lastWord) {
    int offset0 = offsets[0];
    int offset1 = offsets[1];
    int offset2 = offsets[2];
    int offset3 = offsets[3];
    long value0 = values[0];
    long value1 = values[1];
    long value2 = values[2];
    long value3 = values[3];
    long mask = masks[0] & masks[1] & masks[2] & masks[3];
    int at = from;
    for (; at <= lastWord; at += Long.BYTES) {
      long differences =
          ((long) WORD.get(text, at + offset0) ^ value0)
              | ((long) WORD.get(text, at + offset1) ^ value1)
              | ((long) WORD.get(text, at + offset2) ^ value2)
              | ((long) WORD.get(text, at + offset3) ^ value3);
      long zeros = zeroBytes(differences & mask);
      if (zeros != 0) {
        return at + (Long.numberOfTrailingZeros(zeros) >>> 3);
      }
    }
    return at;
  }

  /** Returns a word whose lowest set bit lies in the lowest zero byte of {@code word}, if any. */
  private static long zeroBytes(long word) {
    return (word - ONES) & ~word & HIGH_BITS;
  }
}
