package dev.rabinkarp.index.internal.values;

import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.MONOTONIC_BLOCK_SHIFT;
import static dev.rabinkarp.index.internal.values.ValuesFiles.VERSION_CURRENT;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.DocValuesConsumer;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.packed.DirectMonotonicWriter;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;

/** Writes {@code RabinKarpDocValuesFormat}. */
public final class BlockValuesConsumer extends DocValuesConsumer {
  private final List<Closeable> open = new ArrayList<>();
  private final int maxDoc;
  private final DocValuesConsumer others;
  private final IndexOutput data;
  private final IndexOutput meta;

  public BlockValuesConsumer(SegmentWriteState state) throws IOException {
    maxDoc = state.segmentInfo.maxDoc();
    boolean success = false;
    try {
      others = ValuesFiles.otherTypes().fieldsConsumer(state);
      open.add(others);
      data = create(state, DATA_EXTENSION, DATA_CODEC);
      meta = create(state, META_EXTENSION, META_CODEC);
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(open);
      }
    }
  }

  private IndexOutput create(SegmentWriteState state, String extension, String codec)
      throws IOException {
    String name =
        IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
    IndexOutput output = state.directory.createOutput(name, state.context);
    open.add(output);
    CodecUtil.writeIndexHeader(
        output, codec, VERSION_CURRENT, state.segmentInfo.getId(), state.segmentSuffix);
    return output;
  }

  @Override
  public void addBinaryField(FieldInfo field, DocValuesProducer producer) throws IOException {
    PackedLongValues.Builder offsets = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
    PackedLongValues.Builder docs = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
    long start = data.getFilePointer();
    offsets.add(0);
    BinaryDocValues values = producer.getBinary(field);
    for (int doc = values.nextDoc(); doc != NO_MORE_DOCS; doc = values.nextDoc()) {
      BytesRef value = values.binaryValue();
      data.writeBytes(value.bytes, value.offset, value.length);
      offsets.add(data.getFilePointer() - start);
      docs.add(doc);
    }
    int count = Math.toIntExact(docs.size());
    meta.writeInt(field.number);
    meta.writeInt(count);
    writeExtent(start);
    writeList(offsets.build());
    if (count < maxDoc) {
      writeList(docs.build());
    }
  }

  private void writeList(PackedLongValues list) throws IOException {
    long start = data.getFilePointer();
    DirectMonotonicWriter writer =
        DirectMonotonicWriter.getInstance(meta, data, list.size(), MONOTONIC_BLOCK_SHIFT);
    for (PackedLongValues.Iterator each = list.iterator(); each.hasNext(); ) {
      writer.add(each.next());
    }
    writer.finish();
    writeExtent(start);
  }

  private void writeExtent(long start) throws IOException {
    meta.writeLong(start);
    meta.writeLong(data.getFilePointer() - start);
  }

  @Override
  public void addNumericField(FieldInfo field, DocValuesProducer producer) throws IOException {
    others.addNumericField(field, producer);
  }

  @Override
  public void addSortedField(FieldInfo field, DocValuesProducer producer) throws IOException {
    others.addSortedField(field, producer);
  }

  @Override
  public void addSortedNumericField(FieldInfo field, DocValuesProducer producer)
      throws IOException {
    others.addSortedNumericField(field, producer);
  }

  @Override
  public void addSortedSetField(FieldInfo field, DocValuesProducer producer) throws IOException {
    others.addSortedSetField(field, producer);
  }

  @Override
  public void close() throws IOException {
    if (open.isEmpty()) {
      return;
    }
    List<Closeable> files = List.copyOf(open);
    open.clear();
    Closeable footers = this::writeFooters;
    IOUtils.close(footers, () -> IOUtils.close(files));
  }

  private void writeFooters() throws IOException {
    CodecUtil.writeFooter(data);
    meta.writeInt(-1);
    meta.writeLong(data.getFilePointer());
    CodecUtil.writeFooter(meta);
  }
}
