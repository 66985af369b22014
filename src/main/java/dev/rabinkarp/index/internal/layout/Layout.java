package dev.rabinkarp.index.internal.layout;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/**
 * The documents of a segment that are indexed alike, deleted ones included; nearly always all that
 * have the field. It tells where a string's grams line up, and {@link SourceText} gives the text
 * there. Thread-safe.
 */
public interface Layout {
  /** Returns how much text the documents have, and how it is read. */
  TextShape text();

  /** Returns the documents. */
  DocIdSetIterator documents() throws IOException;

  /**
   * Returns a plan that nominates every place at which a needle of at least one character starts,
   * and perhaps others, or null if there is none.
   */
  @Nullable Plan places(Needle needle) throws IOException;

  /** Returns a plan that reads all text, with the help of a sweeper where that is quicker. */
  default Plan sweep(Function<WorkMeter, Sweeper> sweepers) {
    return new ScanPlan(this, false);
  }

  /**
   * Returns how many documents of the whole segment have the needle, if this layout could tell
   * cheaply were it the only one; else -1.
   */
  default int count(Needle needle) throws IOException {
    return -1;
  }

  /** Returns whether every document is known to have a text, without looking. */
  default boolean vouchesForText() {
    return true;
  }
}
