package dev.rabinkarp.search.internal.pattern;

/** The limits on patterns, which {@code RabinKarpQuery} publishes and explains. */
public final class PatternLimits {
  public static final int MAX_PATTERN_LENGTH = 10_000_000;
  public static final int MAX_PATTERNS = 5_000_000;
  public static final int MAX_TOTAL_LENGTH = 250_000_000;
  public static final int MAX_WILDCARDS = 5_000;
  public static final int MAX_REGEXP_LENGTH = 20_000;
  public static final int MAX_REGEXP_DEPTH = 200;
  public static final int MAX_REGEXP_SIZE = 2_000_000;

  private PatternLimits() {}
}
