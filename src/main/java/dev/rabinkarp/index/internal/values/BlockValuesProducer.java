package dev.rabinkarp.index.internal.values;

import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.MONOTONIC_BLOCK_SHIFT;

import dev.rabinkarp.index.internal.packed.PackedValues;
import dev.rabinkarp.index.internal.packed.Packs;
import dev.rabinkarp.index.internal.source.ValueDocs;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
import org.jspecify.annotations.Nullable;

/** Reads {@code RabinKarpDocValuesFormat}. */
public final class BlockValuesProducer extends FilterDocValuesProducer {
  private record Extent(long start, long length) {
    boolean liesWithin(long size) {
      return start >= 0 && length >= 0 && length <= size - start;
    }
  }

  private record PackedList(DirectMonotonicReader.Meta meta, Extent extent) {}

  private final Map<Integer, IOSupplier<BinaryDocValues>> fields = new HashMap<>();
  private final int maxDoc;

  /** What the metadata names in the data file. */
  private final List<Extent> extents = new ArrayList<>();

  /** Null only while the metadata is read. */
  private @Nullable IndexInput data;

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

  /** Only the names of the files tell their version. */
  private void openFiles(SegmentReadState state) throws IOException {
    IOException missing = null;
    for (ValuesFiles files : ValuesFiles.values()) {
      IndexInput meta;
      try {
        meta =
            state.directory.openInput(
                files.meta(state.segmentInfo, state.segmentSuffix), IOContext.READONCE);
      } catch (NoSuchFileException | FileNotFoundException e) {
        missing = IOUtils.useOrSuppress(missing, e);
        continue;
      }
      openFiles(meta, files, state);
      return;
    }
    throw Objects.requireNonNull(missing);
  }

  private void openFiles(IndexInput meta, ValuesFiles files, SegmentReadState state)
      throws IOException {
    long length = readMeta(meta, files, state);
    data =
        state.directory.openInput(
            files.data(state.segmentInfo, state.segmentSuffix), state.context);
    CodecUtil.retrieveChecksum(data, length);
    try {
      checkHeader(data, DATA_CODEC, files, state);
    } catch (IOException | RuntimeException e) {
      // A header that cannot be read is reported as damage if the checksum says that it is.
      CodecUtil.checksumEntireFile(data());
      throw e;
    }
  }

  /** Reads the entries, closes {@code meta}, and returns the length of the data file. */
  private long readMeta(IndexInput meta, ValuesFiles files, SegmentReadState state)
      throws IOException {
    try (meta) {
      // The file is small. Checked first, no damaged number in it is ever acted upon.
      CodecUtil.checksumEntireFile(meta);
      checkHeader(meta, META_CODEC, files, state);
      for (int number = meta.readInt(); number != -1; number = meta.readInt()) {
        fields.put(number, readEntry(meta, number, files != ValuesFiles.FIRST, state));
      }
      long length = meta.readLong();
      if (length < CodecUtil.footerLength()
          || !extents.stream().allMatch(extent -> extent.liesWithin(length))) {
        throw new CorruptIndexException("values outside a file of " + length + " bytes", meta);
      }
      return length;
    }
  }

  private IndexInput data() {
    return Objects.requireNonNull(data);
  }

  private static void checkHeader(
      IndexInput input, String codec, ValuesFiles files, SegmentReadState state)
      throws IOException {
    // Lucene would allocate the name that follows the magic number, however long it claims to be.
    input.seek(0);
    input.readInt();
    if (input.readByte() != codec.length()) {
      throw new CorruptIndexException("the header does not name " + codec, input);
    }
    input.seek(0);
    CodecUtil.checkIndexHeader(
        input, codec, files.version, files.version, state.segmentInfo.getId(), state.segmentSuffix);
  }

  private IOSupplier<BinaryDocValues> readEntry(
      IndexInput meta, int number, boolean hasPacks, SegmentReadState state) throws IOException {
    int count = meta.readInt();
    if (number < 0 || state.fieldInfos.fieldInfo(number) == null || count < 0 || count > maxDoc) {
      throw new CorruptIndexException("field " + number + " with " + count + " values", meta);
    }
    if (hasPacks && meta.readByte() != 0) {
      Packs packs = new Packs(meta, count);
      extents.add(new Extent(packs.start(), packs.size()));
      ValueDocs docs = readDocs(meta, count);
      return () -> new PackedValues(packs, data(), docs);
    }
    Extent values = readExtent(meta);
    extents.add(values);
    PackedList offsets = readList(meta, count + 1L);
    ValueDocs docs = readDocs(meta, count);
    return () ->
        new BlockValues(data().slice("values", values.start, values.length), open(offsets), docs);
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
    extents.add(list.extent);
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
      throw new CorruptIndexException("no values for field " + field.name, data());
    }
    return values.get();
  }

  private DirectMonotonicReader open(PackedList list) throws IOException {
    return DirectMonotonicReader.getInstance(
        list.meta, data().randomAccessSlice(list.extent.start, list.extent.length));
  }

  @Override
  public void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(data());
    in.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(data, in);
  }
}
