package dev.rabinkarp.cli.internal.search;

import java.io.IOException;
import org.apache.lucene.search.MatchesIterator;
import org.jspecify.annotations.Nullable;

/** The occurrences in one document, from left to right. */
final class Occurrences {
  private final @Nullable MatchesIterator matches;
  private boolean more;
  private int start;
  private int end;

  Occurrences(@Nullable MatchesIterator matches) throws IOException {
    this.matches = matches;
    this.more = matches != null && matches.next();
  }

  /** Moves to the next occurrence, which may overlap this one. */
  boolean next() throws IOException {
    if (matches == null || !more) {
      return false;
    }
    start = matches.startOffset();
    end = matches.endOffset();
    more = matches.next();
    return true;
  }

  /** Moves to what grep finds next: the longest of the leftmost occurrences after this one. */
  boolean nextApart() throws IOException {
    skipTo(end);
    if (matches == null || !next()) {
      return false;
    }
    for (; more && matches.startOffset() == start; more = matches.next()) {
      end = Math.max(end, matches.endOffset());
    }
    return true;
  }

  /** Passes over the occurrences that start before {@code offset}. */
  void skipTo(int offset) throws IOException {
    while (matches != null && more && matches.startOffset() < offset) {
      more = matches.next();
    }
  }

  int start() {
    return start;
  }

  int end() {
    return end;
  }
}
