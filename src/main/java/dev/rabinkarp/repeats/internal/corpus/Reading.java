package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.text.internal.CaseFolding;

/**
 * How text is read before it is compared.
 *
 * @param ignoresSpace whether a run of white space is read as one space
 * @param ignoresCase whether each character is read as its simple case folding
 */
public record Reading(boolean ignoresSpace, boolean ignoresCase) {
  /** Reads text as it is. */
  public static final Reading EXACT = new Reading(false, false);

  /** What {@link #read} makes of white space that continues a run. */
  public static final int NOTHING = -1;

  /** Returns whether a code point has Unicode's White_Space property. */
  public static boolean isSpace(int c) {
    if (c < 0x1680) {
      return c == ' ' || (c >= '\t' && c <= '\r') || c == 0x85 || c == 0xA0;
    }
    return c == 0x1680
        || (c >= 0x2000 && c <= 0x200A)
        || c == 0x2028
        || c == 0x2029
        || c == 0x202F
        || c == 0x205F
        || c == 0x3000;
  }

  /** Returns what a code point is read as, given the one before it or {@link #NOTHING}. */
  public int read(int previous, int codePoint) {
    if (ignoresSpace && isSpace(codePoint)) {
      return isSpace(previous) ? NOTHING : ' ';
    }
    return ignoresCase ? CaseFolding.fold(codePoint) : codePoint;
  }

  /** Returns a text as it is read. */
  public String read(String text) {
    if (!ignoresSpace && !ignoresCase) {
      return text;
    }
    StringBuilder result = new StringBuilder(text.length());
    for (int at = 0, previous = NOTHING; at < text.length(); at += Character.charCount(previous)) {
      int codePoint = text.codePointAt(at);
      int read = read(previous, codePoint);
      if (read != NOTHING) {
        result.appendCodePoint(read);
      }
      previous = codePoint;
    }
    return result.toString();
  }
}
