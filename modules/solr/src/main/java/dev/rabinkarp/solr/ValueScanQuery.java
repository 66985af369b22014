package dev.rabinkarp.solr;

import dev.rabinkarp.index.internal.keyword.SortedValues;
import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.AutomatonQuery;
import org.apache.lucene.search.ConstantScoreScorer;
import org.apache.lucene.search.ConstantScoreWeight;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.TwoPhaseIterator;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.jspecify.annotations.Nullable;

/** Runs the automaton of a Lucene query over every value of a {@link RabinKarpFieldType}. */
final class ValueScanQuery extends Query {
  private final AutomatonQuery pattern;

  ValueScanQuery(AutomatonQuery pattern) {
    this.pattern = pattern;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    ByteRunAutomaton automaton =
        new ByteRunAutomaton(
            pattern.getAutomaton(), pattern.isAutomatonBinary(), Integer.MAX_VALUE);
    return new ConstantScoreWeight(this, boost) {
      @Override
      public Scorer scorer(LeafReaderContext leaf) throws IOException {
        SortedValues values = SortedValues.open(leaf.reader(), pattern.getField());
        DocIdSetIterator all = DocIdSetIterator.all(leaf.reader().maxDoc());
        return new ConstantScoreScorer(this, score(), scoreMode, new Scan(all, values, automaton));
      }

      @Override
      public boolean isCacheable(LeafReaderContext leaf) {
        return DocValues.isCacheable(leaf, pattern.getField());
      }
    };
  }

  private static final class Scan extends TwoPhaseIterator {
    private final SortedValues values;
    private final ByteRunAutomaton automaton;

    Scan(DocIdSetIterator documents, SortedValues values, ByteRunAutomaton automaton) {
      super(documents);
      this.values = values;
      this.automaton = automaton;
    }

    @Override
    public boolean matches() throws IOException {
      values.advanceExact(approximation.docID());
      for (int i = 0; i < values.count(); i++) {
        BytesRef value = values.next();
        if (automaton.run(value.bytes, value.offset, value.length)) {
          return true;
        }
      }
      return false;
    }

    @Override
    public float matchCost() {
      return 1000;
    }
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(pattern.getField())) {
      visitor.visitLeaf(this);
    }
  }

  @Override
  public String toString(String field) {
    return pattern.toString(field);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValueScanQuery that && pattern.equals(that.pattern);
  }

  @Override
  public int hashCode() {
    return 31 * classHash() + pattern.hashCode();
  }
}
