package dev.rabinkarp.repeats;

import java.io.IOException;
import org.apache.lucene.store.RandomAccessInput;
import org.jspecify.annotations.Nullable;

/** One thread's view of a list of longs that lies in an array or in a file. */
final class Longs {
  private final long[] array;
  private final @Nullable RandomAccessInput file;
  private final long size;

  Longs(long[] array, int size) {
    this.array = array;
    this.file = null;
    this.size = size;
  }

  Longs(RandomAccessInput file, long size) {
    this.array = new long[0];
    this.file = file;
    this.size = size;
  }

  long size() {
    return size;
  }

  long get(long index) throws IOException {
    return file == null ? array[(int) index] : file.readLong(index * Long.BYTES);
  }

  /**
   * Takes the list for rows of {@code width} longs, sorted by their first, and returns the first
   * row from {@code from} that starts above {@code value}, or else {@code to}.
   */
  long firstRowAbove(long value, int width, long from, long to) throws IOException {
    long low = from;
    long high = to;
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (get(middle * width) > value) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }
}
