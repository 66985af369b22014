package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.layout.Candidates;
import java.util.Arrays;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.ArrayUtil;

/** A bounded list of ranges in documents, added in any order and rounded outwards. */
final class GatheredRanges implements Accountable {
  private static final int MAX_SIZE = 1 << 21;

  /** An entry packs a document, a first granule of text and a number of further ones. */
  private static final int GRANULE_SHIFT = 8;

  private static final int FIRST_BITS = 22;
  private static final int MAX_FIRST = (1 << FIRST_BITS) - 1;
  private static final int MORE_BITS = Integer.SIZE - FIRST_BITS;

  /** As the number of further granules: all of them. */
  private static final int UNBOUNDED = (1 << MORE_BITS) - 1;

  private long[] entries = new long[0];
  private int size;

  int size() {
    return size;
  }

  /** Adds a range, or returns false if the list is full. */
  boolean add(int doc, int from, int to) {
    if (size == MAX_SIZE) {
      return false;
    }
    int first = Math.min(MAX_FIRST, from >> GRANULE_SHIFT);
    int more = Math.min(UNBOUNDED, ((to - 1) >> GRANULE_SHIFT) - first);
    entries = ArrayUtil.grow(entries, size + 1);
    entries[size++] = ((long) doc << Integer.SIZE) | ((long) first << MORE_BITS) | more;
    return true;
  }

  /** Puts the ranges in order. Nothing may be added afterwards, and any thread may read them. */
  void finish() {
    Arrays.sort(entries, 0, size);
  }

  @Override
  public long ramBytesUsed() {
    return (long) Long.BYTES * entries.length;
  }

  Candidates candidates() {
    return new Candidates(size) {
      private int index;

      @Override
      public int advance(int target) {
        while (index < size && entries[index] >> Integer.SIZE < target) {
          index++;
        }
        doc = index < size ? (int) (entries[index] >> Integer.SIZE) : NO_MORE_DOCS;
        return doc;
      }

      @Override
      public boolean nextRange(int min) {
        for (; index < size && entries[index] >> Integer.SIZE == doc; index++) {
          int first = (int) entries[index] >>> MORE_BITS;
          int more = (int) entries[index] & UNBOUNDED;
          from = Math.max(min, first << GRANULE_SHIFT);
          to = more == UNBOUNDED ? END : (first + more + 1) << GRANULE_SHIFT;
          if (from < to) {
            return true;
          }
        }
        return false;
      }
    };
  }
}
