package dev.rabinkarp.search.internal.set;

import static dev.rabinkarp.search.internal.set.LiteralSet.NONE;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Finds the keys of a {@link LiteralSet} in a stretch of bytes. Fingerprints nominate a key and a
 * place, and comparing decides. Once that has cost more than a fixed multiple of the text and the
 * keys, as it does on periodic text, a {@link SetAutomaton} takes over.
 */
final class SetFinder {
  private static final int WORK_PER_BYTE = 512;
  private static final int WORK_PER_ENTRY = 32;

  /** What a listener returns to end the search. */
  private static final int STOP = Integer.MAX_VALUE;

  /** Learns of keys in the text, in no certain order. */
  interface Listener {
    /** Returns a place behind {@code start} to hear of nothing before it, or else to go on. */
    int found(int id, int start) throws IOException;
  }

  private final SetPattern pattern;
  private final LiteralSet set;
  private final WorkMeter meter;
  private @Nullable SetTables tables;
  private @Nullable SetAutomaton automaton;

  /** The bytes that may still be compared before the shared allowance is drawn on. */
  private long credit;

  /** By distance from the start of the stretch: the longest string that starts there. */
  private int[] found = {};

  private boolean any;
  private final Listener stopAtFirst =
      (id, start) -> {
        any = true;
        return STOP;
      };

  SetFinder(SetPattern pattern, LiteralSet set, WorkMeter meter) {
    this.pattern = pattern;
    this.set = set;
    this.meter = meter;
  }

  /** Returns whether a key lies in the stretch. */
  boolean findAny(byte[] text, int from, int to) throws IOException {
    any = false;
    find(text, from, to, stopAtFirst);
    return any;
  }

  /** Reports at least the longest key at each place that the listener does not skip. */
  void find(byte[] text, int from, int to, Listener listener) throws IOException {
    if (!compare(text, from, to, listener)) {
      int[] longest = run(text, from, to);
      for (int at = from; at < to; ) {
        int id = longest[at - from];
        at = id == NONE ? at + 1 : Math.max(at + 1, listener.found(id, at));
      }
    }
  }

  /**
   * Returns, by distance from {@code from}, the longest string that starts there and ends by {@code
   * to}, or {@link LiteralSet#NONE}. The array is valid until the next call.
   */
  int[] findAll(byte[] text, int from, int to) throws IOException {
    found = ArrayUtil.growNoCopy(found, to - from);
    Arrays.fill(found, 0, to - from, NONE);
    Listener longest =
        (id, start) -> {
          // Of two strings that start at one place, the longer has the higher number.
          found[start - from] = Math.max(found[start - from], id);
          return start;
        };
    return compare(text, from, to, longest) ? found : run(text, from, to);
  }

  /** Runs the automaton, to the same effect as {@link #findAll}. */
  private int[] run(byte[] text, int from, int to) throws IOException {
    if (automaton == null) {
      automaton = pattern.automaton(meter);
    }
    found = ArrayUtil.growNoCopy(found, to - from);
    automaton.findAll(text, from, to, found, meter);
    return found;
  }

  /** Returns false if the credit has run out, and the stretch is left to the automaton. */
  private boolean compare(byte[] text, int from, int to, Listener listener) throws IOException {
    if (automaton != null) {
      return false;
    }
    if (tables == null) {
      tables = pattern.tables(meter);
    }
    credit += (long) WORK_PER_BYTE * (to - from);
    for (WindowTable table : tables.byLength) {
      int last = to - table.window;
      int least = from;
      int at = table.nextSuspect(text, from + table.stride - 1, last);
      while (at <= last) {
        int wanted = compareAt(table, text, least, at, to, listener);
        if (wanted == STOP) {
          return true;
        }
        if (credit < 0) {
          if (!tables.overdraw(-credit)) {
            return false;
          }
          credit = 0;
        }
        at = table.nextSuspect(text, table.stride + (wanted > least ? wanted - 1 : at), last);
        least = wanted;
      }
    }
    return true;
  }

  /** Tries the keys that have the window {@code at}, and returns the first start still wanted. */
  private int compareAt(
      WindowTable table, byte[] text, int least, int at, int to, Listener listener)
      throws IOException {
    long hash = table.hash(text, at);
    long work = 0;
    int wanted = least;
    int end = table.bucketEnd(hash);
    for (int entry = table.bucketStart(hash); entry < end && wanted == least; entry++) {
      work += WORK_PER_ENTRY;
      int start = at - table.offset(entry);
      if (table.hasFingerprint(entry, hash)
          && start >= least
          && start <= to - table.leastLength(entry)) {
        int id = table.id(entry);
        int agreed = set.commonPrefix(id, text, start, to);
        work += agreed;
        wanted = agreed == set.keys[id].length ? report(id, start, least, listener) : least;
      }
    }
    PrefixTable crowd = table.crowd;
    int offsets = table.crowdOffsets(hash);
    for (; offsets != 0 && crowd != null && wanted == least; offsets &= offsets - 1) {
      int start = at - Integer.numberOfTrailingZeros(offsets);
      if (start >= least && start <= to - crowd.shortest()) {
        long result = crowd.longestAt(text, start, to);
        work += result >>> Integer.SIZE;
        wanted = (int) result == NONE ? least : report((int) result, start, least, listener);
      }
    }
    credit -= work;
    meter.spend(work / 4);
    return wanted;
  }

  private static int report(int id, int start, int least, Listener listener) throws IOException {
    int wanted = listener.found(id, start);
    return wanted > start ? wanted : least;
  }
}
