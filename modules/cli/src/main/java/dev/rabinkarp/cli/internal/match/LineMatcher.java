package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;

/** Finds the lines that match, and the occurrences in one. It belongs to one thread. */
public abstract class LineMatcher {
  /** The {@link #reach} of a pattern whose matches may have any length. */
  public static final int UNBOUNDED = Integer.MAX_VALUE;

  int start;
  int end;

  LineMatcher() {}

  /** Starts over on the first {@code length} bytes of {@code text}: lines, each with its LF. */
  public abstract void reset(byte[] text, int length) throws IOException;

  /**
   * Returns a position in the first line that matches, at most that of its LF, or else -1.
   *
   * @param from the start of a line after those that were found before
   */
  public abstract int nextLine(int from) throws IOException;

  /** Starts over on the occurrences from {@code from} on, in one line without its LF. */
  public abstract void resetLine(byte[] text, int lineStart, int lineEnd, int from)
      throws IOException;

  /**
   * Moves to the next occurrence that is not empty: the longest of the leftmost after this one.
   *
   * @param overlapping whether instead to find every occurrence of a literal
   */
  public abstract boolean next(boolean overlapping) throws IOException;

  /**
   * Returns whether a line that is too long to hold matches, as far as one part of it shows. The
   * parts come in order, each from {@code from} to {@code to} in a window of {@code length} bytes.
   * Unless the line ends there, a window has a character more before its part, and more than a
   * bounded {@link #reach} after it.
   */
  public abstract boolean matchesPart(byte[] window, int length, int from, int to)
      throws IOException;

  /** Returns the most bytes that an occurrence can have. */
  public abstract int reach();

  /** Returns where the current occurrence starts. */
  public final int start() {
    return start;
  }

  /** Returns where the current occurrence ends. */
  public final int end() {
    return end;
  }

  /** Returns the start of the character that ends at {@code at}. */
  static int previous(byte[] text, int at) {
    int previous = at - 1;
    while (Utf8.isContinuation(text[previous])) {
      previous--;
    }
    return previous;
  }
}
