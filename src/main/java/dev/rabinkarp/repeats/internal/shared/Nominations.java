package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.FixedBitSet;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The documents of a segment that may have a piece of a text, and the blocks of their bytes in
 * which it may start. Immutable once filled.
 */
final class Nominations implements Accountable {
  private static final int BLOCK_SHIFT = 7;

  // A run of blocks is its document, its first block and the number of further ones.
  private static final int BLOCK_BITS = 22;
  private static final int COUNT_BITS = 10;

  /** The documents that have a run, or are nominated whole. */
  final FixedBitSet docs;

  final FixedBitSet wholeDocs;
  private long[] runs = new long[64];
  private int size;

  Nominations(int maxDoc) {
    docs = new FixedBitSet(maxDoc);
    wholeDocs = new FixedBitSet(maxDoc);
  }

  /** Adds the candidates of some plans until the budget is exceeded, and returns what it spent. */
  double add(List<Plan> plans, double budget, WorkMeter meter) throws IOException {
    double spent = 0;
    for (int i = 0; i < plans.size() && spent <= budget; i++) {
      Candidates candidates = plans.get(i).open(true, meter);
      for (int doc; spent <= budget && (doc = candidates.nextDoc()) != Candidates.NO_MORE_DOCS; ) {
        int steps = 1;
        for (int min = 0; !wholeDocs.get(doc) && candidates.nextRange(min); min = candidates.to) {
          add(doc, candidates.from, candidates.to);
          steps++;
          meter.spend(ProbePlanner.POSTING);
        }
        meter.spend(ProbePlanner.POSTING);
        spent += (double) steps * ProbePlanner.POSTING;
      }
    }
    return spent;
  }

  private void add(int doc, int from, int to) {
    int first = from >>> BLOCK_SHIFT;
    int further = Math.max(0, ((to - 1) >>> BLOCK_SHIFT) - first);
    if (further >= 1 << COUNT_BITS || first >= 1 << BLOCK_BITS) {
      wholeDocs.set(doc);
      return;
    }
    if (size == runs.length) {
      compact();
      runs = ArrayUtil.grow(runs, 4 * size);
    }
    runs[size++] = ((long) doc << BLOCK_BITS | first) << COUNT_BITS | further;
    docs.set(doc);
  }

  /** Ends adding. */
  Nominations finish() {
    docs.or(wholeDocs);
    compact();
    return this;
  }

  private void compact() {
    Arrays.sort(runs, 0, size);
    int distinct = 0;
    for (int i = 0; i < size; i++) {
      if (i == 0 || runs[i] != runs[distinct - 1]) {
        runs[distinct++] = runs[i];
      }
    }
    size = distinct;
  }

  /** Returns the number of a document's first run, which is not before {@code from}. */
  int firstRun(int doc, int from) {
    int found = Arrays.binarySearch(runs, from, size, (long) doc << (BLOCK_BITS + COUNT_BITS));
    return found < 0 ? -found - 1 : found;
  }

  boolean isRunOf(int run, int doc) {
    return run < size && runs[run] >>> (BLOCK_BITS + COUNT_BITS) == doc;
  }

  long start(int run) {
    return ((runs[run] >>> COUNT_BITS) & ((1 << BLOCK_BITS) - 1)) << BLOCK_SHIFT;
  }

  long end(int run) {
    return start(run) + (((runs[run] & ((1 << COUNT_BITS) - 1)) + 1) << BLOCK_SHIFT);
  }

  @Override
  public long ramBytesUsed() {
    return 2 * docs.ramBytesUsed() + RamUsageEstimator.sizeOf(runs);
  }
}
