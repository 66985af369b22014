package dev.rabinkarp.repeats.internal.spill;

import java.io.IOException;
import java.util.Arrays;

/**
 * Collects pairs of non-negative longs as sorted runs, in memory while they fit, for a {@link
 * PairMerger} to read. Lucene's OfflineSorter does the same for byte strings, but cannot hand
 * ranges of keys to several threads.
 */
public final class PairSorter {
  private static final int MIN_CAPACITY = 64;

  private final Tape runs;
  private final int capacity;
  private PairRadixSort sort = new PairRadixSort();
  private long[] buffer = new long[MIN_CAPACITY];
  private int buffered;

  public PairSorter(Scratch scratch, long memory) {
    this.runs = new Tape(scratch, 0);
    // Half of the memory is the radix sort's.
    this.capacity = (int) Math.max(MIN_CAPACITY, Math.min(1 << 26, memory / 2 / Long.BYTES) & ~1L);
  }

  public void add(long key, long value) throws IOException {
    if (buffered == buffer.length) {
      makeRoom();
    }
    buffer[buffered] = key;
    buffer[buffered + 1] = value;
    buffered += 2;
  }

  /** Returns the number of pairs. */
  public long size() {
    return (runs.size() + buffered) / 2;
  }

  /** Returns the number of pairs in each run but the last. */
  public int runSize() {
    return capacity / 2;
  }

  /** Ends adding. */
  public void sort() throws IOException {
    if (runs.size() == 0) {
      sort.sort(buffer, buffered);
    } else {
      spill();
    }
  }

  /** Ends adding, and gives up the memory that only adding needs. */
  public void sortAndShrink() throws IOException {
    sort();
    sort = new PairRadixSort();
    if (buffered == 0) {
      buffer = new long[MIN_CAPACITY];
    }
  }

  /** Returns the calling thread's view of the runs, in which keys and values alternate. */
  public Longs read() throws IOException {
    return runs.size() == 0 ? new Longs(buffer, buffered) : runs.read();
  }

  public void clear() throws IOException {
    buffered = 0;
    runs.clear();
  }

  private void makeRoom() throws IOException {
    if (buffer.length < capacity) {
      buffer = Arrays.copyOf(buffer, Math.min(capacity, 2 * buffer.length));
    } else {
      spill();
    }
  }

  private void spill() throws IOException {
    sort.sort(buffer, buffered);
    runs.addToFile(buffer, buffered);
    buffered = 0;
  }
}
