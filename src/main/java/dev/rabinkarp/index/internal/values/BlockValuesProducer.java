package dev.rabinkarp.index.internal.values;

import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.MONOTONIC_BLOCK_SHIFT;
import static dev.rabinkarp.index.internal.values.ValuesFiles.PACKS_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.PACKS_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.VERSION_CURRENT;
import static dev.rabinkarp.index.internal.values.ValuesFiles.VERSION_PACKS;
import static dev.rabinkarp.index.internal.values.ValuesFiles.VERSION_START;

import dev.rabinkarp.index.internal.packed.PackedValues;
import dev.rabinkarp.index.internal.packed.Packs;
import dev.rabinkarp.index.internal.source.ValueDocs;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.packed.DirectMonotonicReader;
import org.apache.lucene.util.packed.DirectWriter;

/** Reads {@code RabinKarpDocValuesFormat}. */
public final class BlockValuesProducer extends FilterDocValuesProducer {
  private record Extent(long start, long length) {
    boolean liesWithin(long size) {
      return start >= 0 && length >= 0 && length <= size - start;
    }
  }

  private record PackedList(DirectMonotonicReader.Meta meta, Extent extent) {}

  private final Map<Integer, IOSupplier<BinaryDocValues>> fields = new HashMap<>();
  private final List<IndexInput> files = new ArrayList<>();
  private final int maxDoc;

  /** What the metadata names in the file of values and in that of packs. */
  private final List<Extent> inData = new ArrayList<>();

  private final List<Extent> inPacks = new ArrayList<>();

