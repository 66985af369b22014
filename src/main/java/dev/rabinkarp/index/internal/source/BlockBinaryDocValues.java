package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.packed.DirectMonotonicReader;
import org.jspecify.annotations.Nullable;

/** Binary doc values that can read a part of a value, and {@link #advanceExact} backward too. */
public abstract class BlockBinaryDocValues extends BinaryDocValues {
  /** The name of the format that provides these. */
  public static final String FORMAT_NAME = "RabinKarp";

  /** Room behind what was read, which lets a verifier load whole words up to the end. */
  private static final int SLACK = 2 * Long.BYTES;

  private final BytesRef whole = new BytesRef();
  private final ValueDocs docs;
  private final int count;
  private final boolean dense;
  private @Nullable DirectMonotonicReader list;
  private int doc = -1;

  /** The number of the first value whose document is not before {@code doc}. */
  private int index;

  /** Creates an unpositioned iterator. */
  protected BlockBinaryDocValues(ValueDocs docs) {
    this.docs = docs;
    count = docs.count();
    dense = docs.sparse() == null;
  }

  /** Returns the length of the current value. */
  public abstract int length() throws IOException;

  /** Copies the given range of the current value into {@code buffer}, which grows as needed. */
  public abstract void read(int from, int to, BytesRef buffer) throws IOException;

  @Override
  public final BytesRef binaryValue() throws IOException {
    read(0, length(), whole);
    return whole;
  }

  /** Makes {@code buffer} the first {@code size} bytes of an array whose contents do not matter. */
  public static void makeRoom(BytesRef buffer, int size) {
    if (buffer.bytes.length - SLACK < size) {
      int room = (int) Math.min(ArrayUtil.MAX_ARRAY_LENGTH, (long) size + SLACK);
      buffer.bytes = ArrayUtil.growNoCopy(buffer.bytes, room);
    }
    buffer.offset = 0;
    buffer.length = size;
  }

  protected final void checkRange(int from, int to) throws IOException {
    if (from < 0 || to < from || to > length()) {
      throw new IndexOutOfBoundsException(from + "-" + to + " in a value of " + length());
    }
  }

  protected final ValueDocs docs() {
    return docs;
  }

  /** Returns the number of the current value. */
  public final int index() {
    return index;
  }

  /** Returns the document that has value number {@code value}. */
  public final int docOf(int value) throws IOException {
    IOSupplier<DirectMonotonicReader> sparse = docs.sparse();
    if (sparse == null) {
      return value;
    }
    if (list == null) {
      list = sparse.get();
    }
    long found = list.get(value);
    if (found < value || found >= docs.maxDoc()) {
      throw damaged(found, value);
    }
    return (int) found;
  }

  /** Moves on to value number {@code value}, and returns its document. */
  public final int moveTo(int value) throws IOException {
    int target = docOf(value);
    if (target < doc) {
      throw damaged(target, doc);
    }
    index = value;
    doc = target;
    return target;
  }

  private static CorruptIndexException damaged(long found, int target) {
    return new CorruptIndexException("doc " + found + " in search of doc " + target, FORMAT_NAME);
  }

  @Override
  public final int docID() {
    return doc;
  }

  @Override
  public final int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public final int advance(int target) throws IOException {
    doc = ceiling(target);
    return doc;
  }

  @Override
  public final boolean advanceExact(int target) throws IOException {
    if (target < doc) {
      index = 0;
    }
    doc = target;
    return ceiling(target) == target;
  }

  /** Moves {@code index} to the first document from {@code target} on, and returns that. */
  private int ceiling(int target) throws IOException {
    if (dense) {
      index = target;
      return target < count ? target : NO_MORE_DOCS;
    }
    int next = index < count ? docOf(index) : NO_MORE_DOCS;
    if (next < target && list != null) {
      // Documents are distinct, so the target is at most as many values ahead as it is documents.
      long bound = Math.min(count, index + 1L + target - next);
      long found = list.binarySearch(index + 1L, Math.max(index + 1L, bound), target);
      index = (int) (found < 0 ? -1 - found : found);
      next = index < count ? docOf(index) : NO_MORE_DOCS;
    }
    if (next < target) {
      throw damaged(next, target);
    }
    return next;
  }

  @Override
  public final long cost() {
    return count;
  }
}
