package dev.rabinkarp.bench;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Locale;

/** A Markdown table of measurements. */
public final class Table {
  private final StringBuilder text = new StringBuilder();

  /** Starts a table with these column titles. */
  public Table(List<?> titles) {
    row(titles);
    text.append("|---".repeat(titles.size())).append("|\n");
  }

  /** Adds a row. Doubles are rounded to three digits, and NaN leaves its cell empty. */
  public void row(List<?> cells) {
    for (Object cell : cells) {
      text.append("| ").append(cell instanceof Double number ? round(number) : cell).append(' ');
    }
    text.append("|\n");
  }

  private static String round(double number) {
    if (!Double.isFinite(number)) {
      return "";
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(new MathContext(number < 1 ? 2 : 3));
    return number < 1000 ? rounded.toPlainString() : String.format(Locale.ROOT, "%,.0f", rounded);
  }

  /** Returns the geometric mean, or NaN of nothing. */
  public static double geometricMean(double... values) {
    double logs = 0;
    for (double value : values) {
      logs += Math.log(value);
    }
    return Math.exp(logs / values.length);
  }

  @Override
  public String toString() {
    return text.toString();
  }
}
