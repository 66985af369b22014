package dev.rabinkarp.cli.internal.report;

import java.util.Locale;

/**
 * One figure of a summary.
 *
 * @param key its name in JSON
 * @param label its name for people
 * @param value a number, or an array of numbers
 * @param display the value for people
 */
public record Fact(String key, String label, Object value, String display) {
  /** Returns a count. */
  public static Fact of(String key, String label, long count) {
    return new Fact(key, label, count, number(count));
  }

  /** Returns a count that people also see as a share of {@code whole}. */
  public static Fact share(String key, String label, long part, long whole) {
    return new Fact(key, label, part, number(part) + " (" + percent(part, whole) + ")");
  }

  public static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  static String count(long number, String noun) {
    return number(number) + " " + noun + (number == 1 ? "" : "s");
  }

  /** Never rounds to nothing or to everything. */
  public static String percent(long part, long whole) {
    if (part == 0 || part == whole) {
      return part == 0 ? "0%" : "100%";
    }
    double percent = 100.0 * (double) part / (double) whole;
    return percent < 0.1 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", Math.min(percent, 99.9));
  }
}
