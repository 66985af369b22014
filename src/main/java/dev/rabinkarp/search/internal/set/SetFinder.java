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

  private final SetPattern pattern;
  private final LiteralSet set;
  private final WorkMeter meter;
  private @Nullable SetTables tables;
  private @Nullable SetAutomaton automaton;

  /** The bytes that may still be compared. While it is negative, the automaton takes over. */
  private long credit;

  /** By distance from the start of the stretch: the longest string that starts there. */
  private int[] found = {};

  SetFinder(SetPattern pattern, LiteralSet set, WorkMeter meter) {
    this.pattern = pattern;
    this.set = set;
    this.meter = meter;
  }

  /** Returns whether a key lies in the stretch. */
  boolean findAny(byte[] text, int from, int to) throws IOException {
    if (automaton == null) {
      boolean any = compare(text, from, to, true);
      if (any || credit >= 0) {
        return any;
      }
    }
    return Arrays.stream(findAll(text, from, to), 0, to - from).anyMatch(id -> id != NONE);
  }

  /**
   * Returns, by distance from {@code from}, the longest string that starts there and ends by {@code
   * to}, or {@link LiteralSet#NONE}. The array is valid until the next call.
   */
  int[] findAll(byte[] text, int from, int to) throws IOException {
    found = ArrayUtil.growNoCopy(found, to - from);
    if (automaton == null && credit >= 0) {
      Arrays.fill(found, 0, to - from, NONE);
      compare(text, from, to, false);
    }
    if (automaton == null && credit < 0) {
      automaton = pattern.automaton(meter);
    }
    if (automaton != null) {
      automaton.findAll(text, from, to, found, meter);
    }
    return found;
  }

  /** Stops at the first key if that is {@code enough}, and says so; or when the credit runs out. */
  private boolean compare(byte[] text, int from, int to, boolean enough) throws IOException {
    if (tables == null) {
      tables = pattern.tables(meter);
    }
    credit += (long) WORK_PER_BYTE * (to - from);
    for (WindowTable table : tables.byLength) {
      int last = to - table.window;
      int at = table.nextSuspect(text, from + table.stride - 1, last);
      for (; at <= last && credit >= 0; at = table.nextSuspect(text, at + table.stride, last)) {
        if (compareAt(table, text, from, at, to, enough)) {
          return true;
        }
        if (credit < 0 && tables.overdraw(-credit)) {
          credit = 0;
        }
      }
    }
    return false;
  }

  private boolean compareAt(
      WindowTable table, byte[] text, int from, int at, int to, boolean enough) throws IOException {
    long hash = table.hash(text, at);
    long work = 0;
    for (int entry = table.bucketStart(hash), end = table.bucketEnd(hash); entry < end; entry++) {
      work += WORK_PER_ENTRY;
      int start = at - table.offset(entry);
      if (table.hasFingerprint(entry, hash)
          && start >= from
          && start <= to - table.leastLength(entry)) {
        int id = table.id(entry);
        int agreed = set.commonPrefix(id, text, start, to);
        work += agreed;
        if (agreed == set.keys[id].length) {
          if (enough) {
            return true;
          }
          note(id, start - from);
        }
      }
    }
    PrefixTable crowd = table.crowd;
    for (int bits = table.crowdOffsets(hash); bits != 0 && crowd != null; bits &= bits - 1) {
      int start = at - Integer.numberOfTrailingZeros(bits);
      if (start >= from && start <= to - crowd.shortest()) {
        long result = crowd.longestAt(text, start, to);
        work += result >>> Integer.SIZE;
        if ((int) result != NONE) {
          if (enough) {
            return true;
          }
          note((int) result, start - from);
        }
      }
    }
    credit -= work;
    meter.spend(work / 4);
    return false;
  }

  /** Of two strings that start at one place, the longer has the higher number. */
  private void note(int id, int place) {
    found[place] = Math.max(found[place], id);
  }
}
