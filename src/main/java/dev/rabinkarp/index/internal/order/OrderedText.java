package dev.rabinkarp.index.internal.order;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.util.IOSupplier;

/** All that a view is answered from: a text, and the order of its values. Thread-safe. */
public record OrderedText(IOSupplier<BinaryDocValues> text, ValueOrder order) {
  /** The text of a segment that has no value. */
  public static final OrderedText EMPTY = new OrderedText(DocValues::emptyBinary, ValueOrder.EMPTY);

  /** Returns the terms, for one thread. */
  Dictionary dictionary() throws IOException {
    return new Dictionary(this);
  }
}
