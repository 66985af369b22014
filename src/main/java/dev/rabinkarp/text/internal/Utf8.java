package dev.rabinkarp.text.internal;

/** Steps through well-formed UTF-8, in which a lone 0xFF counts as a character of one byte. */
public final class Utf8 {
  /** What {@link #decode} makes of 0xFF: a number that is no code point. */
  public static final int BOUNDARY = Character.MAX_CODE_POINT + 1;

  private Utf8() {}

  /** Returns whether {@code b} continues a character that began earlier. */
  public static boolean isContinuation(byte b) {
    return (b & 0xC0) == 0x80;
  }

  /** Returns the length in bytes of the character that starts with {@code lead}. */
  public static int width(byte lead) {
    int b = lead & 0xFF;
    if (b < 0xC0 || b == 0xFF) {
      return 1;
    }
    return b < 0xE0 ? 2 : b < 0xF0 ? 3 : 4;
  }

  /** Returns the number of bytes that encode {@code codePoint}. */
  public static int encodedLength(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  /** Returns the code point that starts at {@code at}, or {@link #BOUNDARY}. */
  public static int decode(byte[] bytes, int at) {
    int lead = bytes[at];
    return lead >= 0 ? lead : decodeWide(bytes, at);
  }

  private static int decodeWide(byte[] bytes, int at) {
    int width = width(bytes[at]);
    if (width == 1) {
      return BOUNDARY;
    }
    int codePoint = bytes[at] & (0x7F >> width);
    for (int i = 1; i < width; i++) {
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    return codePoint;
  }

  /** Writes {@code codePoint} at {@code at} and returns the offset behind it. */
  public static int encode(int codePoint, byte[] bytes, int at) {
    if (codePoint < 0x80) {
      bytes[at] = (byte) codePoint;
      return at + 1;
    }
    int width = encodedLength(codePoint);
    int rest = codePoint;
    for (int i = width - 1; i > 0; i--) {
      bytes[at + i] = (byte) (0x80 | (rest & 0x3F));
      rest >>= 6;
    }
    bytes[at] = (byte) ((0xF00 >> width) | rest);
    return at + width;
  }

  /** Returns how many UTF-16 units the characters that start in the given range take. */
  public static int utf16Length(byte[] bytes, int from, int to) {
    int units = 0;
    for (int i = from; i < to; i++) {
      if (!isContinuation(bytes[i])) {
        units += width(bytes[i]) == 4 ? 2 : 1;
      }
    }
    return units;
  }
}
