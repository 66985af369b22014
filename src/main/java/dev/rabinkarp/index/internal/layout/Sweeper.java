package dev.rabinkarp.index.internal.layout;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Searches the text of many documents at once, not knowing where they end. For one thread. */
public interface Sweeper {
  /** Learns of occurrences, in offsets from the start of the stretch. */
  interface Hits {
    /**
     * Returns 0 to go on, or an offset behind {@code start} before which no further occurrence is
     * of interest that starts in the same document.
     */
    int add(int start, int end) throws IOException;
  }

  /** Returns the most bytes that an occurrence can take. */
  int maxLength();

  /**
   * Reports an occurrence that starts in each document that wholly holds one within the stretch.
   * They come in any order, and may run on into later documents.
   */
  void sweep(BytesRef stretch, Hits hits) throws IOException;
}
