package dev.rabinkarp.cli.internal;

import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** The classes such as {@code [:alpha:]}, as the GNU C library fills them in a UTF-8 locale. */
public final class PosixClasses {
  private PosixClasses() {}

  /** Returns the class of code points that has a name, or null if there is none. */
  public static @Nullable IntPredicate named(String name) {
    return switch (name) {
      case "alpha" -> c -> isAlphanumeric(c) && !isDigit(c);
      case "digit" -> PosixClasses::isDigit;
      case "alnum" -> PosixClasses::isAlphanumeric;
      case "upper" -> c -> Character.isUpperCase(c) || Character.toLowerCase(c) != c;
      case "lower" -> c -> Character.isLowerCase(c) || Character.toUpperCase(c) != c;
      case "space" -> PosixClasses::isSpace;
      case "blank" ->
          c -> c == '\t' || (isSpace(c) && Character.getType(c) == Character.SPACE_SEPARATOR);
      case "cntrl" -> PosixClasses::isControl;
      case "print" -> PosixClasses::isPrintable;
      case "graph" -> c -> isPrintable(c) && !isSpace(c);
      case "punct" -> c -> isPrintable(c) && !isSpace(c) && !isAlphanumeric(c);
      case "xdigit" -> c -> c < 0x80 && Character.digit(c, 16) >= 0;
      default -> null;
    };
  }

  /** Returns whether a code point is a letter, a digit or the underscore. */
  public static boolean isWord(int c) {
    return c == '_' || isAlphanumeric(c);
  }

  private static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  private static boolean isAlphanumeric(int c) {
    return Character.isAlphabetic(c) || Character.isDigit(c);
  }

  private static boolean isSpace(int c) {
    return Character.isWhitespace(c) && (c < 0x1C || c > 0x1F);
  }

  private static boolean isControl(int c) {
    return Character.isISOControl(c) || c == 0x2028 || c == 0x2029;
  }

  private static boolean isPrintable(int c) {
    return Character.isDefined(c) && !isControl(c);
  }
}
