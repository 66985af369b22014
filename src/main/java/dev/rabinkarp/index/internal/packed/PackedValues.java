package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.ValueDocs;
import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The doc values of a packed field. It opens nothing until it is asked for a value. */
public final class PackedValues extends BlockBinaryDocValues {
  final Packs packs;

  /** The data file, shared between threads and only ever cloned. */
  private final IndexInput data;

  private @Nullable ValueBounds bounds;
  private @Nullable PackedText text;

  public PackedValues(Packs packs, IndexInput data, ValueDocs docs) {
    super(docs);
    this.packs = packs;
    this.data = data;
  }

  /** Returns another iterator, before the first document. Any thread may call this. */
  public PackedValues another() {
    return new PackedValues(packs, data, docs());
  }

  IndexInput input() {
    return data.clone();
  }

  ValueBounds bounds() throws IOException {
    if (bounds == null) {
      bounds = new ValueBounds(packs, data);
    }
    return bounds;
  }

  PackedText text() {
    if (text == null) {
      text = new PackedText(packs, input());
    }
    return text;
  }

  @Override
  public int length() throws IOException {
    ValueBounds current = bounds();
    current.locate(index());
    return (int) (current.end - current.start);
  }

  @Override
  public void read(int from, int to, BytesRef buffer) throws IOException {
    checkRange(from, to);
    long start = bounds().start;
    text().read(start + from, start + to, buffer);
  }
}
