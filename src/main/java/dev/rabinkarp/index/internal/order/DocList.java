package dev.rabinkarp.index.internal.order;

import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.LongValues;
import org.jspecify.annotations.Nullable;

/** The rising documents in a range of a list, as the postings of a keyword. */
public final class DocList extends PostingsEnum {
  private final LongValues docs;
  private final long from;
  private final long to;
  private long index;
  private int doc = -1;

  /** Starts before the entry {@code from}, and ends before {@code to}. */
  public DocList(LongValues docs, long from, long to) {
    this.docs = docs;
    this.from = from;
    this.to = to;
    index = from - 1;
  }

  /** Returns the current document's place in the list. */
  long index() {
    return index;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() {
    return moveTo(index + 1);
  }

  @Override
  public int advance(int target) {
    // Documents are distinct, so the target is at most as many places ahead as it is documents.
    long bound = Math.min(to, index + Math.max(1, (long) target - doc));
    if (bound < to && docs.get(bound) == target) {
      return moveTo(bound);
    }
    long low = index + 1;
    long high = low;
    for (long step = 1; high < bound && docs.get(high) < target; step *= 2) {
      low = high + 1;
      high = Math.min(bound, high + step);
    }
    while (low < high) {
      long middle = (low + high) >>> 1;
      if (docs.get(middle) < target) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return moveTo(low);
  }

  private int moveTo(long place) {
    index = Math.min(place, to);
    doc = index < to ? (int) docs.get(index) : NO_MORE_DOCS;
    return doc;
  }

  @Override
  public long cost() {
    return to - from;
  }

  @Override
  public int freq() {
    return 1;
  }

  @Override
  public int nextPosition() {
    return -1;
  }

  @Override
  public int startOffset() {
    return -1;
  }

  @Override
  public int endOffset() {
    return -1;
  }

  @Override
  public @Nullable BytesRef getPayload() {
    return null;
  }
}
