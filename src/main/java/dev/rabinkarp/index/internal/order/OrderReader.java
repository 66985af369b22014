package dev.rabinkarp.index.internal.order;

import static dev.rabinkarp.index.internal.order.OrderFiles.DATA_CODEC;
import static dev.rabinkarp.index.internal.order.OrderFiles.META_CODEC;
import static dev.rabinkarp.index.internal.order.OrderFiles.MONOTONIC_BLOCK_SHIFT;
import static dev.rabinkarp.index.internal.order.OrderFiles.VERSION_CURRENT;
import static dev.rabinkarp.index.internal.order.OrderFiles.VERSION_START;

import java.io.Closeable;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.RandomAccessInput;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.apache.lucene.util.LongValues;
import org.apache.lucene.util.StringHelper;
import org.apache.lucene.util.packed.DirectMonotonicReader;
import org.apache.lucene.util.packed.DirectReader;

/** Reads the files of {@link OrderWriter}. Thread-safe. */
public final class OrderReader implements Closeable {
  private final Map<Integer, ValueOrder> orders = new HashMap<>();
  private final IndexInput data;

  /** Opens both files, and keeps the data open. */
  public OrderReader(Directory directory, OrderFiles files, IOContext context) throws IOException {
    data = directory.openInput(files.data(), context);
    boolean success = false;
    try {
      readMeta(directory, files);
      success = true;
    } finally {
      if (!success) {
        IOUtils.closeWhileHandlingException(data);
      }
    }
  }

  private void readMeta(Directory directory, OrderFiles files) throws IOException {
    try (IndexInput meta = directory.openInput(files.meta(), IOContext.READONCE)) {
      CodecUtil.checksumEntireFile(meta);
      checkHeader(meta, META_CODEC, files);
      for (int number = meta.readInt(); number != -1; number = meta.readInt()) {
        orders.put(number, readOrder(meta));
      }
      CodecUtil.retrieveChecksum(data, meta.readLong());
      checkHeader(data, DATA_CODEC, files);
    }
  }

  /** Orders a text that was written without its order. The result lives on the heap. */
  public static ValueOrder inMemory(int maxDoc, IOSupplier<BinaryDocValues> text, boolean ordinals)
      throws IOException {
    OrderFiles files = new OrderFiles("_0", new byte[StringHelper.ID_LENGTH], maxDoc, "");
    Directory memory = new ByteBuffersDirectory();
    List<OrderWriter.Input> inputs = List.of(new OrderWriter.Input(0, text, ordinals));
    OrderWriter.write(memory, files, IOContext.DEFAULT, inputs);
    return new OrderReader(memory, files, IOContext.DEFAULT).order(0);
  }

  private static void checkHeader(IndexInput input, String codec, OrderFiles files)
      throws IOException {
    input.seek(0);
    CodecUtil.checkIndexHeader(
        input, codec, VERSION_START, VERSION_CURRENT, files.id(), files.suffix());
  }

  private ValueOrder readOrder(IndexInput meta) throws IOException {
    int docCount = meta.readInt();
    long values = meta.readLong();
    IOSupplier<LongValues> postings = readPacked(meta);
    long terms = meta.readLong();
    IOSupplier<LongValues> firstPostings = readRising(meta, terms + 1);
    ValueOrder.Spans spans =
        meta.readByte() == 0 ? null : new ValueOrder.Spans(readPacked(meta), readPacked(meta));
    ValueOrder.Ordinals ordinals =
        meta.readByte() == 0
            ? null
            : new ValueOrder.Ordinals(
                readRising(meta, docCount), readRising(meta, docCount + 1L), readPacked(meta));
    return new ValueOrder(docCount, values, terms, postings, firstPostings, spans, ordinals);
  }

  private IOSupplier<LongValues> readPacked(IndexInput meta) throws IOException {
    int bits = meta.readByte();
    IOSupplier<RandomAccessInput> extent = readExtent(meta);
    return () -> DirectReader.getInstance(extent.get(), bits);
  }

  private IOSupplier<LongValues> readRising(IndexInput meta, long size) throws IOException {
    DirectMonotonicReader.Meta blocks =
        DirectMonotonicReader.loadMeta(meta, size, MONOTONIC_BLOCK_SHIFT);
    IOSupplier<RandomAccessInput> extent = readExtent(meta);
    return () -> DirectMonotonicReader.getInstance(blocks, extent.get());
  }

  private IOSupplier<RandomAccessInput> readExtent(IndexInput meta) throws IOException {
    long start = meta.readLong();
    long length = meta.readLong();
    return () -> data.randomAccessSlice(start, length);
  }

  /** Returns the order of the text in the field with the given number. */
  public ValueOrder order(int fieldNumber) throws IOException {
    ValueOrder order = orders.get(fieldNumber);
    if (order == null) {
      throw new CorruptIndexException("no order for field " + fieldNumber, data);
    }
    return order;
  }

  /** Verifies the checksum of the data. */
  public void checkIntegrity() throws IOException {
    CodecUtil.checksumEntireFile(data);
  }

  @Override
  public void close() throws IOException {
    data.close();
  }
}
