package dev.rabinkarp.index.internal.values;

import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.DATA_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_CODEC;
import static dev.rabinkarp.index.internal.values.ValuesFiles.META_EXTENSION;
import static dev.rabinkarp.index.internal.values.ValuesFiles.MONOTONIC_BLOCK_SHIFT;
import static dev.rabinkarp.index.internal.values.ValuesFiles.VERSION_CURRENT;
import static dev.rabinkarp.index.internal.values.ValuesFiles.VERSION_START;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexFileNames;
import org.apache.lucene.index.SegmentReadState;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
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

  private record Entry(int count, Extent values, PackedList offsets, @Nullable PackedList docs) {
    boolean liesWithin(long size) {
      return values.liesWithin(size)
          && offsets.extent.liesWithin(size)
          && (docs == null || docs.extent.liesWithin(size));
    }
  }

  private final Map<Integer, Entry> entries = new HashMap<>();
  private final int maxDoc;
  private final IndexInput data;

  public BlockValuesProducer(SegmentReadState state) throws IOException {
    super(ValuesFiles.otherTypes().fieldsProducer(state));
    maxDoc = state.segmentInfo.maxDoc();
    IndexInput opened = null;
    boolean success = false;
    try {
      long dataLength = readMeta(state);
      opened = state.directory.openInput(fileName(state, DATA_EXTENSION), state.context);
      CodecUtil.retrieveChecksum(opened, dataLength);
      checkDataHeader(opened, state);
      data = opened;
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(opened, in);
      }
    }
  }

  private static String fileName(SegmentReadState state, String extension) {
    return IndexFileNames.segmentFileName(state.segmentInfo.name, state.segmentSuffix, extension);
  }

  private static void checkHeader(IndexInput input, String codec, SegmentReadState state)
      throws IOException {
    // Lucene would allocate the name that follows the magic number, however long it claims to be.
    input.seek(0);
    input.readInt();
    if (input.readByte() != codec.length()) {
      throw new CorruptIndexException("the header does not name " + codec, input);
    }
    input.seek(0);
    CodecUtil.checkIndexHeader(
        input,
        codec,
        VERSION_START,
        VERSION_CURRENT,
        state.segmentInfo.getId(),
        state.segmentSuffix);
  }

  /** A header that cannot be read is reported as damage if the file's checksum says that it is. */
  private static void checkDataHeader(IndexInput data, SegmentReadState state) throws IOException {
    try {
      checkHeader(data, DATA_CODEC, state);
    } catch (IOException | RuntimeException e) {
      CodecUtil.checksumEntireFile(data);
      throw e;
    }
  }

  /** Reads the entries, and returns the length of the data file. */
  private long readMeta(SegmentReadState state) throws IOException {
    try (IndexInput meta =
        state.directory.openInput(fileName(state, META_EXTENSION), IOContext.READONCE)) {
      // The file is small. Checked first, no damaged number in it is ever acted upon.
      CodecUtil.checksumEntireFile(meta);
      checkHeader(meta, META_CODEC, state);
      for (int number = meta.readInt(); number != -1; number = meta.readInt()) {
        int count = meta.readInt();
        if (number < 0
            || state.fieldInfos.fieldInfo(number) == null
            || count < 0
            || count > maxDoc) {
          throw new CorruptIndexException("field " + number + " with " + count + " values", meta);
        }
        Extent values = readExtent(meta);
        PackedList offsets = readList(meta, count + 1L);
        PackedList docs = count < maxDoc ? readList(meta, count) : null;
        entries.put(number, new Entry(count, values, offsets, docs));
      }
      long dataLength = meta.readLong();
      if (dataLength < CodecUtil.footerLength()
          || !entries.values().stream().allMatch(entry -> entry.liesWithin(dataLength))) {
        throw new CorruptIndexException("values outside a file of " + dataLength + " bytes", meta);
      }
      return dataLength;
    }
  }

  private static PackedList readList(IndexInput meta, long size) throws IOException {
    long start = meta.getFilePointer();
    PackedList list =
        new PackedList(
            DirectMonotonicReader.loadMeta(meta, size, MONOTONIC_BLOCK_SHIFT), readExtent(meta));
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
    Entry entry = entries.get(field.number);
    if (entry == null) {
      throw new CorruptIndexException("no values for field " + field.name, data);
    }
    return new BlockValues(
        data.slice("values", entry.values.start, entry.values.length),
        open(entry.offsets),
        entry.docs == null ? null : open(entry.docs),
        entry.count,
        maxDoc);
  }

  private DirectMonotonicReader open(PackedList list) throws IOException {
    return DirectMonotonicReader.getInstance(
        list.meta, data.randomAccessSlice(list.extent.start, list.extent.length));
  }

  @Override
  public void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(data);
    in.checkIntegrity();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(data, in);
  }
}
