package dev.rabinkarp.text.internal;

/**
 * Knuth-Morris-Pratt over code points: slower than {@link Anchors} on ordinary text, but linear on
 * any.
 */
final class LinearFinder {
  private final Literal literal;
  private final int[] pattern;

  /** For each prefix length, the length of that prefix's longest proper border. */
  private final int[] borders;

  private byte[] text = {};
  private int limit;
  private int matched;

  /** The bytes that agree with the first {@code matched} code points of the pattern. */
  int start;

  int end;

  LinearFinder(Literal literal) {
    this.literal = literal;
    byte[] bytes = literal.bytes();
    pattern = new int[literal.codePoints()];
    for (int i = 0, at = 0; i < pattern.length; i++, at += Utf8.width(bytes[at])) {
      pattern[i] = literal.normalize(Utf8.decode(bytes, at));
    }
    borders = new int[pattern.length + 1];
    for (int i = 1; i < pattern.length; i++) {
      borders[i + 1] = extend(borders[i], pattern[i]);
    }
  }

  void reset(byte[] text, int from, int to) {
    this.text = text;
    limit = to;
    matched = 0;
    start = from;
    while (start < to && Utf8.isContinuation(text[start])) {
      start++;
    }
    end = start;
  }

  boolean next() {
    while (end < limit && end + Utf8.width(text[end]) <= limit) {
      int before = matched;
      int codePoint = literal.normalize(Utf8.decode(text, end));
      matched = extend(before == pattern.length ? borders[before] : before, codePoint);
      end += Utf8.width(text[end]);
      for (int dropped = before + 1 - matched; dropped > 0; dropped--) {
        start += Utf8.width(text[start]);
      }
      if (matched == pattern.length) {
        return true;
      }
    }
    return false;
  }

  private int extend(int length, int codePoint) {
    int border = length;
    while (border > 0 && pattern[border] != codePoint) {
      border = borders[border];
    }
    return pattern[border] == codePoint ? border + 1 : 0;
  }
}
