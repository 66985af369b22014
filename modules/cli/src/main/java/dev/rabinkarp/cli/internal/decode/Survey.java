package dev.rabinkarp.cli.internal.decode;

import static dev.rabinkarp.cli.internal.decode.Bytes.ONES;

import dev.rabinkarp.text.internal.Utf8;

/** What a chunk holds beside plain ASCII, found in one pass. */
final class Survey {
  /** Bytes that are not UTF-8. */
  int strays;

  /** Valid characters beyond ASCII. */
  int sequences;

  boolean hasReturn;
  boolean hasNul;
  boolean hasEscape;

  Survey(byte[] bytes, int from, int to) {
    for (int at = from; at < to; ) {
      at = skipPlain(bytes, at, to);
      for (int stop = Math.min(to, at + 2 * Long.BYTES); at < stop; ) {
        at += note(bytes, at, to);
      }
    }
  }

  private static int skipPlain(byte[] bytes, int from, int to) {
    int at = from;
    while (at <= to - 2 * Long.BYTES
        && ((marks(Bytes.word(bytes, at)) | marks(Bytes.word(bytes, at + Long.BYTES))) & Bytes.TOPS)
            == 0) {
      at += 2 * Long.BYTES;
    }
    return at;
  }

  /** Sets a top bit if the word has one, or has a NUL, CR or ESC. */
  private static long marks(long word) {
    return word | (word - ONES) | ((word ^ ('\r' * ONES)) - ONES) | ((word ^ (033 * ONES)) - ONES);
  }

  private int note(byte[] bytes, int at, int to) {
    byte b = bytes[at];
    if (b >= 0) {
      if (b < ' ') {
        hasReturn |= b == '\r';
        hasNul |= b == 0;
        hasEscape |= b == 033;
      }
      return 1;
    }
    int width = validWidth(bytes, at, to);
    if (width == 0) {
      strays++;
      return 1;
    }
    sequences++;
    return width;
  }

  /** Returns the length of the character beyond ASCII that starts at {@code at}, or 0 for none. */
  static int validWidth(byte[] bytes, int at, int to) {
    int lead = bytes[at] & 0xFF;
    int width = lead < 0xE0 ? 2 : lead < 0xF0 ? 3 : 4;
    if (lead < 0xC2 || lead > 0xF4 || at + width > to) {
      return 0;
    }
    int second = bytes[at + 1] & 0xFF;
    int lowest = lead == 0xE0 ? 0xA0 : lead == 0xF0 ? 0x90 : 0x80;
    int highest = lead == 0xED ? 0x9F : lead == 0xF4 ? 0x8F : 0xBF;
    boolean valid =
        second >= lowest
            && second <= highest
            && (width < 3 || Utf8.isContinuation(bytes[at + 2]))
            && (width < 4 || Utf8.isContinuation(bytes[at + 3]));
    return valid ? width : 0;
  }
}
