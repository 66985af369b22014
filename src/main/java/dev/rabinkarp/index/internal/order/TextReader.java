package dev.rabinkarp.index.internal.order;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Reads parts of the texts of documents in any order. It belongs to one thread.
 *
 * <p>Lucene's own binary doc values move forward only, and opening them allocates room for the
 * segment's longest value. So several are kept, and a read takes the nearest that lies before it.
 */
final class TextReader {
  private static final int MAX_PARKED = 64;
  private static final int MAX_PARKED_BYTES = 16 << 20;

  private final IOSupplier<BinaryDocValues> source;
  private final TreeMap<Integer, BinaryDocValues> parked = new TreeMap<>();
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
    if (values != null && target == doc) {
      return values;
    }
    BinaryDocValues cursor = values instanceof BlockBinaryDocValues ? values : nearest(target);
    values = null;
    if (!cursor.advanceExact(target)) {
      throw new CorruptIndexException("no text for doc " + target, cursor.toString());
    }
    if (!(cursor instanceof BlockBinaryDocValues)) {
      whole = cursor.binaryValue();
    }
    doc = target;
    values = cursor;
    return cursor;
  }

  private BinaryDocValues nearest(int target) throws IOException {
    if (values != null) {
      parked.put(doc, values);
    }
    Map.Entry<Integer, BinaryDocValues> before = parked.floorEntry(target);
    if (before != null) {
      parked.remove(before.getKey());
      return before.getValue();
    }
    if (parked.size() > Math.min(MAX_PARKED, MAX_PARKED_BYTES / (whole.bytes.length + 1))) {
      parked.pollLastEntry();
    }
    return source.get();
  }
}
