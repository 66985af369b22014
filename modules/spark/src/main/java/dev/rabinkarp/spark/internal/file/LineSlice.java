package dev.rabinkarp.spark.internal.file;

import com.esotericsoftware.kryo.DefaultSerializer;
import com.esotericsoftware.kryo.serializers.JavaSerializer;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Iterator;
import java.util.NoSuchElementException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.ChecksumException;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.IOUtils;
import org.apache.spark.TaskContext;
import org.apache.spark.util.TaskCompletionListener;

/** The lines of a file that start in a range of its unpacked bytes. Only a line feed ends one. */
@DefaultSerializer(JavaSerializer.class) // Spark's Kryo cannot take a record apart.
record LineSlice(String path, long start, long end) implements Serializable {
  /** A line without its line feed, and where it starts. */
  @SuppressWarnings("ArrayRecordComponent")
  record Line(String path, long offset, byte[] bytes) {}

  /** Opens the slice. It closes itself at its end, or else with the task. */
  Lines open(Configuration hadoop) throws IOException {
    FSDataInputStream in = FileOpener.open(new Path(path), hadoop);
    try {
      in.seek(Math.max(0, start - 1));
      Lines lines = new Lines(this, Compressor.of(path).unpack(in));
      TaskContext.get().addTaskCompletionListener((TaskCompletionListener) task -> lines.close());
      return lines;
    } catch (IOException e) {
      IOUtils.closeWhileHandlingException(in);
      throw failure(e);
    }
  }

  private UncheckedIOException failure(IOException e) {
    Throwable cause = e.getCause() == null ? e : e.getCause();
    String reason = cause.getMessage() == null ? "the file is cut short" : cause.getMessage();
    if (cause instanceof ChecksumException) {
      reason =
          "it does not match its checksums; if it was changed on purpose, delete ."
              + new Path(path).getName()
              + ".crc";
    }
    return new UncheckedIOException(path + ": " + reason, e);
  }

  /** Reads a slice. */
  static final class Lines implements Iterator<Line>, AutoCloseable {
    private static final int BUFFER = FileOpener.BUFFER;
    private static final long ONES = 0x0101010101010101L;

    private final LineSlice slice;
    private InputStream in;
    private byte[] buffer = new byte[BUFFER];
    private int at;
    private int size;
    private long offset;
    private boolean closed;

    Lines(LineSlice slice, InputStream in) {
      this.slice = slice;
      this.in = in;
      this.offset = Math.max(0, slice.start - 1);
      // The line that starts before the slice is an earlier slice's.
      for (boolean found = slice.start == 0; !found && hasNext(); ) {
        int end = lineEnd();
        found = end < size;
        advanceTo(found ? end + 1 : end);
      }
    }

    @Override
    public boolean hasNext() {
      if (!closed && (offset >= slice.end || !fill())) {
        close();
      }
      return !closed;
    }

    @Override
    public Line next() {
      if (!hasNext()) {
        throw new NoSuchElementException();
      }
      long start = offset;
      BytesRefBuilder line = new BytesRefBuilder();
      for (boolean found = false; !found && fill(); ) {
        int end = lineEnd();
        found = end < size;
        line.append(buffer, at, end - at);
        advanceTo(found ? end + 1 : end);
      }
      return new Line(slice.path, start, Arrays.copyOf(line.bytes(), line.length()));
    }

    private void advanceTo(int index) {
      offset += index - at;
      at = index;
    }

    /** Returns the index of the next line feed in the buffer, or else its size. */
    private int lineEnd() {
      int end = at;
      for (; end <= size - Long.BYTES; end += Long.BYTES) {
        long word = (long) BitUtil.VH_LE_LONG.get(buffer, end) ^ ONES * '\n';
        if (((word - ONES) & ~word & ONES << 7) != 0) {
          break;
        }
      }
      while (end < size && buffer[end] != '\n') {
        end++;
      }
      return end;
    }

    private boolean fill() {
      try {
        if (at == size) {
          size = in.readNBytes(buffer, 0, BUFFER);
          at = 0;
        }
        return size > 0;
      } catch (IOException e) {
        throw slice.failure(e);
      }
    }

    /** Frees the buffers too, since a task remembers each of its slices until it ends. */
    @Override
    public void close() {
      closed = true;
      IOUtils.closeWhileHandlingException(in);
      in = InputStream.nullInputStream();
      buffer = new byte[0];
    }
  }
}
