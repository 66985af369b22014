package dev.rabinkarp.repeats.internal.spill;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A cursor over the pairs of some sorters, by key and then by value. It starts on the first. */
public final class PairMerger {
  private static final int BATCH = 128;

  /** Sees pairs a little before the cursor does. */
  public interface Lookahead {
    void see(long[] keys, long[] values, int count) throws IOException;
  }

  private final Lookahead lookahead;
  private final long[] keys = new long[BATCH];
  private final long[] values = new long[BATCH];
  private int batchSize;
  private int current;
  private final Run[] heap;
  private int heapSize;

  public PairMerger(List<PairSorter> sorters) throws IOException {
    this(sorters, 0, Long.MAX_VALUE, (batchKeys, batchValues, count) -> {});
  }

  /** Reads only the keys from {@code firstKey} to {@code lastKey}, both included. */
  public PairMerger(List<PairSorter> sorters, long firstKey, long lastKey, Lookahead lookahead)
      throws IOException {
    this.lookahead = lookahead;
    List<Run> runs = new ArrayList<>();
    for (PairSorter sorter : sorters) {
      Longs pairs = sorter.read();
      for (long start = 0; start < sorter.size(); start += sorter.runSize()) {
        long end = Math.min(sorter.size(), start + sorter.runSize());
        long from = pairs.firstRowAbove(firstKey - 1, 2, start, end);
        Run run = new Run(pairs.fork(), from, pairs.firstRowAbove(lastKey, 2, from, end));
        if (run.advance()) {
          runs.add(run);
        }
      }
    }
    heap = runs.toArray(new Run[0]);
    heapSize = heap.length;
    for (int i = heapSize / 2 - 1; i >= 0; i--) {
      siftDown(i);
    }
    fillBatch();
  }

  public boolean exhausted() {
    return batchSize == 0;
  }

  public long key() {
    return keys[current];
  }

  public long value() {
    return values[current];
  }

  public void advance() throws IOException {
    if (++current == batchSize) {
      fillBatch();
    }
  }

  private void fillBatch() throws IOException {
    int count = 0;
    for (; count < BATCH && heapSize > 0; count++) {
      Run least = heap[0];
      keys[count] = least.key;
      values[count] = least.value;
      if (!least.advance()) {
        heap[0] = heap[--heapSize];
      }
      siftDown(0);
    }
    current = 0;
    batchSize = count;
    lookahead.see(keys, values, count);
  }

  private void siftDown(int start) {
    Run run = heap[start];
    int at = start;
    for (int child = 2 * at + 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && heap[child + 1].precedes(heap[child])) {
        child++;
      }
      if (!heap[child].precedes(run)) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = run;
  }

  private static final class Run {
    private final Longs pairs;
    private final long end;
    private long next;
    long key;
    long value;

    Run(Longs pairs, long from, long to) {
      this.pairs = pairs;
      this.next = 2 * from;
      this.end = 2 * to;
    }

    boolean advance() throws IOException {
      if (next == end) {
        return false;
      }
      key = pairs.get(next++);
      value = pairs.get(next++);
      return true;
    }

    boolean precedes(Run other) {
      return key < other.key || (key == other.key && value < other.value);
    }
  }
}
