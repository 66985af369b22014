package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;

/**
 * One thread's view of the documents in a {@link CorpusCopy}, numbered from 0 by their <i>ord</i>.
 */
public final class DocumentTable {
  private static final int ROW = 2;

  private final Longs rows;
  private int found;
  private long foundStart;
  private long foundEnd;

  DocumentTable(Longs rows) {
    this.rows = rows;
  }

  public static void add(Tape rows, long start, int id, int characters) throws IOException {
    rows.add(start);
    rows.add((long) id << Integer.SIZE | characters);
  }

  public int size() {
    return (int) (rows.size() / ROW);
  }

  /** Returns the position at which a document starts. */
  public long start(int ord) throws IOException {
    return rows.pick((long) ord * ROW);
  }

  /** Returns a position after a document, and not after the start of the next. */
  public long end(int ord) throws IOException {
    return ord + 1 < size() ? start(ord + 1) : Long.MAX_VALUE;
  }

  /** Returns a document's id, which is negative in a reference corpus. */
  public int id(int ord) throws IOException {
    return (int) (rows.pick((long) ord * ROW + 1) >>> Integer.SIZE);
  }

  /** Returns the number of code points in a document's values. */
  public int characters(int ord) throws IOException {
    return (int) rows.pick((long) ord * ROW + 1);
  }

  /** Returns the document that holds {@code position}. */
  public int ordAt(long position) throws IOException {
    if (position < foundStart || position >= foundEnd) {
      found = (int) rows.firstRowAbove(position, ROW, 0, size()) - 1;
      foundStart = start(found);
      foundEnd = end(found);
    }
    return found;
  }

  /**
   * Returns the ord of the document with an id, given that ids rise from {@code first} on, or -1.
   */
  public int ordOf(int id, int first) throws IOException {
    int low = first;
    // Ids that count from 0 need no search.
    int high = (int) Math.min(size() - 1, (long) first + id);
    for (int ord = high; low <= high; ord = (low + high) >>> 1) {
      if (id(ord) == id) {
        return ord;
      } else if (id(ord) < id) {
        low = ord + 1;
      } else {
        high = ord - 1;
      }
    }
    return -1;
  }
}
