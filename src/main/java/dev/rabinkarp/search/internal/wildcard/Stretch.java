package dev.rabinkarp.search.internal.wildcard;

import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.PatternLimits;
import dev.rabinkarp.text.internal.Literal;
import java.util.ArrayList;
import java.util.List;

/** What a wildcard pattern has between two stars: a fixed number of code points, some given. */
final class Stretch {
  /** A literal that follows {@code gap} arbitrary code points. */
  record Piece(int gap, Literal literal) {}

  static final Stretch EMPTY = new Stretch(List.of(), 0);

  final List<Piece> pieces;

  /** The arbitrary code points behind the last piece. */
  final int lastGap;

  final int codePoints;

  Stretch(List<Piece> pieces, int lastGap) {
    this.pieces = List.copyOf(pieces);
    this.lastGap = lastGap;
    int count = lastGap;
    for (Piece piece : pieces) {
      count += piece.gap + piece.literal.codePoints();
    }
    codePoints = count;
  }

  /** Returns the stretch that is just {@code text}. */
  static Stretch of(String text) {
    byte[] bytes = LiteralPattern.encode(text);
    return bytes.length == 0
        ? EMPTY
        : new Stretch(List.of(new Piece(0, new Literal(bytes, false))), 0);
  }

  /** Splits a pattern in the syntax of {@code WildcardQuery} at its stars. */
  static List<Stretch> parse(String pattern) {
    LiteralPattern.encode(pattern);
    List<Stretch> stretches = new ArrayList<>();
    List<Piece> pieces = new ArrayList<>();
    StringBuilder literal = new StringBuilder();
    int gap = 0;
    int wildcards = 0;
    for (int i = 0; i <= pattern.length(); i++) {
      boolean atEnd = i == pattern.length();
      char c = atEnd ? '*' : pattern.charAt(i);
      if (c != '*' && c != '?') {
        literal.append(c == '\\' && i + 1 < pattern.length() ? pattern.charAt(++i) : c);
        continue;
      }
      if (!atEnd && ++wildcards > PatternLimits.MAX_WILDCARDS) {
        throw new IllegalArgumentException(
            "the pattern has more than the limit of "
                + PatternLimits.MAX_WILDCARDS
                + " wildcards; put a backslash before each * and ? that is meant literally");
      }
      if (literal.length() > 0) {
        pieces.add(new Piece(gap, new Literal(LiteralPattern.encode(literal.toString()), false)));
        literal.setLength(0);
        gap = 0;
      }
      if (c == '?') {
        gap++;
      } else if (gap > 0 || !pieces.isEmpty() || stretches.isEmpty() || atEnd) {
        stretches.add(new Stretch(pieces, gap));
        pieces.clear();
        gap = 0;
      }
    }
    return stretches;
  }

  boolean hasGap() {
    return lastGap > 0 || pieces.stream().anyMatch(piece -> piece.gap > 0);
  }

  Stretch ignoringCase() {
    List<Piece> folded = new ArrayList<>();
    for (Piece piece : pieces) {
      folded.add(new Piece(piece.gap, new Literal(piece.literal.bytes(), true)));
    }
    return new Stretch(folded, lastGap);
  }
}
