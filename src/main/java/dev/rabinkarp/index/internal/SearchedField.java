package dev.rabinkarp.index.internal;

import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.jspecify.annotations.Nullable;

/**
 * A field during one search. Each segment is opened once, so that its slices know each other by
 * their reader and layouts, and can share work. Thread-safe.
 */
public final class SearchedField {
  private final String field;
  private final Map<LeafReaderContext, SegmentField> segments = new ConcurrentHashMap<>(4);

  public SearchedField(String field) {
    this.field = field;
  }

  /** As {@link SegmentField#open}. */
  public @Nullable SegmentField in(LeafReaderContext context) throws IOException {
    SegmentField known = segments.get(context);
    if (known != null) {
      return known;
    }
    SegmentField opened = SegmentField.open(context.reader(), field);
    return opened == null ? null : segments.computeIfAbsent(context, key -> opened);
  }

  /**
   * Returns whether an answer from a segment holds for every reader of it. It does not if a
   * deletion may be all that keeps a document without text from being an error.
   */
  public boolean isCacheable(LeafReaderContext context) {
    try {
      SegmentField segment = in(context);
      return DocValues.isCacheable(context, field)
          && TextLocation.of(context.reader(), field).hasAll(context.reader(), field)
          && (segment == null || segment.hidesNoError());
    } catch (IOException | IllegalStateException e) {
      return false; // The search meets the same fault, and reports it.
    }
  }
}
