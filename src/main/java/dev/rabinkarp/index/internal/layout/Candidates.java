package dev.rabinkarp.index.internal.layout;

import java.io.IOException;
import org.apache.lucene.search.DocIdSetIterator;

/** The documents that may match, and in each the ranges of bytes at which a match may start. */
public abstract class Candidates extends DocIdSetIterator {
  /** The end of a range that runs to the end of the text. */
  public static final int END = Integer.MAX_VALUE;

  private final long cost;
  public int doc = -1;

  /** The current range; {@code to} is exclusive and may lie past the text. */
  public int from;

  public int to;

  public Candidates(long cost) {
    this.cost = cost;
  }

  /** Returns whether the index has proved that the current document matches. */
  public boolean isProven() {
    return false;
  }

  /**
   * Moves to the first range of the current document that starts at {@code min} or later, if any.
   * The first call for a document passes 0, and each later one at least the previous range's end.
   */
  public boolean nextRange(int min) throws IOException {
    from = min;
    to = END;
    return true;
  }

  /** Learns how deciding the current document went, for candidates that adapt to it. */
  public void verified(boolean matched, int textLength, long bytesRead) throws IOException {}

  @Override
  public final int docID() {
    return doc;
  }

  @Override
  public int nextDoc() throws IOException {
    return advance(doc + 1);
  }

  @Override
  public final long cost() {
    return cost;
  }

  /** Moves {@code docs} to {@code target} or beyond, unless it is there already. */
  public static int reach(DocIdSetIterator docs, int target) throws IOException {
    int current = docs.docID();
    return current >= target
        ? current
        : current + 1 == target ? docs.nextDoc() : docs.advance(target);
  }
}
