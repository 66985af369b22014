package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.ArrayUtil;

/** A reusable buffer of decoded text. */
public final class DecodedText {
  /** Stands wherever no repeat may reach: between values and documents, and for boilerplate. */
  public static final int BOUNDARY = Utf8.BOUNDARY;

  /** The bits that hold a code point or {@link #BOUNDARY}. */
  public static final int BITS = 21;

  public static final int MASK = (1 << BITS) - 1;

  public int[] values = new int[0];
  public int size;

  /** Whether each of the values came from one byte. */
  private boolean narrow = true;

  /** Returns the number of bytes that encode {@code codePoint}. */
  public static int width(int codePoint) {
    return codePoint == BOUNDARY ? 1 : Utf8.encodedLength(codePoint);
  }

  public void clear() {
    size = 0;
    narrow = true;
  }

  /** Returns the number of bytes that encode a range of the values. */
  public int bytes(int from, int to) {
    if (narrow) {
      return to - from;
    }
    int bytes = 0;
    for (int i = from; i < to; i++) {
      bytes += width(values[i]);
    }
    return bytes;
  }

  /** Returns the index of the first character of several bytes in a range, or else its end. */
  public int firstWide(int from, int to) {
    int index = narrow ? to : from;
    while (index < to && values[index] < 0x80) {
      index++;
    }
    return index;
  }

  /** Appends the characters that start in a range of bytes, and returns where the last one ends. */
  public int append(byte[] utf8, int from, int to) {
    int length = to - from;
    if (values.length < size + length) {
      values = ArrayUtil.grow(values, size + length);
    }
    int[] target = values;
    int offset = size;
    int signs = 0;
    for (int i = 0; i < length; i++) {
      int b = utf8[from + i];
      target[offset + i] = b;
      signs |= b;
    }
    if (signs >= 0) {
      size += length;
      return to;
    }
    return appendDecoding(utf8, from, to);
  }

  private int appendDecoding(byte[] utf8, int from, int to) {
    int count = size;
    int at = from;
    while (at < to) {
      int width = Utf8.width(utf8[at]);
      values[count++] = Utf8.decode(utf8, at);
      narrow &= width == 1;
      at += width;
    }
    size = count;
    return at;
  }
}
