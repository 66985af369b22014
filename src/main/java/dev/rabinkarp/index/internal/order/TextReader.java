package dev.rabinkarp.index.internal.order;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Reads parts of the texts of documents in any order. It belongs to one thread. */
final class TextReader {
  private final IOSupplier<BinaryDocValues> source;
  private final BytesRef part = new BytesRef();
  private @Nullable BinaryDocValues values;
  private int doc = -1;

  /** The current text, if it cannot be read in parts. */
  private BytesRef whole = new BytesRef();

  TextReader(IOSupplier<BinaryDocValues> source) {
    this.source = source;
  }

  /** Returns the length of the text of {@code target}, which must have one. */
  int length(int target) throws IOException {
    return moveTo(target) instanceof BlockBinaryDocValues blocks ? blocks.length() : whole.length;
  }

  /** Returns a part of the text of {@code target}, valid until the next call. */
  BytesRef read(int target, int offset, int length) throws IOException {
    if (moveTo(target) instanceof BlockBinaryDocValues blocks) {
      blocks.read(offset, offset + length, part);
      return part;
    }
    return new BytesRef(whole.bytes, whole.offset + offset, length);
  }

  private BinaryDocValues moveTo(int target) throws IOException {
    if (values == null || (target < doc && !(values instanceof BlockBinaryDocValues))) {
      values = source.get();
    }
    if (target != doc) {
      doc = -1;
      if (!values.advanceExact(target)) {
        throw new CorruptIndexException("no text for doc " + target, values.toString());
      }
      if (!(values instanceof BlockBinaryDocValues)) {
        whole = values.binaryValue();
      }
      doc = target;
    }
    return values;
  }
}
