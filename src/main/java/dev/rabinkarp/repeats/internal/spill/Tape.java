package dev.rabinkarp.repeats.internal.spill;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A list of longs that is appended to, then read, then perhaps cleared. It moves to a temporary
 * file when it outgrows its share of memory.
 */
public final class Tape {
  private static final int MIN_CAPACITY = 16;
  private static final int WRITE_BLOCK = 1024;

  private final Scratch scratch;
  private final int maxCapacity;
  private long[] buffer = new long[MIN_CAPACITY];
  private int buffered;
  private long written;
  private Scratch.@Nullable TempFile file;

  public Tape(Scratch scratch, long memory) {
    this.scratch = scratch;
    this.maxCapacity = (int) Math.min(1 << 28, memory / Long.BYTES);
  }

  public long size() {
    return written + buffered;
  }

  public void add(long value) throws IOException {
    if (buffered == buffer.length) {
      makeRoom();
    }
    buffer[buffered++] = value;
  }

  /** Appends the first {@code count} values straight to the file. */
  void addToFile(long[] values, int count) throws IOException {
    flush();
    write(values, count);
  }

  /** Ends appending, and returns a view for the calling thread. */
  public Longs read() throws IOException {
    Scratch.TempFile spilled = file;
    return spilled == null ? new Longs(buffer, buffered) : read(spilled);
  }

  private synchronized Longs read(Scratch.TempFile spilled) throws IOException {
    flush();
    return new Longs(spilled.read(), written);
  }

  /** Empties the tape, which ends all views of it. */
  public void clear() throws IOException {
    buffered = 0;
    written = 0;
    Scratch.TempFile spilled = file;
    if (spilled != null) {
      file = null;
      spilled.close();
    }
  }

  private void makeRoom() throws IOException {
    if (buffer.length < maxCapacity) {
      buffer = Arrays.copyOf(buffer, Math.min(maxCapacity, 2 * buffer.length));
    } else {
      flush();
    }
  }

  private void flush() throws IOException {
    if (buffered > 0) {
      write(buffer, buffered);
      buffered = 0;
    }
  }

  private void write(long[] values, int count) throws IOException {
    if (file == null) {
      file = scratch.newFile();
    }
    ByteBuffer block = ByteBuffer.allocate(Math.min(count, WRITE_BLOCK) * Long.BYTES);
    block.order(ByteOrder.LITTLE_ENDIAN);
    for (int from = 0; from < count; from += WRITE_BLOCK) {
      int length = Math.min(WRITE_BLOCK, count - from);
      block.asLongBuffer().put(values, from, length);
      file.output.writeBytes(block.array(), length * Long.BYTES);
    }
    written += count;
  }
}
