package dev.rabinkarp.text.internal;

/** What Knuth-Morris-Pratt knows of a literal. Immutable. */
final class PrefixTables {
  /** The code points, as they are compared. */
  final int[] pattern;

  /** For each prefix length, the length of that prefix's longest proper border. */
  final int[] borders;

  PrefixTables(Literal literal) {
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

  /** Returns the length of the longest prefix that ends a prefix followed by a code point. */
  int extend(int length, int codePoint) {
    int prefix = length;
    while (prefix > 0 && pattern[prefix] != codePoint) {
      prefix = borders[prefix];
    }
    return pattern[prefix] == codePoint ? prefix + 1 : 0;
  }
}
