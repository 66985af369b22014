package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.text.internal.SuffixAutomaton;
import dev.rabinkarp.text.internal.Utf8;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text whose passages are looked for in an index, encoded as the index would. Thread-safe. */
public final class SharedText {
  public static final int MAX_LENGTH = 10_000_000;

  public final byte[] bytes;

  /** In code points. */
  public final int length;

  /** The byte at which each code point starts, and the end. */
  public final int[] offsets;

  private @Nullable SuffixAutomaton automaton;

  public SharedText(String text) {
    bytes = TextEncoder.encode(List.of(text)).bytes;
    length = text.codePointCount(0, text.length());
    offsets = new int[length + 1];
    for (int i = 0; i < length; i++) {
      offsets[i + 1] = offsets[i] + Utf8.width(bytes[offsets[i]]);
    }
  }

  public static String check(String text) {
    if (Objects.requireNonNull(text, "text must not be null").length() > MAX_LENGTH) {
      throw new IllegalArgumentException(
          "the text has "
              + text.length()
              + " chars, more than the limit of "
              + MAX_LENGTH
              + "; cut it into parts that overlap by the least length of a passage");
    }
    return text;
  }

  /** Returns how many code points from index {@code first} on fit into {@code size} bytes. */
  int wholeCodePoints(int first, int size) {
    int end = offsets[first] + size;
    int last = Math.min(first + size, length);
    if (offsets[last] == end) {
      return last - first;
    }
    int found = Arrays.binarySearch(offsets, first, last, end);
    return (found < 0 ? -found - 2 : found) - first;
  }

  /** Builds the automaton on first use; a search that is ruled out early never needs it. */
  synchronized SuffixAutomaton automaton() {
    if (automaton == null) {
      int[] codePoints = new int[length];
      for (int i = 0; i < length; i++) {
        codePoints[i] = Utf8.decode(bytes, offsets[i]);
      }
      automaton = new SuffixAutomaton(codePoints);
    }
    return automaton;
  }
}
