package dev.rabinkarp.index.internal.source;

import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Steps through Lucene's two kinds of wrapping reader. */
public final class FilterReaders {
  private FilterReaders() {}

  /** Returns the reader that {@code reader} wraps, or null if it wraps none. */
  public static @Nullable LeafReader delegate(LeafReader reader) {
    if (reader instanceof FilterLeafReader filter) {
      return filter.getDelegate();
    }
    return reader instanceof FilterCodecReader filter ? filter.getDelegate() : null;
  }
}
