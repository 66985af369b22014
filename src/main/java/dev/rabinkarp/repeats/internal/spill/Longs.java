package dev.rabinkarp.repeats.internal.spill;

import java.io.IOException;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/** One thread's view of a list of longs that lies in an array or in a file. */
public final class Longs {
  private static final int WINDOW = 64;

  private final @Nullable IndexInput file;
  private final long size;

  /** The whole list, or the part of the file that was read last. */
  private final long[] window;

  private long windowStart;
  private int windowSize;

  Longs(long[] array, int size) {
    this.file = null;
    this.size = size;
    this.window = array;
    this.windowSize = size;
  }

  Longs(IndexInput file, long size) {
    this.file = file;
    this.size = size;
    this.window = new long[WINDOW];
  }

  /** Returns a view for the same thread that reads elsewhere in the list at the same time. */
  Longs fork() {
    return file == null ? this : new Longs(file, size);
  }

  public long size() {
    return size;
  }

  /** Returns a value, and reads ahead. */
  public long get(long index) throws IOException {
    if (file != null && !inWindow(index)) {
      int count = (int) Math.min(WINDOW, size - index);
      windowSize = 0;
      file.seek(index * Long.BYTES);
      file.readLongs(window, 0, count);
      windowStart = index;
      windowSize = count;
    }
    return window[(int) (index - windowStart)];
  }

  /** Returns a value whose neighbours are not wanted. */
  public long pick(long index) throws IOException {
    if (file == null) {
      return window[(int) index];
    }
    file.seek(index * Long.BYTES);
    return file.readLong();
  }

  /**
   * Takes the list for rows of {@code width} longs, sorted by their first, and returns the first
   * row from {@code from} that starts above {@code value}, or else {@code to}.
   */
  public long firstRowAbove(long value, int width, long from, long to) throws IOException {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (pick(middle * width) > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  private boolean inWindow(long index) {
    return index >= windowStart && index < windowStart + windowSize;
  }
}
