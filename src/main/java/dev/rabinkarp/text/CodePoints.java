package dev.rabinkarp.text;

import java.util.Arrays;
import java.util.List;

/**
 * One or more texts as a single array of code points. Each text is followed by a symbol that is no
 * code point and occurs nowhere else, so nothing that repeats can run past the end of a text. An
 * <em>index</em> counts symbols in that array; an <em>offset</em> counts UTF-16 units in one text.
 */
final class CodePoints {
  private static final int FIRST_TERMINATOR = Character.MAX_CODE_POINT + 1;
  private static final int MAX_SYMBOLS = 1 << 29;

  final int[] symbols;
  private final List<String> texts;
  private final int[] starts;

  /** The indexes of the characters that take two UTF-16 units, ascending. */
  private final int[] pairs;

  CodePoints(String... texts) {
    this.texts = List.of(texts);
    long size = 0;
    int pairCount = 0;
    for (String text : texts) {
      int length = text.codePointCount(0, text.length());
      size += length + 1L;
      pairCount += text.length() - length;
    }
    if (size > MAX_SYMBOLS) {
      throw new IllegalArgumentException(
          size
              + " characters are more than the "
              + MAX_SYMBOLS
              + " that fit; index texts this large");
    }
    symbols = new int[(int) size];
    pairs = new int[pairCount];
    starts = new int[texts.length + 1];
    int index = 0;
    int pair = 0;
    for (int t = 0; t < texts.length; t++) {
      String text = texts[t];
      for (int offset = 0; offset < text.length(); offset++) {
        int codePoint = text.codePointAt(offset);
        if (codePoint > Character.MAX_VALUE) {
          pairs[pair++] = index;
          offset++;
        }
        symbols[index++] = codePoint;
      }
      symbols[index++] = FIRST_TERMINATOR + t;
      starts[t + 1] = index;
    }
  }

  static int checkLength(int k) {
    if (k < 1) {
      throw new IllegalArgumentException("the length must be 1 or more, not " + k);
    }
    return k;
  }

  int textCount() {
    return texts.size();
  }

  String text(int text) {
    return texts.get(text);
  }

  /** Returns the index of a text's first character. */
  int start(int text) {
    return starts[text];
  }

  /** Returns the number of code points in a text. */
  int length(int text) {
    return starts[text + 1] - starts[text] - 1;
  }

  /** Returns the indexes at which {@code k} characters of one text start, ascending. */
  int[] gramStarts(int k) {
    int count = 0;
    for (int t = 0; t < texts.size(); t++) {
      count += Math.max(0, length(t) - k + 1);
    }
    int[] result = new int[count];
    int next = 0;
    for (int t = 0; t < texts.size(); t++) {
      for (int index = starts[t], last = index + length(t) - k; index <= last; index++) {
        result[next++] = index;
      }
    }
    return result;
  }

  /** Returns which text holds an index. */
  int textAt(int index) {
    return countBelow(starts, index + 1) - 1;
  }

  /** Returns where the {@code length} characters from {@code index} lie in their text. */
  Span span(int index, int length) {
    int origin = units(starts[textAt(index)]);
    return new Span(units(index) - origin, units(index + length) - origin);
  }

  private int units(int index) {
    return index + countBelow(pairs, index);
  }

  /** Returns how many of some distinct, ascending values are less than {@code limit}. */
  static int countBelow(int[] values, int limit) {
    int found = Arrays.binarySearch(values, limit);
    return found < 0 ? -found - 1 : found;
  }
}
