package dev.rabinkarp.search;

import dev.rabinkarp.search.internal.TwoPhaseScorer;
import org.apache.lucene.search.Weight;

/** Scores the documents of a matcher that counts occurrences. */
final class OccurrenceScorer extends TwoPhaseScorer {
  private final SegmentMatcher matcher;
  private final Ranking ranking;

  OccurrenceScorer(Weight weight, SegmentMatcher matcher, Ranking ranking) {
    super(weight, matcher);
    this.matcher = matcher;
    this.ranking = ranking;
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
