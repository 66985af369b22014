package dev.rabinkarp.repeats;

import java.util.Objects;

/**
 * Says what {@link Repeats#dedupe} removes.
 *
 * @param keep which copy of a repeated k-gram stays
 * @param snap what each cut is shrunk to
 * @param minLeft a document that is cut to fewer code points than this is dropped; 0 drops none
 */
public record CutRule(Keep keep, Snap snap, int minLeft) {
  /** Keeps the first copy, cuts anywhere, and drops the documents of which nothing is left. */
  public static final CutRule KEEP_FIRST = new CutRule(Keep.FIRST, Snap.CHARACTERS, 1);

  /** Like {@link #KEEP_FIRST}, but removes every copy. */
  public static final CutRule KEEP_NONE = new CutRule(Keep.NONE, Snap.CHARACTERS, 1);

  /** Which copy of a repeated k-gram stays. */
  public enum Keep {
    /**
     * A character goes if it lies in a k-gram that also occurs wholly earlier: in an earlier
     * document, or ending at or before its own start.
     */
    FIRST,
    /** The whole coverage goes. */
    NONE
  }

  /** What a cut is shrunk to. */
  public enum Snap {
    /** It stays as it is. */
    CHARACTERS,
    /**
     * It starts after white space and ends next to white space, or at an end of the value. So no
     * word is split, and no two are joined.
     */
    WORDS,
    /** It starts and ends after a line feed, or at an end of the value. */
    LINES
  }

  /**
   * Creates a rule.
   *
   * @param keep which copy stays
   * @param snap what each cut is shrunk to
   * @param minLeft the fewest code points that a document may be cut to
   * @throws IllegalArgumentException if {@code minLeft} is negative
   */
  public CutRule {
    Objects.requireNonNull(keep, "keep");
    Objects.requireNonNull(snap, "snap");
    if (minLeft < 0) {
      throw new IllegalArgumentException("minLeft must be at least 0, not " + minLeft);
    }
  }

  /**
   * {@return a copy that shrinks each cut}
   *
   * @param unit what a cut consists of
   */
  public CutRule snappedTo(Snap unit) {
    return new CutRule(keep, unit, minLeft);
  }

  /**
   * {@return a copy that drops the documents which are cut too short}
   *
   * @param codePoints the fewest that a document may be cut to
   * @throws IllegalArgumentException if that is negative
   */
  public CutRule withMinLeft(int codePoints) {
    return new CutRule(keep, snap, codePoints);
  }
}
