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

  /** Returns a document's id in the top-level reader. */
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
}
