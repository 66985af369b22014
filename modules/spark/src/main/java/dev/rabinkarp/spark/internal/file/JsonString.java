package dev.rabinkarp.spark.internal.file;

import dev.rabinkarp.text.internal.Utf8;

/**
 * Reads a JSON string that a parser has checked, as UTF-8, and knows at each step where it is in
 * the line. So a cut can take out the very bytes that spell it.
 */
final class JsonString {
  private static final int ESCAPE_BYTES = 6;

  private final byte[] line;

  /** Where the next character is spelt. */
  int at;

  JsonString(byte[] line, int start) {
    this.line = line;
    this.at = start;
  }

  /**
   * Reads on until the string ends, or the text has reached {@code to}. An unpaired surrogate is
   * read as U+FFFD.
   *
   * @return where in the text it stopped
   */
  int read(byte[] text, int from, int to) {
    int end = from;
    int next = at;
    while (end < to && line[next] != '"') {
      if (line[next] != '\\') {
        text[end++] = line[next++];
      } else if (line[next + 1] != 'u') {
        text[end++] = unescape(line[next + 1]);
        next += 2;
      } else {
        int codePoint = codePointAt(next);
        end = Utf8.encode(codePoint, text, end);
        next += ESCAPE_BYTES * Character.charCount(codePoint);
      }
    }
    at = next;
    return end;
  }

  private static byte unescape(byte letter) {
    return switch (letter) {
      case 'n' -> '\n';
      case 't' -> '\t';
      case 'r' -> '\r';
      case 'b' -> '\b';
      case 'f' -> '\f';
      default -> letter;
    };
  }

  private int codePointAt(int escape) {
    char unit = unitAt(escape);
    if (!Character.isSurrogate(unit)) {
      return unit;
    }
    int second = escape + ESCAPE_BYTES;
    return line[second] == '\\'
            && line[second + 1] == 'u'
            && Character.isSurrogatePair(unit, unitAt(second))
        ? Character.toCodePoint(unit, unitAt(second))
        : 0xFFFD;
  }

  private char unitAt(int escape) {
    int unit = 0;
    for (int i = 2; i < ESCAPE_BYTES; i++) {
      unit = unit << 4 | Character.digit(line[escape + i], 16);
    }
    return (char) unit;
  }
}
