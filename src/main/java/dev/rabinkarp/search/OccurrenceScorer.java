package dev.rabinkarp.search;

import dev.rabinkarp.search.internal.PortableScorer;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;

/** Scores the documents of a matcher that counts occurrences. */
final class OccurrenceScorer extends PortableScorer {
  private final SegmentMatcher matcher;
  private final DocIdSetIterator iterator;
  private final Ranking ranking;

  OccurrenceScorer(Weight weight, SegmentMatcher matcher, Ranking ranking) {
    super(weight);
    this.matcher = matcher;
    this.ranking = ranking;
    iterator = TwoPhaseIterator.asDocIdSetIterator(matcher);
  }

  @Override
  public int docID() {
    return iterator.docID();
  }

  @Override
  public DocIdSetIterator iterator() {
    return iterator;
  }

  @Override
  public TwoPhaseIterator twoPhaseIterator() {
    return matcher;
  }

  @Override
  public float score() {
    return ranking.score(matcher.occurrences(), matcher.textLength());
  }

  @Override
  public float getMaxScore(int upTo) {
    return ranking.maxScore();
  }
}
