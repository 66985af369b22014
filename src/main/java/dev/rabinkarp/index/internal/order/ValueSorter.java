package dev.rabinkarp.index.internal.order;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import org.apache.lucene.codecs.CodecUtil;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Sorts values of any length by their bytes and then by document, in a bounded buffer. A full
 * buffer is written to a scratch file as a run of places in the text, without the bytes; the runs
 * are merged in one pass. Lucene's OfflineSorter would write the bytes several times, at the pace
 * to which merges are throttled.
 */
final class ValueSorter implements Closeable {
  /** How much a sorter holds in memory. */
  record Limits(long bufferBytes, int keyBytes) {
    static final Limits DEFAULT = new Limits(16 << 20, 512);
  }

  /** What a value takes in the buffer besides its key. */
  private static final int OVERHEAD = 64;

  private static final int COMPARED_AT_ONCE = 4096;

  private final Directory directory;
  private final String segment;
  private final IOContext context;
  private final Limits limits;
  private final TextReader left;
  private final TextReader right;
  private final List<Value> buffer = new ArrayList<>();
  private final List<Long> runEnds = new ArrayList<>();
  private final PriorityQueue<Run> runs = new PriorityQueue<>((a, b) -> order(a.head, b.head));
  private long buffered;
  private long count;
  private @Nullable IndexOutput scratch;
  private @Nullable IndexInput spilled;

  private static final class Run {
    final IOSupplier<@Nullable Value> rest;
    Value head;

    Run(Value head, IOSupplier<@Nullable Value> rest) {
      this.head = head;
      this.rest = rest;
    }
  }

  ValueSorter(
      Directory directory,
      String segment,
      IOContext context,
      IOSupplier<BinaryDocValues> text,
      Limits limits) {
    this.directory = directory;
    this.segment = segment;
    this.context = context;
    this.limits = limits;
    left = new TextReader(text);
    right = new TextReader(text);
  }

  /** Adds the value that starts {@code offset} bytes into the text of {@code doc}. */
  void add(int doc, int offset, BytesRef bytes) throws IOException {
    Value value = new Value(count++, doc, offset, bytes.length, key(bytes));
    buffer.add(value);
    buffered += OVERHEAD + value.key().length;
    if (buffered > limits.bufferBytes) {
      spill();
    }
  }

  /** Returns the number of values added. */
  long count() {
    return count;
  }

  private byte[] key(BytesRef bytes) {
    int length = Math.min(bytes.length, limits.keyBytes);
    return ArrayUtil.copyOfSubArray(bytes.bytes, bytes.offset, bytes.offset + length);
  }

  private void spill() throws IOException {
    if (scratch == null) {
      scratch = directory.createTempOutput(segment, "order", context);
    }
    sortBuffer();
    for (Value value : buffer) {
      scratch.writeVLong(value.number());
      scratch.writeVInt(value.doc());
      scratch.writeVInt(value.offset());
      scratch.writeVInt(value.length());
    }
    runEnds.add(scratch.getFilePointer());
    buffer.clear();
    buffered = 0;
  }

  private void sortBuffer() throws IOException {
    try {
      buffer.sort(this::order);
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Ends the adding, and prepares {@link #next}. */
  void sort() throws IOException {
    sortBuffer();
    Iterator<Value> last = buffer.iterator();
    start(() -> last.hasNext() ? last.next() : null);
    if (scratch != null) {
      CodecUtil.writeFooter(scratch);
      scratch.close();
      spilled = directory.openInput(scratch.getName(), IOContext.DEFAULT);
      CodecUtil.checksumEntireFile(spilled);
      long from = 0;
      for (long to : runEnds) {
        IndexInput run = spilled.slice("run", from, to - from);
        start(() -> run.getFilePointer() < run.length() ? read(run) : null);
        from = to;
      }
    }
  }

  private void start(IOSupplier<@Nullable Value> values) throws IOException {
    Value first = values.get();
    if (first != null) {
      try {
        runs.add(new Run(first, values));
      } catch (UncheckedIOException e) {
        throw e.getCause();
      }
    }
  }

  private Value read(IndexInput run) throws IOException {
    long number = run.readVLong();
    int doc = run.readVInt();
    int offset = run.readVInt();
    int length = run.readVInt();
    byte[] key = key(left.read(doc, offset, Math.min(length, limits.keyBytes)));
    return new Value(number, doc, offset, length, key);
  }

  /** Returns the next of the {@link #count} values in order. */
  Value next() throws IOException {
    try {
      Run run = runs.remove();
      Value value = run.head;
      Value following = run.rest.get();
      if (following != null) {
        run.head = following;
        runs.add(run);
      }
      return value;
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Returns whether two values have the same bytes. */
  boolean same(Value a, Value b) throws IOException {
    return a.length() == b.length() && compare(a, b) == 0;
  }

  private int order(Value a, Value b) {
    try {
      int order = compare(a, b);
      return order != 0 ? order : Integer.compare(a.doc(), b.doc());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private int compare(Value a, Value b) throws IOException {
    int order = Arrays.compareUnsigned(a.key(), b.key());
    int shorter = Math.min(a.length(), b.length());
    for (int at = a.key().length; order == 0 && at < shorter; at += COMPARED_AT_ONCE) {
      int length = Math.min(COMPARED_AT_ONCE, shorter - at);
      BytesRef part = left.read(a.doc(), a.offset() + at, length);
      order = part.compareTo(right.read(b.doc(), b.offset() + at, length));
    }
    return order != 0 ? order : Integer.compare(a.length(), b.length());
  }

  @Override
  public void close() throws IOException {
    if (scratch != null) {
      String name = scratch.getName();
      IOUtils.close(spilled == null ? scratch : spilled, () -> directory.deleteFile(name));
    }
  }
}
