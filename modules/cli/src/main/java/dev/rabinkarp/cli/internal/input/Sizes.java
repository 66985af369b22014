package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.CliException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads sizes such as 500K or 20M. */
public final class Sizes {
  private Sizes() {}

  /** Returns the bytes that the value of an option stands for, or the most that a long holds. */
  public static long parse(String option, String value) {
    Matcher size =
        Pattern.compile("(\\d{1,18})(?:([KMG])I?)?B?").matcher(value.toUpperCase(Locale.ROOT));
    if (!size.matches()) {
      throw new CliException(option + " " + value + " is not a size, such as 500K or 20M");
    }
    int shift = size.group(2) == null ? 0 : 10 * ("KMG".indexOf(size.group(2)) + 1);
    return Math.min(Long.parseLong(size.group(1)), Long.MAX_VALUE >> shift) << shift;
  }
}
