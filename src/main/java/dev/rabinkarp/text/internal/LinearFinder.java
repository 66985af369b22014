package dev.rabinkarp.text.internal;

/**
 * Knuth-Morris-Pratt over code points: slower than {@link Anchors} on ordinary text, but linear on
 * any.
 */
final class LinearFinder {
  private final Literal literal;
  private final int[] pattern;

  private final PrefixTables tables;

  private byte[] text = {};
  private int limit;
  private int matched;

  /** The bytes that agree with the first {@code matched} code points of the pattern. */
  int start;

  int end;

  LinearFinder(Literal literal) {
    this.literal = literal;
    tables = literal.prefixTables();
    pattern = tables.pattern;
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
      matched =
          tables.extend(before == pattern.length ? tables.borders[before] : before, codePoint);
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
}
