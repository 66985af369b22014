package dev.rabinkarp.index.internal.values;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.packed.DirectMonotonicReader;
import org.jspecify.annotations.Nullable;

/** The iterator over one field of {@code RabinKarpDocValuesFormat}. */
final class BlockValues extends BlockBinaryDocValues {
  /** Room behind what was read, which lets a verifier load whole words up to the end. */
  private static final int SLACK = 2 * Long.BYTES;

  private final IndexInput bytes;
  private final DirectMonotonicReader offsets;

  /** The documents that have a value, or null if all do. */
  private final @Nullable DirectMonotonicReader docs;

  private final int count;
  private final int maxDoc;
  private int doc = -1;

  /** The number of the first value whose document is not before {@code doc}. */
  private int index;

  private int locatedIndex = -2;
  private long start;
  private long end;

  BlockValues(
      IndexInput bytes,
      DirectMonotonicReader offsets,
      @Nullable DirectMonotonicReader docs,
      int count,
      int maxDoc) {
    this.bytes = bytes;
    this.offsets = offsets;
    this.docs = docs;
    this.count = count;
    this.maxDoc = maxDoc;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    doc = ceiling(target);
    return doc;
  }

  @Override
  public boolean advanceExact(int target) throws IOException {
    if (target < doc) {
      index = 0;
    }
    doc = target;
    return ceiling(target) == target;
  }

  /** Moves {@code index} to the first document from {@code target} on, and returns that. */
  private int ceiling(int target) throws IOException {
    if (docs == null) {
      index = target;
      return target < count ? target : NO_MORE_DOCS;
    }
    if (index < count && docs.get(index) < target) {
      // Documents are distinct, so the target is at most as many values ahead as it is documents.
      long bound = Math.min(count, index + 1L + target - docs.get(index));
      long found = docs.binarySearch(index + 1L, Math.max(index + 1L, bound), target);
      index = (int) (found < 0 ? -1 - found : found);
    }
    if (index == count) {
      return NO_MORE_DOCS;
    }
    long next = docs.get(index);
    if (next < target || next >= maxDoc) {
      throw new CorruptIndexException("doc " + next + " in search of doc " + target, bytes);
    }
    return (int) next;
  }

  @Override
  public long cost() {
    return count;
  }

  @Override
  public int length() throws IOException {
    if (locatedIndex != index) {
      start = locatedIndex == index - 1 ? end : offsets.get(index);
      end = offsets.get(index + 1L);
      if (start < 0
          || end < start
          || end > bytes.length()
          || end - start > ArrayUtil.MAX_ARRAY_LENGTH) {
        throw new CorruptIndexException("value of doc " + doc + " at " + start + "-" + end, bytes);
      }
      locatedIndex = index;
    }
    return (int) (end - start);
  }

  @Override
  public void read(int from, int to, BytesRef buffer) throws IOException {
    if (from < 0 || to < from || to > length()) {
      throw new IndexOutOfBoundsException(from + "-" + to + " in a value of " + length());
    }
    int size = to - from;
    if (buffer.bytes.length - SLACK < size) {
      int room = (int) Math.min(ArrayUtil.MAX_ARRAY_LENGTH, (long) size + SLACK);
      buffer.bytes = ArrayUtil.growNoCopy(buffer.bytes, room);
    }
    bytes.seek(start + from);
    bytes.readBytes(buffer.bytes, 0, size);
    buffer.offset = 0;
    buffer.length = size;
  }
}