  public BlockValuesProducer(SegmentReadState state) throws IOException {
    super(ValuesFiles.otherTypes().fieldsProducer(state));
    maxDoc = state.segmentInfo.maxDoc();
    boolean success = false;
    try {
      openFiles(state);
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(this);
      }
    }
  }

  private void openFiles(SegmentReadState state) throws IOException {
    try (IndexInput meta = open(state, META_EXTENSION, IOContext.READONCE)) {
      // The file is small. Checked first, no damaged number in it is ever acted upon.
      CodecUtil.checksumEntireFile(meta);
      boolean hasPacks = checkHeader(meta, META_CODEC, state) >= VERSION_PACKS;
      for (int number = meta.readInt(); number != -1; number = meta.readInt()) {
        fields.put(number, readEntry(meta, number, hasPacks, state));
      }
      openChecked(state, DATA_EXTENSION, DATA_CODEC, meta, inData);
      if (hasPacks) {
        openChecked(state, PACKS_EXTENSION, PACKS_CODEC, meta, inPacks);
      }
    }
  }

  private static IndexInput open(SegmentReadState state, String extension, IOContext context)
      throws IOException {
    return state.directory.openInput(
        ValuesFiles.name(state.segmentInfo, state.segmentSuffix, extension), context);
  }

  /** Opens the file whose length comes next in {@code meta}. */
  private void openChecked(
      SegmentReadState state, String extension, String codec, IndexInput meta, List<Extent> named)
      throws IOException {
    long length = meta.readLong();
    if (length < CodecUtil.footerLength()
        || !named.stream().allMatch(extent -> extent.liesWithin(length))) {
      throw new CorruptIndexException("values outside a file of " + length + " bytes", meta);
    }
    IndexInput file = open(state, extension, state.context);
    files.add(file);
    CodecUtil.retrieveChecksum(file, length);
    try {
      checkHeader(file, codec, state);
    } catch (IOException | RuntimeException e) {
      // A header that cannot be read is reported as damage if the checksum says that it is.
      CodecUtil.checksumEntireFile(file);
      throw e;
    }
  }

  private static int checkHeader(IndexInput input, String codec, SegmentReadState state)
      throws IOException {
    // Lucene would allocate the name that follows the magic number, however long it claims to be.
    input.seek(0);
    input.readInt();
    if (input.readByte() != codec.length()) {
      throw new CorruptIndexException("the header does not name " + codec, input);
    }
    input.seek(0);
    return CodecUtil.checkIndexHeader(
        input,
        codec,
        VERSION_START,
        VERSION_CURRENT,
        state.segmentInfo.getId(),
        state.segmentSuffix);
  }

  private IOSupplier<BinaryDocValues> readEntry(
      IndexInput meta, int number, boolean hasPacks, SegmentReadState state) throws IOException {
    int count = meta.readInt();
    if (number < 0 || state.fieldInfos.fieldInfo(number) == null || count < 0 || count > maxDoc) {
      throw new CorruptIndexException("field " + number + " with " + count + " values", meta);
    }
    if (hasPacks && meta.readByte() != 0) {
      Packs packs = new Packs(meta, count);
      inPacks.add(new Extent(packs.start(), packs.size()));
      ValueDocs docs = readDocs(meta, count);
      return () -> new PackedValues(packs, files.get(1), docs);
    }
    Extent values = readExtent(meta);
    inData.add(values);
    PackedList offsets = readList(meta, count + 1L);
    ValueDocs docs = readDocs(meta, count);
    return () ->
        new BlockValues(
            files.get(0).slice("values", values.start, values.length), open(offsets), docs);
  }

  private ValueDocs readDocs(IndexInput meta, int count) throws IOException {
    if (count == maxDoc) {
      return new ValueDocs(count, maxDoc, null);
    }
    PackedList docs = readList(meta, count);
    return new ValueDocs(count, maxDoc, () -> open(docs));
  }

  private PackedList readList(IndexInput meta, long size) throws IOException {
    long start = meta.getFilePointer();
    PackedList list =
        new PackedList(
            DirectMonotonicReader.loadMeta(meta, size, MONOTONIC_BLOCK_SHIFT), readExtent(meta));
    inData.add(list.extent);
    long end = meta.getFilePointer();
    meta.seek(start);
    long blockSize = 1L << MONOTONIC_BLOCK_SHIFT;
    for (long left = size; left > 0; left -= blockSize) {
      checkBlock(meta, Math.min(left, blockSize), list.extent.length);
    }
    meta.seek(end);
    return list;
  }

  /** DirectMonotonicReader trusts where a block is said to be, and how it is said to be packed. */
  private static void checkBlock(IndexInput meta, long size, long listLength) throws IOException {
    meta.skipBytes(Long.BYTES + Float.BYTES); // the least value and the slope, which can be any
    long offset = meta.readLong();
    int bits = meta.readByte();
    if (bits == 0) {
      return;
    }
    if (DirectWriter.unsignedBitsRequired(-1L >>> (Long.SIZE - bits)) != bits) {
      throw new CorruptIndexException("a block of " + bits + " bits a value", meta);
    }
    // The last value is loaded as a whole byte, short, int or long, for which the writer pads.
    int loaded = bits <= 8 ? 1 : bits <= 16 ? 2 : bits <= 32 ? 4 : 8;
    long length = (size - 1) * bits / Byte.SIZE + loaded;
    if (!new Extent(offset, length).liesWithin(listLength)) {
      throw new CorruptIndexException("a block at " + offset + " of " + listLength, meta);
    }
  }

  private static Extent readExtent(IndexInput meta) throws IOException {
    return new Extent(meta.readLong(), meta.readLong());
  }

  @Override
  public BinaryDocValues getBinary(FieldInfo field) throws IOException {
    IOSupplier<BinaryDocValues> values = fields.get(field.number);
    if (values == null) {
      throw new CorruptIndexException("no values for field " + field.name, files.get(0));
    }
    return values.get();
  }

  private DirectMonotonicReader open(PackedList list) throws IOException {
    return DirectMonotonicReader.getInstance(
        list.meta, files.get(0).randomAccessSlice(list.extent.start, list.extent.length));
  }

  @Override
  public void checkIntegrity() throws IOException {
    for (IndexInput file : files) {
      CodecUtil.checksumEntireFile(file);
    }
    in.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(() -> IOUtils.close(files), in);
  }
}
