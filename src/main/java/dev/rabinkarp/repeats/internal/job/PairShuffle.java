package dev.rabinkarp.repeats.internal.job;

import dev.rabinkarp.repeats.internal.spill.PairMerger;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Carries pairs from one parallel step to the next, so that pairs with one key reach one worker
 * together, ordered by value.
 */
public final class PairShuffle {
  private static final int MAX_PARTITIONS = 1024;

  /** One worker's reader, which is given ranges of keys. */
  public interface Reader extends PairMerger.Lookahead {
    void read(PairMerger pairs) throws IOException;
  }

  private final Job job;
  private final List<PairSorter> sorters = new ArrayList<>();

  public PairShuffle(Job job) {
    this.job = job;
    for (Worker worker : job.workers()) {
      sorters.add(worker.newSorter());
    }
  }

  /** Turns any long into a key, such that keys spread evenly. Different longs may share a key. */
  public static long spread(long value) {
    long mixed = (value ^ (value >>> 32)) * 0xD6E8FEB86659FD93L;
    return ((mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L) >>> 1;
  }

  /** Turns a non-negative long into a key that no other gets, such that keys spread evenly. */
  public static long spreadUniquely(long value) {
    return (value * 0x9E3779B97F4A7C15L) & Long.MAX_VALUE;
  }

  public PairSorter sorterOf(Worker worker) {
    return sorters.get(worker.index);
  }

  public long size() {
    return sorters.stream().mapToLong(PairSorter::size).sum();
  }

  /** Ends adding, and returns a cursor over all pairs. */
  public PairMerger merge() throws IOException {
    sort();
    return new PairMerger(sorters);
  }

  /**
   * Ends adding, reads all pairs with a reader for each worker, and discards them.
   *
   * @param share as for {@link Job#run}
   */
  public void drain(double share, List<? extends Reader> readers) throws IOException {
    sort();
    int partitions = (int) Math.min(MAX_PARTITIONS, 1 + size() / (job.grain() / 16));
    long width = Long.MAX_VALUE / partitions;
    job.run(
        partitions,
        share,
        (worker, i) -> {
          long lastKey = i == partitions - 1 ? Long.MAX_VALUE : (i + 1) * width - 1;
          Reader reader = readers.get(worker.index);
          reader.read(new PairMerger(sorters, i * width, lastKey, reader));
        });
    for (PairSorter sorter : sorters) {
      sorter.clear();
    }
    sorters.clear();
  }

  private void sort() throws IOException {
    if (size() > job.grain()) {
      job.run(sorters.size(), 0, (worker, i) -> sorters.get(i).sortAndShrink());
    } else {
      for (PairSorter sorter : sorters) {
        sorter.sortAndShrink();
      }
    }
  }
}
