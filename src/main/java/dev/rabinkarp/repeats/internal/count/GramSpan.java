package dev.rabinkarp.repeats.internal.count;

/** Consecutive k-grams of one value, packed into a long that sorts by position. */
public final class GramSpan {
  static final int MAX_GRAMS = (1 << 22) - 1;

  private static final int POSITION_SHIFT = 23;

  private GramSpan() {}

  /**
   * Packs a span.
   *
   * @param distinct whether its k-grams are known to differ from each other
   */
  public static long of(long position, int grams, boolean distinct) {
    return position << POSITION_SHIFT | (long) grams << 1 | (distinct ? 1 : 0);
  }

  public static long position(long span) {
    return span >>> POSITION_SHIFT;
  }

  public static int grams(long span) {
    return (int) (span >>> 1) & MAX_GRAMS;
  }

  public static boolean isDistinct(long span) {
    return (span & 1) != 0;
  }
}
