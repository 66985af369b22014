package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.IntUnaryOperator;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** Writes one field's values as packs. It holds the text of one pack, however much there is. */
public final class PackedWriter {
  /** Room behind the text for a character that is cut short. */
  private static final int SLACK = 4;

  private static final int CHUNK = 1 << 16;

  /** A merge copies a pack that is at least a quarter full, and fills smaller ones up. */
  private static final int COPIED_FROM_SHARE = 4;

  private final Scheme scheme;
  private final IndexOutput out;
  private final long start;
  private final int capacity;
  private final List<Pack> packs = new ArrayList<>();
  private final BytesRef chunk = new BytesRef();

  private byte[] text = new byte[SLACK];
  private int length;
  private int[] ends = {};
  private int values;
  private double squares;

  public PackedWriter(Scheme scheme, IndexOutput out) {
    this.scheme = scheme;
    this.out = out;
    start = out.getFilePointer();
    capacity = scheme.packLength();
  }

  /**
   * Adds the values of a flush, or of one segment of a merge.
   *
   * @param docMap gives a document's number in the new segment, or -1 if it is left out
   * @param docs takes those numbers
   */
  public void addAll(BinaryDocValues source, IntUnaryOperator docMap, IntConsumer docs)
      throws IOException {
    for (int doc = source.nextDoc(); doc != DocIdSetIterator.NO_MORE_DOCS; doc = source.nextDoc()) {
      int mapped = docMap.applyAsInt(doc);
      if (mapped < 0) {
        continue;
      }
      docs.accept(mapped);
      if (source instanceof PackedValues packed) {
        int copied = copy(packed, docMap);
        for (int i = 1; i < copied; i++) {
          docs.accept(docMap.applyAsInt(source.nextDoc()));
        }
        if (copied > 0) {
          continue;
        }
      }
      add(source);
    }
  }

  /** Adds the current value of {@code source}; where it can, without holding all of it at once. */
  public void add(BinaryDocValues source) throws IOException {
    if (source instanceof BlockBinaryDocValues blocks) {
      addInParts(blocks);
      return;
    }
    BytesRef value = source.binaryValue();
    begin(value.length);
    append(value);
    end(value.length);
  }

  private void addInParts(BlockBinaryDocValues source) throws IOException {
    int size = source.length();
    begin(size);
    for (int from = 0; from < size; from += chunk.length) {
      source.read(from, from + Math.min(CHUNK, size - from), chunk);
      append(chunk);
    }
    end(size);
  }

  /** A value is split only if it would otherwise leave a pack half empty. */
  private void begin(int size) throws IOException {
    if (values == capacity || (size > capacity - length && length >= capacity / 2)) {
      flush();
    }
  }

  private void append(BytesRef bytes) throws IOException {
    for (int done = 0; done < bytes.length; ) {
      if (length == capacity) {
        flush();
      }
      int count = Math.min(bytes.length - done, capacity - length);
      if (length + count + SLACK > text.length) {
        text = ArrayUtil.growExact(text, Math.min(capacity, 2 * (length + count)) + SLACK);
      }
      System.arraycopy(bytes.bytes, bytes.offset + done, text, length, count);
      length += count;
      done += count;
    }
  }

  private void end(int size) {
    ends = ArrayUtil.grow(ends, values + 1);
    ends[values++] = length;
    squares += (double) size * size;
  }

  private void flush() throws IOException {
    if (length > 0 || values > 0) {
      packs.add(Pack.write(scheme, text, length, ends, values, squares, out));
      length = 0;
      values = 0;
      squares = 0;
    }
  }

  /**
   * Adds the values of another segment from the current one on, if whole packs start with it that
   * can stay as they are. Nothing of a deleted document is in them, in their dictionaries either.
   *
   * @return how many values were added; perhaps none
   */
  private int copy(PackedValues source, IntUnaryOperator docMap) throws IOException {
    Packs field = source.packs;
    int value = source.index();
    int first = field.startingWith(value);
    if (first < 0 || !field.scheme.equals(scheme)) {
      return 0;
    }
    int end = first + 1;
    while (end < field.packs.length && field.packs[end - 1].continues()) {
      end++;
    }
    if (field.textStarts[end] - field.textStarts[first] < capacity / COPIED_FROM_SHARE) {
      return 0;
    }
    for (int each = value; each < field.firstValues[end]; each++) {
      if (docMap.applyAsInt(source.docOf(each)) < 0) {
        return 0;
      }
    }
    flush();
    IndexInput in = source.input();
    in.seek(field.fileStarts[first]);
    out.copyBytes(in, field.fileStarts[end] - field.fileStarts[first]);
    packs.addAll(List.of(field.packs).subList(first, end));
    return field.firstValues[end] - value;
  }

  /** Writes what is left, and into {@code meta} what {@link Packs} reads. */
  public void finish(DataOutput meta) throws IOException {
    flush();
    meta.writeLong(start);
    meta.writeString(scheme.toString());
    meta.writeVInt(packs.size());
    for (Pack pack : packs) {
      pack.describe(meta);
    }
  }
}
