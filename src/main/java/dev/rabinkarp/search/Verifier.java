package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SourceText;
import java.io.IOException;

/** Finds a pattern's occurrences in a document's text, in order of their starts. */
abstract class Verifier {
  /** The current occurrence, in bytes of the text. */
  int start;

  int end;

  /** The bytes read so far, over all documents. */
  long bytesRead;

  /**
   * Starts over on the occurrences that start from {@code from} up to {@code to}.
   *
   * @return the end of the range that will be searched: {@code to} or more, and {@link
   *     Candidates#END} if nothing is left behind it
   */
  abstract int reset(SourceText text, int from, int to) throws IOException;

  /** Moves to the next occurrence, if there is one. */
  abstract boolean next() throws IOException;
}
