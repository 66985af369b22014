package dev.rabinkarp.cli.internal.decode;

import java.io.IOException;

/** A text in UTF-8, at one of its chunks. It starts at the first, and any of them may be empty. */
public interface TextChunks {
  /** Returns the array that holds the chunk. It may be changed by {@link #next}. */
  byte[] bytes();

  /** Returns where the chunk starts in its array. */
  int start();

  /** Returns where the chunk ends in its array. */
  int end();

  /** Moves to the next chunk, and returns whether there is one. */
  boolean next() throws IOException;

  /** Returns whether the next chunk may have yet to be written, so that {@link #next} may wait. */
  default boolean isPaused() {
    return false;
  }
}
