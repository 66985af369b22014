package dev.rabinkarp.repeats.internal.count;

/** Consecutive k-grams of one value, packed into a long that sorts by position. */
public final class GramSpan {
  public static final int MAX_GRAMS = (1 << 21) - 1;

  /** The most k-grams, and the furthest anchor, of an {@link #anchored} span. */
  static final int MAX_ANCHORED = (1 << 10) - 1;

  private static final int POSITION_SHIFT = 23;
  private static final int GRAMS_SHIFT = 2;
  private static final int ANCHOR_SHIFT = 12;
  private static final int DISTINCT = 1;
  private static final int ANCHORED = 2;

  private GramSpan() {}

  /**
   * Packs a span.
   *
   * @param distinct whether its k-grams are known to differ from each other
   */
  public static long of(long position, int grams, boolean distinct) {
    return position << POSITION_SHIFT | (long) grams << GRAMS_SHIFT | (distinct ? DISTINCT : 0);
  }

  /** Packs a span of ASCII whose k-grams have their key from one place, {@code anchor} bytes in. */
  static long anchored(long position, int grams, int anchor) {
    return of(position, grams, true) | (long) anchor << ANCHOR_SHIFT | ANCHORED;
  }

  static boolean isAnchored(long span) {
    return (span & ANCHORED) != 0;
  }

  static int anchor(long span) {
    return (int) (span >>> ANCHOR_SHIFT) & MAX_ANCHORED;
  }

  public static long position(long span) {
    return span >>> POSITION_SHIFT;
  }

  public static int grams(long span) {
    return (int) (span >>> GRAMS_SHIFT) & (isAnchored(span) ? MAX_ANCHORED : MAX_GRAMS);
  }

  public static boolean isDistinct(long span) {
    return (span & DISTINCT) != 0;
  }
}
