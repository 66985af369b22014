package dev.rabinkarp.repeats;

import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.ArrayUtil;

/** A reusable buffer of decoded text. */
final class CodePoints {
  /** Stands wherever no repeat may reach: between values and documents, and for boilerplate. */
  static final int BOUNDARY = Utf8.BOUNDARY;

  /** The bits that hold a code point or {@link #BOUNDARY}. */
  static final int BITS = 21;

  static final int MASK = (1 << BITS) - 1;

  int[] values = new int[0];
  int size;

  /** Whether each of the values came from one byte. */
  private boolean narrow = true;

  /** Returns the number of bytes that encode {@code codePoint}. */
  static int width(int codePoint) {
    return codePoint == BOUNDARY ? 1 : Utf8.encodedLength(codePoint);
  }

  void clear() {
    size = 0;
    narrow = true;
  }

  /** Returns the number of bytes that encode a range of the values. */
  int bytes(int from, int to) {
    if (narrow) {
      return to - from;
    }
    int bytes = 0;
    for (int i = from; i < to; i++) {
      bytes += width(values[i]);
    }
    return bytes;
  }

  /** Appends the characters that start in a range of bytes, and returns where the last one ends. */
  int append(byte[] utf8, int from, int to) {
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
      int lead = utf8[at++];
      if (lead >= 0) {
        values[count++] = lead;
      } else if (lead == Text.BOUNDARY) {
        values[count++] = BOUNDARY;
      } else {
        int width = Integer.numberOfLeadingZeros(~lead << 24);
        int codePoint = lead & (0x7F >> width);
        for (int i = 1; i < width; i++) {
          codePoint = codePoint << 6 | (utf8[at++] & 0x3F);
        }
        values[count++] = codePoint;
        narrow = false;
      }
    }
    size = count;
    return at;
  }
}
