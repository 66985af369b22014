package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Finds a pattern's occurrences in a document's text, in order of their starts. */
public abstract class Verifier {
  /** The current occurrence, in bytes of the text. */
  public int start;

  public int end;

  /**
   * Starts over on the occurrences that start from {@code from} up to {@code to}.
   *
   * @return the end of the range that will be searched: {@code to} or more, and {@link
   *     Candidates#END} if nothing is left behind it
   */
  public abstract int reset(SourceText text, int from, int to) throws IOException;

  /** Moves to the next occurrence, if there is one. */
  public abstract boolean next() throws IOException;

  /** Instead of {@link #next}: returns whether there is an occurrence, without locating it. */
  public boolean exists() throws IOException {
    return next();
  }

  /**
   * Moves {@code start} and {@code end} to the next stretch that a highlighter should mark, if
   * there is one. Unless overridden, those are the occurrences that are not empty.
   */
  public boolean nextMark() throws IOException {
    while (next()) {
      if (start < end) {
        return true;
      }
    }
    return false;
  }

  /**
   * Returns the UTF-16 length of the current mark, or -1 if it is to be counted in the text. A
   * verifier whose marks do not end in rising order must know it.
   */
  public int utf16Length() {
    return -1;
  }

  /**
   * Returns which pattern of a set the current occurrence belongs to; null if there is no set.
   * Where occurrences can overlap, a pattern must always be the same instance.
   */
  public @Nullable TextPattern member() {
    return null;
  }
}
