package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.BitUtil;

/** Counts characters in UTF-8 with boundaries, eight bytes at a time. */
final class TextCounts {
  static final long HIGH_BITS = 0x8080808080808080L;

  private TextCounts() {}

  /** Counts the code points that start in a range. A boundary is none. */
  static int codePoints(byte[] utf8, int offset, int length) {
    int count = length;
    int at = offset;
    for (; at + Long.BYTES <= offset + length; at += Long.BYTES) {
      long word = (long) BitUtil.VH_LE_LONG.get(utf8, at);
      if ((word & HIGH_BITS) != 0) {
        count -= Long.bitCount(continuations(word) | boundaries(word));
      }
    }
    for (; at < offset + length; at++) {
      if (Utf8.isContinuation(utf8[at]) || utf8[at] == CorpusText.BOUNDARY) {
        count--;
      }
    }
    return count;
  }

  /** Counts the UTF-16 units of the characters that start in a range. A boundary is one. */
  static int units(byte[] utf8, int offset, int length) {
    int count = length;
    int at = offset;
    for (; at + Long.BYTES <= offset + length; at += Long.BYTES) {
      count += extraUnits((long) BitUtil.VH_LE_LONG.get(utf8, at));
    }
    for (; at < offset + length; at++) {
      count += extraUnits(utf8[at] & 0xFFL);
    }
    return count;
  }

  /** Counts the bytes before the first boundary, or all {@code length} if there is none. */
  static int beforeBoundary(byte[] utf8, int length) {
    int at = 0;
    while (at + Long.BYTES <= length && boundaries((long) BitUtil.VH_LE_LONG.get(utf8, at)) == 0) {
      at += Long.BYTES;
    }
    while (at < length && utf8[at] != CorpusText.BOUNDARY) {
      at++;
    }
    return at;
  }

  /** Sets the high bit of each byte that is a boundary: no byte of UTF-8 starts with five ones. */
  static long boundaries(long word) {
    return fourLeadingOnes(word) & word << 4;
  }

  private static int extraUnits(long word) {
    if ((word & HIGH_BITS) == 0) {
      return 0;
    }
    long supplementary = fourLeadingOnes(word) & ~(word << 4);
    return Long.bitCount(supplementary) - Long.bitCount(continuations(word));
  }

  private static long continuations(long word) {
    return word & ~(word << 1) & HIGH_BITS;
  }

  private static long fourLeadingOnes(long word) {
    long twoOnes = word & word << 1;
    return twoOnes & twoOnes << 2 & HIGH_BITS;
  }
}
