package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.PairMerger;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * For each two documents, the text of one that lies in k-grams which the other holds. Once found,
 * it is a cursor over those pairs, in order, and within each over the ranges.
 */
public final class SharedRanges {
  private static final int ORD_BITS = 31;
  private static final int LENGTH_BITS = 23;
  private static final int MAX_LENGTH = (1 << LENGTH_BITS) - 1;

  /** The marks of all shared text, however many documents hold it. */
  public final Marks marks;

  private final Job job;
  private final CorpusCopy corpus;
  private final List<Holders> holders = new ArrayList<>();
  private final PairMerger sorted;
  private long key = -1;
  private long start;
  private long end;

  /**
   * Finds the ranges.
   *
   * @param scope one that needs two documents
   * @param mutual whether a pair has the ranges of both its documents, and not only of the first
   * @param share as for {@link Job#run}
   */
  public SharedRanges(
      Job job, CorpusCopy corpus, Scope scope, int k, int maxHolders, boolean mutual, double share)
      throws IOException {
    this.job = job;
    this.corpus = corpus;
    this.marks = new Marks(job, corpus, scope);
    PairShuffle shuffle = new PairShuffle(job);
    List<Joiner> joiners = new ArrayList<>();
    List<GramSearch.Visitor> visitors = new ArrayList<>();
    for (Worker worker : job.workers()) {
      Joiner joiner = new Joiner(shuffle.sorterOf(worker), mutual);
      Holders lists = new Holders(corpus, scope, maxHolders, worker, joiner);
      GramSearch.Visitor marker = marks.visitors().get(worker.index);
      joiners.add(joiner);
      holders.add(lists);
      visitors.add(
          bucket -> {
            marker.visit(bucket);
            lists.visit(bucket);
          });
    }
    new GramSearch(job, corpus, scope, k, true).run(share, visitors);
    for (Joiner joiner : joiners) {
      joiner.flush();
    }
    this.sorted = shuffle.merge();
  }

  /** Returns a cursor over the text in k-grams that have more than the most holders. */
  public MarkedDocuments common() throws IOException {
    List<Tape> tapes = new ArrayList<>();
    for (Holders each : holders) {
      tapes.add(each.common.finish());
    }
    return new MarkedDocuments(job, corpus, tapes);
  }

  /** Returns the first ord of the next pair, once the current one's ranges are read, or -1. */
  public int peekFirst() {
    return sorted.exhausted() ? -1 : (int) (sorted.key() >>> ORD_BITS);
  }

  /** Moves to the next pair, which there must be, and returns its second ord. */
  public int nextPair() {
    key = sorted.key();
    return (int) key & Integer.MAX_VALUE;
  }

  /** Moves to the pair's next range, if there is one that starts before {@code limit}. */
  public boolean nextRange(long limit) throws IOException {
    if (!startsBy(limit - 1)) {
      return false;
    }
    start = sorted.value() >>> LENGTH_BITS;
    for (end = start; startsBy(end); sorted.advance()) {
      end = Math.max(end, (sorted.value() >>> LENGTH_BITS) + (sorted.value() & MAX_LENGTH));
      job.mainWorker().worked(Long.SIZE);
    }
    return true;
  }

  public long start() {
    return start;
  }

  public long end() {
    return end;
  }

  private boolean startsBy(long position) {
    return !sorted.exhausted() && sorted.key() == key && sorted.value() >>> LENGTH_BITS <= position;
  }

  /** Joins the overlapping ranges of a pair that come close together, to have fewer to sort. */
  private static final class Joiner implements Holders.Shares {
    private static final int SLOT_BITS = 9;

    private final PairSorter sorter;
    private final boolean mutual;
    private final long[] keys = new long[1 << SLOT_BITS];
    private final long[] starts = new long[1 << SLOT_BITS];
    private final long[] ends = new long[1 << SLOT_BITS];

    Joiner(PairSorter sorter, boolean mutual) {
      this.sorter = sorter;
      this.mutual = mutual;
    }

    @Override
    public void add(int ord, int holder, long start, long end) throws IOException {
      long key =
          mutual && holder < ord
              ? (long) holder << ORD_BITS | ord
              : (long) ord << ORD_BITS | holder;
      int slot = (holder * 0x9E3779B9) >>> -SLOT_BITS;
      if (keys[slot] == key && start >= starts[slot] && start <= ends[slot]) {
        ends[slot] = Math.max(ends[slot], end);
      } else {
        write(slot);
        keys[slot] = key;
        starts[slot] = start;
        ends[slot] = end;
      }
    }

    void flush() throws IOException {
      for (int slot = 0; slot < keys.length; slot++) {
        write(slot);
      }
    }

    private void write(int slot) throws IOException {
      for (long from = starts[slot]; from < ends[slot]; from += MAX_LENGTH) {
        sorter.add(keys[slot], from << LENGTH_BITS | Math.min(MAX_LENGTH, ends[slot] - from));
      }
    }
  }
}
