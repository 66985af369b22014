package dev.rabinkarp.repeats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** A cursor over the pairs of some sorters, by key and then by value. It starts on the first. */
final class PairMerger {
  private final Run[] heap;
  private int size;

  PairMerger(List<PairSorter> sorters) throws IOException {
    this(sorters, 0, Long.MAX_VALUE);
  }

  /** Reads only the keys from {@code firstKey} to {@code lastKey}, both included. */
  PairMerger(List<PairSorter> sorters, long firstKey, long lastKey) throws IOException {
    List<Run> runs = new ArrayList<>();
    for (PairSorter sorter : sorters) {
      Longs pairs = sorter.read();
      for (long start = 0; start < sorter.size(); start += sorter.runSize()) {
        long end = Math.min(sorter.size(), start + sorter.runSize());
        long from = pairs.firstRowAbove(firstKey - 1, 2, start, end);
        Run run = new Run(pairs, from, pairs.firstRowAbove(lastKey, 2, from, end));
        if (run.advance()) {
          runs.add(run);
        }
      }
    }
    heap = runs.toArray(new Run[0]);
    size = heap.length;
    for (int i = size / 2 - 1; i >= 0; i--) {
      siftDown(i);
    }
  }

  boolean exhausted() {
    return size == 0;
  }

  long key() {
    return heap[0].key;
  }

  long value() {
    return heap[0].value;
  }

  void advance() throws IOException {
    if (!heap[0].advance()) {
      heap[0] = heap[--size];
    }
    siftDown(0);
  }

  private void siftDown(int start) {
    Run run = heap[start];
    int at = start;
    for (int child = 2 * at + 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size && heap[child + 1].precedes(heap[child])) {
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
