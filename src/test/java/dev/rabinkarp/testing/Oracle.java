package dev.rabinkarp.testing;

import dev.rabinkarp.text.internal.CaseFolding;
import java.util.ArrayList;
import java.util.List;

/** What {@link String#indexOf} says. */
public final class Oracle {
  /** A half-open range of UTF-16 offsets. */
  public record Hit(int start, int end) {}

  private Oracle() {}

  /** Returns all occurrences, with one character between values. The empty pattern occurs once. */
  public static List<Hit> occurrences(List<String> values, String pattern, boolean ignoreCase) {
    if (pattern.isEmpty()) {
      return values.isEmpty() ? List.of() : List.of(new Hit(0, 0));
    }
    List<Hit> hits = new ArrayList<>();
    String needle = normalize(pattern, ignoreCase);
    int base = 0;
    for (String value : values) {
      String text = normalize(value, ignoreCase);
      for (int at = text.indexOf(needle); at >= 0; at = text.indexOf(needle, at + 1)) {
        hits.add(new Hit(base + at, base + at + needle.length()));
      }
      base += text.length() + 1;
    }
    return hits;
  }

  /** Replaces unpaired surrogates and, if asked, folds case. Neither changes any offset. */
  public static String normalize(String text, boolean fold) {
    StringBuilder result = new StringBuilder(text.length());
    text.codePoints()
        .map(c -> Character.getType(c) == Character.SURROGATE ? 0xFFFD : c)
        .forEach(c -> result.appendCodePoint(fold ? CaseFolding.fold(c) : c));
    return result.toString();
  }
}
