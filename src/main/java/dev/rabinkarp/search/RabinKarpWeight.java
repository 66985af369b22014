package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.SourceText;
import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.search.internal.PortableWeight;
import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.jspecify.annotations.Nullable;

/** One search for a {@link RabinKarpQuery}. */
final class RabinKarpWeight extends PortableWeight {
  private final RabinKarpQuery query;
  private final String field;
  private final Planner planner;
  private final ScoreMode scoreMode;
  private final float boost;

  RabinKarpWeight(RabinKarpQuery query, ScoreMode scoreMode, float boost) {
    super(query);
    this.query = query;
    this.scoreMode = scoreMode;
    this.boost = boost;
    field = query.getField();
    planner =
        query.scans
            ? (segment, population) -> new ScanPlan(segment, population, false)
            : query.pattern.planner();
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    SegmentField segment = SegmentField.open(context.reader(), field);
    Plan plan = segment == null ? null : MixedSchemePlan.of(planner, segment);
    if (segment == null || plan == null) {
      return null;
    }
    return new ScorerSupplier() {
      @Override
      public Scorer get(long leadCost) throws IOException {
        return constantScorer(
            boost,
            scoreMode,
            new SegmentMatcher(segment, plan, plan.open(false), query.pattern, query.statistics));
      }

      @Override
      public long cost() {
        return plan.cost();
      }
    };
  }

  @Override
  public int count(LeafReaderContext context) throws IOException {
    if (query.statistics != null || context.reader().hasDeletions()) {
      return -1;
    }
    SegmentField segment = SegmentField.open(context.reader(), field);
    return segment == null ? 0 : planner.count(segment);
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    SegmentField segment = SegmentField.open(context.reader(), field);
    Plan plan = segment == null ? null : MixedSchemePlan.of(planner, segment);
    if (segment != null && plan != null) {
      SegmentMatcher matcher =
          new SegmentMatcher(segment, plan, plan.open(true), query.pattern, null);
      if (matcher.approximation().advance(doc) == doc) {
        if (matcher.matches()) {
          return Explanation.match(boost, query + (boost == 1 ? "" : "^" + boost));
        }
        if (matcher.bytesVerified() >= 0) {
          return Explanation.noMatch(
              "candidate rejected: "
                  + matcher.bytesVerified()
                  + " bytes of its text were verified and do not match "
                  + query);
        }
      }
    }
    return Explanation.noMatch("no candidate: the fingerprints rule out " + query);
  }

  /** Reads the text alone, since a highlighter replaces the field's terms by its own. */
  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    return MatchesUtils.forField(
        field,
        () -> {
          SourceText text = SourceTexts.openWithoutTerms(context.reader(), field);
          return text.advanceExact(doc)
              ? OccurrenceIterator.of(query, text, query.pattern.verifier())
              : null;
        });
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return query.statistics == null && DocValues.isCacheable(context, field);
  }
}
