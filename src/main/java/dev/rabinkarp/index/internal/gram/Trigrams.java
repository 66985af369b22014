package dev.rabinkarp.index.internal.gram;

import dev.rabinkarp.text.internal.CaseFolding;
import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.BytesRef;

/**
 * The terms of {@link Tier#TRIGRAMS}: a tag, three folded code points, and, unless all three were
 * folded already, one byte with the variant number of each. An exact query reads one term, and one
 * that ignores case reads the terms with a common prefix. Either proves that the trigram occurs.
 */
public final class Trigrams {
  private static final byte TAG = '=';

  /** Fills a trigram at the end of a value. Folded text has no capital letters. */
  private static final byte PAD = 'Z';

  private static final int BITS = 21;
  private static final int MASK = (1 << BITS) - 1;

  private Trigrams() {}

  /** Packs the three code points from {@code at} on, as far as the value goes. */
  public static long codeAt(byte[] text, int at, int limit) {
    if (at + 2 < limit && (text[at] | text[at + 1] | text[at + 2]) >= 0) {
      return text[at] | ((long) text[at + 1] << BITS) | ((long) text[at + 2] << (2 * BITS));
    }
    long code = 0;
    int position = at;
    for (int i = 0; i < 3; i++) {
      int codePoint = position < limit ? Utf8.decode(text, position) : Utf8.BOUNDARY;
      code |= (long) codePoint << (i * BITS);
      if (codePoint != Utf8.BOUNDARY) {
        position += Utf8.width(text[position]);
      }
    }
    return code;
  }

  /** Returns whether the trigram can be written in another case. */
  public static boolean hasVariants(long code) {
    return CaseFolding.hasVariants(codePoint(code, 0))
        || CaseFolding.hasVariants(codePoint(code, 1))
        || CaseFolding.hasVariants(codePoint(code, 2));
  }

  /** Returns the first, second or third code point of a trigram. */
  public static int codePoint(long code, int index) {
    return (int) (code >>> (index * BITS)) & MASK;
  }

  /** Writes the one term that stands for the trigram in exactly this case. */
  public static void writeTerm(long code, BytesRef term) {
    int variants = writePrefix(code, 3, term);
    if (variants != 0) {
      term.bytes[term.length++] = (byte) variants;
    }
  }

  /**
   * Writes what the terms share whose first {@code count} code points fold like those of {@code
   * code}, and returns the variant numbers of those code points.
   */
  public static int writePrefix(long code, int count, BytesRef term) {
    byte[] bytes = term.bytes;
    bytes[0] = TAG;
    int length = 1;
    int variants = 0;
    for (int i = 0; i < count; i++) {
      int codePoint = codePoint(code, i);
      if (codePoint == Utf8.BOUNDARY) {
        bytes[length++] = PAD;
      } else {
        length = Utf8.encode(CaseFolding.fold(codePoint), bytes, length);
        variants |= CaseFolding.variantNumber(codePoint) << (2 * i);
      }
    }
    term.length = length;
    return variants;
  }

  /** Returns the variant numbers of the first {@code count} code points of {@code term}. */
  public static int variants(BytesRef term, int count) {
    int at = term.offset + 1;
    for (int i = 0; i < 3; i++) {
      at += Utf8.width(term.bytes[at]);
    }
    return at == term.offset + term.length ? 0 : term.bytes[at] & ((1 << (2 * count)) - 1);
  }
}
