package dev.rabinkarp.index.internal.values;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.ValueDocs;
import java.io.IOException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.packed.DirectMonotonicReader;

/** The doc values of a field of format 1: its values end to end, and a list of their offsets. */
final class BlockValues extends BlockBinaryDocValues {
  private final IndexInput bytes;
  private final DirectMonotonicReader offsets;
  private int locatedIndex = -2;
  private long start;
  private long end;

  BlockValues(IndexInput bytes, DirectMonotonicReader offsets, ValueDocs docs) {
    super(docs);
    this.bytes = bytes;
    this.offsets = offsets;
  }

  @Override
  public int length() throws IOException {
    int index = index();
    if (locatedIndex != index) {
      start = locatedIndex == index - 1 ? end : offsets.get(index);
      end = offsets.get(index + 1L);
      if (start < 0
          || end < start
          || end > bytes.length()
          || end - start > ArrayUtil.MAX_ARRAY_LENGTH) {
        throw new CorruptIndexException(
            "value of doc " + docID() + " at " + start + "-" + end, bytes);
      }
      locatedIndex = index;
    }
    return (int) (end - start);
  }

  @Override
  public void read(int from, int to, BytesRef buffer) throws IOException {
    checkRange(from, to);
    makeRoom(buffer, to - from);
    bytes.seek(start + from);
    bytes.readBytes(buffer.bytes, 0, buffer.length);
  }
}
