package dev.rabinkarp.index.internal.order;

import static dev.rabinkarp.index.internal.order.OrderFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.order.OrderFiles.META_CODEC;
import static dev.rabinkarp.index.internal.order.OrderFiles.MONOTONIC_BLOCK_SHIFT;
import static dev.rabinkarp.index.internal.order.OrderFiles.VERSION_CURRENT;
import static org.apache.lucene.search.DocIdSetIterator.NO_MORE_DOCS;

import java.io.IOException;
import java.util.List;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.LongValues;
import org.apache.lucene.util.packed.DirectMonotonicWriter;
import org.apache.lucene.util.packed.DirectWriter;
import org.apache.lucene.util.packed.PackedInts;
import org.apache.lucene.util.packed.PackedLongValues;
import org.apache.lucene.util.packed.PagedMutable;
import org.jspecify.annotations.Nullable;

/** Sorts the values of texts, and writes the lists that {@link ValueOrder} reads. */
public final class OrderWriter {
  /** A text to order, and whether each document's ordinals are wanted. */
  public record Input(int fieldNumber, IOSupplier<BinaryDocValues> text, boolean ordinals) {}

  private static final int PAGE_SIZE = 1 << 16;

  private final IndexOutput meta;
  private final IndexOutput data;
  private final int maxDoc;
  private final PackedLongValues.Builder holders = rising();
  private final PackedLongValues.Builder firstValues = rising();
  private final PackedLongValues.Builder firstPostings = rising();
  private final PackedLongValues.Builder offsets = packed();
  private final PackedLongValues.Builder lengths = packed();
  private boolean anyJoined;
  private int longestText;

  private OrderWriter(IndexOutput meta, IndexOutput data, int maxDoc) {
    this.meta = meta;
    this.data = data;
    this.maxDoc = maxDoc;
  }

  /** Writes both files. */
  public static void write(
      Directory directory, OrderFiles files, IOContext context, List<Input> inputs)
      throws IOException {
    write(directory, files, context, inputs, ValueSorter.Limits.DEFAULT);
  }

  static void write(
      Directory directory,
      OrderFiles files,
      IOContext context,
      List<Input> inputs,
      ValueSorter.Limits limits)
      throws IOException {
    try (IndexOutput meta = directory.createOutput(files.meta(), context);
        IndexOutput data = directory.createOutput(files.data(), context)) {
      byte[] id = files.id();
      CodecUtil.writeIndexHeader(meta, META_CODEC, VERSION_CURRENT, id, files.suffix());
      CodecUtil.writeIndexHeader(data, DATA_CODEC, VERSION_CURRENT, id, files.suffix());
      for (Input input : inputs) {
        try (ValueSorter sorter =
            new ValueSorter(directory, files.segment(), context, input.text, limits)) {
          new OrderWriter(meta, data, files.maxDoc()).write(input, sorter);
        }
      }
      CodecUtil.writeFooter(data);
      meta.writeInt(-1);
      meta.writeLong(data.getFilePointer());
      CodecUtil.writeFooter(meta);
    }
  }

  private static PackedLongValues.Builder rising() {
    return PackedLongValues.monotonicBuilder(PackedInts.COMPACT);
  }

  private static PackedLongValues.Builder packed() {
    return PackedLongValues.packedBuilder(PackedInts.COMPACT);
  }

  private void write(Input input, ValueSorter sorter) throws IOException {
    split(input.text.get(), sorter);
    sorter.sort();
    long values = sorter.count();
    meta.writeInt(input.fieldNumber);
    meta.writeInt(Math.toIntExact(holders.size()));
    meta.writeLong(values);

    PagedMutable ordinals =
        input.ordinals
            ? new PagedMutable(
                values, PAGE_SIZE, PackedInts.bitsRequired(values), PackedInts.COMPACT)
            : null;
    writePostings(sorter, ordinals);
    long terms = firstPostings.size();
    meta.writeLong(terms);
    writeRising(firstPostings.add(values).build());

    meta.writeByte((byte) (anyJoined ? 1 : 0));
    if (anyJoined) {
      writePacked(offsets.build(), terms, longestText);
      writePacked(lengths.build(), terms, longestText);
    }
    meta.writeByte((byte) (ordinals != null ? 1 : 0));
    if (ordinals != null) {
      writeRising(holders.build());
      writeRising(firstValues.add(values).build());
      writePacked(ordinals, values, Math.max(0, terms - 1));
    }
  }

  private void split(BinaryDocValues texts, ValueSorter sorter) throws IOException {
    for (int doc = texts.nextDoc(); doc != NO_MORE_DOCS; doc = texts.nextDoc()) {
      holders.add(doc);
      firstValues.add(sorter.count());
      BytesRef text = texts.binaryValue();
      longestText = Math.max(longestText, text.length);
      for (BytesRef value : DistinctValues.of(text)) {
        anyJoined |= value.length < text.length;
        sorter.add(doc, value.offset - text.offset, value);
      }
    }
  }

  /** Writes the documents in the order of their values, and notes where each term starts. */
  private void writePostings(ValueSorter sorter, @Nullable PagedMutable ordinals)
      throws IOException {
    long start = data.getFilePointer();
    DirectWriter docs = startPacked(sorter.count(), maxDoc);
    Value previous = null;
    for (long i = 0; i < sorter.count(); i++) {
      Value value = sorter.next();
      if (previous == null || !sorter.same(previous, value)) {
        firstPostings.add(i);
        if (anyJoined) {
          offsets.add(value.offset());
          lengths.add(value.length());
        }
        previous = value;
      }
      docs.add(value.doc());
      if (ordinals != null) {
        ordinals.set(value.number(), firstPostings.size() - 1);
      }
    }
    docs.finish();
    writeExtent(start);
  }

  private DirectWriter startPacked(long size, long greatest) throws IOException {
    int bits = DirectWriter.bitsRequired(greatest);
    meta.writeByte((byte) bits);
    return DirectWriter.getInstance(data, size, bits);
  }

  private void writePacked(LongValues list, long size, long greatest) throws IOException {
    long start = data.getFilePointer();
    DirectWriter writer = startPacked(size, greatest);
    for (long i = 0; i < size; i++) {
      writer.add(list.get(i));
    }
    writer.finish();
    writeExtent(start);
  }

  private void writeRising(PackedLongValues list) throws IOException {
    long start = data.getFilePointer();
    DirectMonotonicWriter writer =
        DirectMonotonicWriter.getInstance(meta, data, list.size(), MONOTONIC_BLOCK_SHIFT);
    for (long i = 0; i < list.size(); i++) {
      writer.add(list.get(i));
    }
    writer.finish();
    writeExtent(start);
  }

  private void writeExtent(long start) throws IOException {
    meta.writeLong(start);
    meta.writeLong(data.getFilePointer() - start);
  }
}
