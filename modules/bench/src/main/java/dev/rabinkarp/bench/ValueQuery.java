package dev.rabinkarp.bench;

import java.io.IOException;
import java.util.function.Predicate;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** The peers' second phase: tests the whole doc value of each document that another query finds. */
public final class ValueQuery extends Query {
  private final Query approximation;
  private final Predicate<BytesRef> test;

  /** Creates a query for one thread. */
  public ValueQuery(Query approximation, Predicate<BytesRef> test) {
    this.approximation = approximation;
    this.test = test;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode mode, float boost)
      throws IOException {
    Weight first =
        searcher.createWeight(searcher.rewrite(approximation), ScoreMode.COMPLETE_NO_SCORES, 1);
    return new ConstantScoreWeight(this, boost) {
      @Override
      public @Nullable Scorer scorer(LeafReaderContext context) throws IOException {
        Scorer candidates = first.scorer(context);
        if (candidates == null) {
          return null;
        }
        BinaryDocValues values = DocValues.getBinary(context.reader(), Setup.FIELD);
        TwoPhaseIterator tested =
            new TwoPhaseIterator(candidates.iterator()) {
              @Override
              public boolean matches() throws IOException {
                return values.advanceExact(approximation.docID())
                    && test.test(values.binaryValue());
              }

              @Override
              public float matchCost() {
                return 1000;
              }
            };
        return new ConstantScoreScorer(this, score(), mode, tested);
      }

      @Override
      public boolean isCacheable(LeafReaderContext context) {
        return false;
      }
    };
  }

  @Override
  public void visit(QueryVisitor visitor) {
    visitor.visitLeaf(this);
  }

  @Override
  public String toString(String field) {
    return "tested(" + approximation.toString(field) + ")";
  }

  @Override
  public boolean equals(Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
