package dev.rabinkarp.search.internal;

/**
 * The positions that a {@code MatchesIterator} gives for a match in the text.
 *
 * <p>Such a match lies at no token, and a consumer that took its position for a token's would mark
 * the wrong words. So positions are negative, which says that there are none. They still rise with
 * the offset, since a disjunction merges its clauses' matches by position, and Monitor takes two
 * with equal positions for one.
 */
public final class MatchPositions {
  private MatchPositions() {}

  /** Returns the position of a byte of the text. */
  public static int of(int offset) {
    return Integer.MIN_VALUE + offset;
  }
}
