package dev.rabinkarp.repeats.internal.shared;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.IOSupplier;

/**
 * The documents of a segment that may share a k-gram with a text, and the ranges of their bytes
 * that hold every such k-gram whole.
 */
final class CandidateBlocks extends DocIdSetIterator {
  private static final Nominations UNKNOWN = new Nominations(0);

  private final IOSupplier<Nominations> nominate;
  private final long cost;
  private Nominations nominations = UNKNOWN;
  private int doc = -1;
  private int run;
  private boolean pending;
  private int from;
  private int to;

  /** Leaves all work to the first move, where a search can be interrupted and may never get. */
  CandidateBlocks(IOSupplier<Nominations> nominate, long cost) {
    this.nominate = nominate;
    this.cost = cost;
  }

  @Override
  public int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public int advance(int target) throws IOException {
    if (doc < 0) {
      nominations = nominate.get();
    }
    doc = target < nominations.docs.length() ? nominations.docs.nextSetBit(target) : NO_MORE_DOCS;
    run = nominations.firstRun(doc, run);
    pending = true;
    return doc;
  }

  @Override
  public long cost() {
    return cost;
  }

  /**
   * Moves to the document's next range, which does not touch the last, if there is one.
   *
   * @param reach the most bytes that a k-gram has
   */
  boolean nextRange(int reach) {
    if (nominations.wholeDocs.get(doc)) {
      boolean first = pending;
      pending = false;
      from = 0;
      to = Integer.MAX_VALUE;
      return first;
    } else if (!nominations.isRunOf(run, doc)) {
      return false;
    }
    from = (int) Math.max(0, nominations.start(run) - reach);
    to = from;
    do {
      to = (int) Math.max(to, Math.min(Integer.MAX_VALUE, nominations.end(run++) + reach));
    } while (nominations.isRunOf(run, doc) && nominations.start(run) - reach <= to);
    return true;
  }

  int from() {
    return from;
  }

  /** Returns the end of the range, which may lie past the text. */
  int to() {
    return to;
  }
}
