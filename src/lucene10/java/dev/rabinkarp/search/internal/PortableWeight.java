package dev.rabinkarp.search.internal;

import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.jspecify.annotations.Nullable;

/** A weight that is defined by its scorer supplier, as all are from Lucene 10 on. */
public abstract class PortableWeight extends Weight {
  /** Creates the weight of {@code query}. */
  protected PortableWeight(Query query) {
    super(query);
  }

  @Override
  public abstract @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context)
      throws IOException;

  /** Returns a scorer that gives every document that {@code matcher} accepts the same score. */
  protected final Scorer constantScorer(float score, ScoreMode mode, TwoPhaseIterator matcher) {
    return new ConstantScoreScorer(score, mode, matcher);
  }
}
