package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.order.DistinctValues;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over each document's values, sorted and distinct as a keyword field's doc values are. It
 * reads the text alone, so it serves any {@code RabinKarpField}, and has no ordinals.
 */
public final class SortedValues {
  private final @Nullable SourceText text;
  private List<BytesRef> values = List.of();
  private int next;

  private SortedValues(@Nullable SourceText text) {
    this.text = text;
  }

  /**
   * Opens a cursor before the first document.
   *
   * @throws IllegalStateException if some documents have the field but no text
   */
  public static SortedValues open(LeafReader reader, String field) throws IOException {
    return new SortedValues(SourceTexts.open(reader, field));
  }

  /** Moves to {@code doc}, not before the current one, and returns whether it has a value. */
  public boolean advanceExact(int doc) throws IOException {
    values =
        text != null && text.advanceExact(doc)
            ? DistinctValues.of(text.read(0, text.length()))
            : List.of();
    next = 0;
    return !values.isEmpty();
  }

  /** Returns the number of the current document's values. */
  public int count() {
    return values.size();
  }

  /** Returns the next of them, which is valid until the cursor moves to another document. */
  public BytesRef next() {
    return values.get(next++);
  }
}
