package dev.rabinkarp.search;

import static dev.rabinkarp.search.LiteralSet.NONE;

import dev.rabinkarp.search.internal.WorkMeter;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.util.ArrayUtil;
import org.jspecify.annotations.Nullable;

/**
 * Finds the places in a stretch of bytes at which keys of a {@link LiteralSet} start, in order, and
 * the longest key at each.
 *
 * <p>Fingerprints nominate places, and a binary search among the keys with that head decides. Once
 * comparing has cost more than a fixed multiple of the text and the keys, as it does on periodic
 * text, a {@link SetAutomaton} takes over.
 */
final class SetFinder {
  private static final int WORK_PER_BYTE = 256;
  private static final int WORK_PER_LOOK_UP = 64;
  private static final int EXHAUSTED = Integer.MAX_VALUE;

  private final SetPattern pattern;
  private final LiteralSet set;
  private final WindowTable[] tables;
  private final WorkMeter meter;

  /** By table: its next place, and the longest of its strings there. */
  private final int[] places;

  private final int[] ids;

  /** The bytes that may still be compared before the automaton takes over. */
  private long credit;

  private @Nullable SetAutomaton automaton;
  private int[] automatonIds = {};

  private byte[] text = {};
  private int from;
  private int startLimit;
  private int to;

  /** The current place in the array, and the longest string there. */
  int start;

  int longest;

  SetFinder(SetPattern pattern, LiteralSet set, WorkMeter meter) {
    this.pattern = pattern;
    this.set = set;
    this.meter = meter;
    tables = pattern.tables();
    places = new int[tables.length];
    ids = new int[tables.length];
    credit = WORK_PER_BYTE * set.totalLength;
  }

  /** Starts over on the keys that start before {@code startLimit} and end by {@code to}. */
  void reset(byte[] text, int from, int startLimit, int to) throws IOException {
    this.text = text;
    this.from = from;
    this.startLimit = startLimit;
    this.to = to;
    start = from - 1;
    credit += (long) WORK_PER_BYTE * (to - from);
    Arrays.fill(places, start);
    if (automaton != null) {
      runAutomaton();
    }
  }

  /** Moves to the next place, if there is one. */
  boolean next() throws IOException {
    if (automaton == null) {
      int first = EXHAUSTED;
      for (int i = 0; i < tables.length; i++) {
        if (places[i] <= start) {
          places[i] = find(i, start + 1);
        }
        if (places[i] < first || (places[i] == first && ids[i] > longest)) {
          first = places[i];
          longest = ids[i];
        }
      }
      if (credit >= 0) {
        start = Math.min(first, startLimit);
        return first != EXHAUSTED;
      }
      runAutomaton();
    }
    while (++start < startLimit) {
      longest = automatonIds[start - from];
      if (longest != NONE) {
        return true;
      }
    }
    return false;
  }

  private void runAutomaton() throws IOException {
    if (automaton == null) {
      automaton = pattern.automaton(meter);
    }
    automatonIds = ArrayUtil.growNoCopy(automatonIds, to - from);
    automaton.findAll(text, from, to, automatonIds, meter);
  }

  /** Returns the next place of one table's strings; anything at all if the credit runs out. */
  private int find(int index, int first) throws IOException {
    WindowTable table = tables[index];
    int lastStart = Math.min(startLimit - 1, to - table.head);
    int lastSuspect = Math.min(lastStart + table.stride - 1, to - table.window);
    int suspect = table.nextSuspect(text, first + table.stride - 1, lastSuspect);
    while (suspect <= lastSuspect && credit >= 0) {
      for (int at = suspect - table.stride + 1; at <= Math.min(suspect, lastStart); at++) {
        ids[index] = longestAt(table, at);
        if (ids[index] != NONE) {
          return at;
        }
      }
      suspect = table.nextSuspect(text, suspect + table.stride, lastSuspect);
    }
    return EXHAUSTED;
  }

  private int longestAt(WindowTable table, int at) throws IOException {
    for (int slot = table.nextSlot(text, at, -1);
        slot >= 0;
        slot = table.nextSlot(text, at, slot)) {
      int floor = set.floor(table.groupStart(slot), table.groupEnd(slot), text, at, to);
      // The key above may have agreed with the text for longer than the key below.
      int above = floor == NONE ? table.groupStart(slot) : floor + 1;
      int agreed = floor == NONE ? 0 : set.commonPrefix(floor, text, at, to);
      int compared =
          above < table.groupEnd(slot) && set.keys[above].length > WORK_PER_BYTE
              ? Math.max(agreed, set.commonPrefix(above, text, at, to))
              : agreed;
      credit -= compared;
      meter.spend(WORK_PER_LOOK_UP + compared / Long.BYTES);
      int id = set.prefixOf(floor, agreed);
      if (id != NONE && set.keys[id].length >= table.head) {
        return id;
      }
    }
    return NONE;
  }
}
