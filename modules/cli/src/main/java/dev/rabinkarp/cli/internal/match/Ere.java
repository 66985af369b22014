package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.cli.internal.PosixClasses;
import java.util.List;
import java.util.function.IntPredicate;

/** An extended regular expression, parsed. */
sealed interface Ere {
  /**
   * One character.
   *
   * @param members all that pass the test, but for their case, if they are few; or else none
   */
  record Chars(IntPredicate test, List<Integer> members) implements Ere {}

  record Sequence(List<Ere> parts) implements Ere {}

  record Choice(List<Ere> options) implements Ere {}

  /** From {@code min} to {@code max} times, or for a negative {@code max} any number more. */
  record Times(Ere body, int min, int max) implements Ere {}

  /** What lies on one side of a position. */
  enum Side {
    EDGE,
    WORD,
    OTHER;

    /** Takes LF for the edge of the line. */
    static Side of(int c) {
      return c == '\n' ? EDGE : PosixClasses.isWord(c) ? WORD : OTHER;
    }
  }

  /** A condition on a position. */
  enum Anchor implements Ere {
    LINE_START,
    LINE_END,
    WORD_START,
    WORD_END,
    BOUNDARY,
    NO_BOUNDARY,
    NO_WORD_BEFORE,
    NO_WORD_AFTER;

    boolean holds(Side before, Side after) {
      return switch (this) {
        case LINE_START -> before == Side.EDGE;
        case LINE_END -> after == Side.EDGE;
        case WORD_START -> before != Side.WORD && after == Side.WORD;
        case WORD_END -> before == Side.WORD && after != Side.WORD;
        case BOUNDARY -> (before == Side.WORD) != (after == Side.WORD);
        case NO_BOUNDARY -> (before == Side.WORD) == (after == Side.WORD);
        case NO_WORD_BEFORE -> before != Side.WORD;
        case NO_WORD_AFTER -> after != Side.WORD;
      };
    }
  }
}
