package dev.rabinkarp.index.internal.values;

import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.MONOTONIC_BLOCK_SHIFT;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.packed.PackedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.codecs.DocValuesProducer;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.MergeState;
import org.apache.lucene.index.SegmentWriteState;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.packed.DirectMonotonicWriter;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;

/** Writes {@code RabinKarpDocValuesFormat}. */
public final class BlockValuesConsumer extends FilterDocValuesConsumer {
  private final List<Closeable> open = new ArrayList<>();
  private final int maxDoc;
  private final IndexOutput data;
  private final IndexOutput meta;
  private final ValuesFiles files;

  /** Creates the consumer; {@code files} must be those with packs if a field has such a scheme. */
  public BlockValuesConsumer(SegmentWriteState state, ValuesFiles files) throws IOException {
    super(ValuesFiles.otherTypes().fieldsConsumer(state));
    open.add(in);
    maxDoc = state.segmentInfo.maxDoc();
    this.files = files;
    boolean success = false;
    try {
      data = create(state, files.data(state.segmentInfo, state.segmentSuffix), DATA_CODEC);
      meta = create(state, files.meta(state.segmentInfo, state.segmentSuffix), META_CODEC);
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(open);
      }
    }
  }

  private IndexOutput create(SegmentWriteState state, String name, String codec)
      throws IOException {
    IndexOutput output = state.directory.createOutput(name, state.context);
    open.add(output);
    CodecUtil.writeIndexHeader(
        output, codec, files.version, state.segmentInfo.getId(), state.segmentSuffix);
    return output;
  }

  @Override
  public void addBinaryField(FieldInfo field, DocValuesProducer producer) throws IOException {
    BinaryDocValues values = producer.getBinary(field);
    Scheme scheme = Scheme.packedFor(field);
    if (scheme == null) {
      writePlain(field, values);
    } else {
      writePacked(field, scheme, (writer, docs) -> writer.addAll(values, doc -> doc, docs::add));
    }
  }

  @Override
  public void mergeBinaryField(FieldInfo field, MergeState merge) throws IOException {
    Scheme scheme = Scheme.packedFor(field);
    if (scheme == null) {
      super.mergeBinaryField(field, merge);
    } else {
      writePacked(
          field,
          scheme,
          (writer, docs) -> MergedValues.write(merge, field.name, writer, docs::add));
    }
  }

  private interface Feed {
    void into(PackedWriter writer, PackedLongValues.Builder docs) throws IOException;
  }

  private void writePacked(FieldInfo field, Scheme scheme, Feed feed) throws IOException {
    PackedWriter writer = new PackedWriter(scheme, data);
    PackedLongValues.Builder docs = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
    feed.into(writer, docs);
    beginEntry(field, docs, true);
    writer.finish(meta);
    writeDocs(docs);
  }

  private void writePlain(FieldInfo field, BinaryDocValues values) throws IOException {
    PackedLongValues.Builder offsets = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
    PackedLongValues.Builder docs = PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
    long start = data.getFilePointer();
    offsets.add(0);
    for (int doc = values.nextDoc(); doc != NO_MORE_DOCS; doc = values.nextDoc()) {
      BytesRef value = values.binaryValue();
      data.writeBytes(value.bytes, value.offset, value.length);
      offsets.add(data.getFilePointer() - start);
      docs.add(doc);
    }
    beginEntry(field, docs, false);
    writeExtent(start);
    writeList(offsets.build());
    writeDocs(docs);
  }

  private void beginEntry(FieldInfo field, PackedLongValues.Builder docs, boolean packed)
      throws IOException {
    meta.writeInt(field.number);
    meta.writeInt(Math.toIntExact(docs.size()));
    if (files != ValuesFiles.FIRST) {
      meta.writeByte((byte) (packed ? 1 : 0));
    }
  }

  private void writeDocs(PackedLongValues.Builder docs) throws IOException {
    if (docs.size() < maxDoc) {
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
