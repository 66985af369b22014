package dev.rabinkarp.index.internal.terms;

import java.io.IOException;
import org.apache.lucene.index.PostingsEnum;
import org.jspecify.annotations.Nullable;

/**
 * The documents and blocks of a gram: the union of one term's postings and those of its rarer
 * variants, which are touched only where they occur.
 */
final class GramPostings {
  static final int NO_MORE_BLOCKS = Integer.MAX_VALUE;

  private final PostingsEnum postings;
  private final @Nullable GramPostings rarer;

  /** The current document of the union, and of this term alone. */
  private int doc = -1;

  private int ownDoc = -1;

  /** The document that {@code block} and {@code blocksLeft} belong to. */
  private int blockDoc = -1;

  private int block;
  private int blocksLeft;

  GramPostings(PostingsEnum postings, @Nullable GramPostings rarer) {
    this.postings = postings;
    this.rarer = rarer;
  }

  /** Moves to the first document from {@code target} on, unless it is there already. */
  int reach(int target) throws IOException {
    if (doc < target) {
      if (ownDoc < target) {
        ownDoc = ownDoc + 1 == target ? postings.nextDoc() : postings.advance(target);
      }
      doc = rarer == null ? ownDoc : Math.min(ownDoc, rarer.reach(target));
    }
    return doc;
  }

  /** Returns the first block of the current document from {@code target} on. */
  int reachBlock(int target) throws IOException {
    int first = rarer != null && rarer.doc == doc ? rarer.reachBlock(target) : NO_MORE_BLOCKS;
    if (ownDoc != doc) {
      return first;
    }
    if (blockDoc != doc) {
      blockDoc = doc;
      blocksLeft = postings.freq();
      block = -1;
    }
    while (block < target) {
      block = blocksLeft-- > 0 ? postings.nextPosition() : NO_MORE_BLOCKS;
    }
    return Math.min(first, block);
  }
}
