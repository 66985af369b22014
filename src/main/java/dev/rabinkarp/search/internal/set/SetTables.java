package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.apache.lucene.util.Accountable;

/** The tables for all strings of a {@link LiteralSet} but the empty one. Thread-safe. */
final class SetTables implements Accountable {
  /** Each table takes the strings from one of these lengths up to the next. */
  private static final int[] LENGTHS = {1, 2, 4, 8, 16, Integer.MAX_VALUE};

  /** What building a {@link SetAutomaton} costs for each byte of the keys, in bytes compared. */
  private static final int AUTOMATON_WORK = 256;

  final WindowTable[] byLength;

  /** Shared by all segments, hits and searches, so that the automaton is put off only once. */
  private final AtomicLong allowance;

  SetTables(LiteralSet set, WorkMeter meter) throws IOException {
    List<WindowTable> tables = new ArrayList<>();
    int[] ids = new int[set.size()];
    for (int i = 1; i < LENGTHS.length; i++) {
      meter.spend(set.size());
      int count = 0;
      int shortest = Integer.MAX_VALUE;
      for (int id = 0; id < set.size(); id++) {
        int length = set.keys[id].length;
        if (length >= LENGTHS[i - 1] && length < LENGTHS[i]) {
          ids[count++] = id;
          shortest = Math.min(shortest, length);
        }
      }
      if (count > 0) {
        tables.add(new WindowTable(set, Arrays.copyOf(ids, count), shortest, meter));
      }
    }
    byLength = tables.toArray(new WindowTable[0]);
    allowance = new AtomicLong(AUTOMATON_WORK * set.totalLength);
  }

  /** Estimates, from above, the bytes that the tables will take. */
  static long ramBytesFor(LiteralSet set) {
    long bytes = 0;
    int[] counts = new int[LENGTHS.length];
    int[] shortest = LENGTHS.clone();
    for (byte[] key : set.keys) {
      int table = Math.min(LENGTHS.length - 1, 32 - Integer.numberOfLeadingZeros(key.length));
      counts[table]++;
      shortest[table] = Math.min(shortest[table], key.length);
    }
    for (int i = 1; i < counts.length; i++) {
      bytes += counts[i] == 0 ? 0 : WindowTable.ramBytesFor(counts[i], shortest[i]);
    }
    return bytes;
  }

  /** Covers work beyond what the text has earned, unless the automaton has become cheaper. */
  boolean overdraw(long work) {
    return allowance.addAndGet(-work) >= 0;
  }

  @Override
  public long ramBytesUsed() {
    return Arrays.stream(byLength).mapToLong(WindowTable::ramBytesUsed).sum();
  }
}
