package dev.rabinkarp.search.internal;

import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;

/** A scorer over the documents that a two-phase iterator accepts. */
public abstract class TwoPhaseScorer extends PortableScorer {
  private final TwoPhaseIterator twoPhase;
  private final DocIdSetIterator iterator;

  /** Creates a scorer for {@code weight}. */
  protected TwoPhaseScorer(Weight weight, TwoPhaseIterator twoPhase) {
    super(weight);
    this.twoPhase = twoPhase;
    iterator = TwoPhaseIterator.asDocIdSetIterator(twoPhase);
  }

  @Override
  public final int docID() {
    return iterator.docID();
  }

  @Override
  public final DocIdSetIterator iterator() {
    return iterator;
  }

  @Override
  public final TwoPhaseIterator twoPhaseIterator() {
    return twoPhase;
  }
}
