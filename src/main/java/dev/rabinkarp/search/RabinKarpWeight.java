package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.HitTexts;
import dev.rabinkarp.index.internal.SearchedField;
import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.Cancellation;
import dev.rabinkarp.search.internal.PortableWeight;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.plan.SegmentPlan;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.IndexSearcher;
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
  private final SearchedField segments;
  private final Cancellation cancellation;
  private final Planner planner;
  private final ScoreMode scoreMode;
  private final float boost;

  /** Null where the score is constant. */
  private final @Nullable Ranking ranking;

  RabinKarpWeight(RabinKarpQuery query, IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    super(query);
    this.query = query;
    this.scoreMode = scoreMode;
    this.boost = boost;
    field = query.getField();
    segments = new SearchedField(field);
    cancellation = Cancellation.of(searcher, query.cancellation);
    planner = query.planner();
    ranking =
        query.scored && scoreMode.needsScores()
            ? new Ranking(searcher.getIndexReader(), segments, boost)
            : null;
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    SegmentField segment = segments.in(context);
    Plan plan = segment == null ? null : SegmentPlan.of(planner, segment.layouts());
    if (segment == null || plan == null) {
      return null;
    }
    return new ScorerSupplier() {
      @Override
      public Scorer get(long leadCost) throws IOException {
        WorkMeter meter = cancellation.meter(segment.terms());
        SegmentMatcher matcher =
            new SegmentMatcher(
                segment,
                plan,
                plan.ledBy(leadCost).open(false, meter),
                query.pattern,
                ranking != null,
                meter,
                query.statistics);
        return ranking == null
            ? constantScorer(boost, scoreMode, matcher)
            : new OccurrenceScorer(RabinKarpWeight.this, matcher, ranking);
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
    SegmentField segment = segments.in(context);
    if (segment == null) {
      return 0;
    }
    return segment.layouts().size() == 1 ? planner.count(segment.layouts().get(0)) : -1;
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    SegmentField segment = segments.in(context);
    Plan plan = segment == null ? null : SegmentPlan.of(planner, segment.layouts());
    if (segment != null && plan != null) {
      WorkMeter meter = cancellation.withoutTimeout().meter(segment.terms());
      String why = segment.whyScanned(doc);
      String scanned = why == null ? "" : "; scanned, because " + why;
      SegmentMatcher matcher =
          new SegmentMatcher(
              segment,
              plan,
              plan.ledBy(1).open(true, meter),
              query.pattern,
              ranking != null,
              meter,
              null);
      if (matcher.approximation().advance(doc) == doc) {
        if (segment.text().access() == TextShape.Access.DOC_VALUE) {
          matcher.readFrom(textOf(context, doc));
        }
        if (matcher.matches()) {
          return ranking == null
              ? Explanation.match(boost, query + (boost == 1 ? "" : "^" + boost) + scanned)
              : ranking.explain(query + scanned, matcher.occurrences(), matcher.textLength());
        }
        if (matcher.bytesVerified() >= 0) {
          return Explanation.noMatch(
              "candidate rejected: "
                  + matcher.bytesVerified()
                  + " bytes of its text were verified and do not match "
                  + query
                  + scanned);
        }
      }
    }
    return Explanation.noMatch("no candidate: the fingerprints rule out " + query);
  }

  /** Reads the text alone, since a highlighter replaces the field's terms by its own. */
  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    WorkMeter meter = cancellation.withoutTimeout().meter(null);
    Matches marks =
        MatchesUtils.forField(
            field,
            () -> {
              SourceText text = textOf(context, doc);
              return text == null
                  ? null
                  : OccurrenceIterator.of(query, text, query.pattern.verifier(meter));
            });
    if (marks != null || !query.pattern.mayMatchUnmarked()) {
      return marks;
    }
    SourceText text = textOf(context, doc);
    if (text == null) {
      return null;
    }
    Verifier verifier = query.pattern.verifier(meter);
    verifier.reset(text, 0, Candidates.END);
    return verifier.exists() ? MatchesUtils.MATCH_WITH_NO_TERMS : null;
  }

  private @Nullable SourceText textOf(LeafReaderContext context, int doc) throws IOException {
    return HitTexts.of(context.reader(), field, doc);
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return query.statistics == null
        && cancellation.allowsCaching()
        && segments.isCacheable(context);
  }
}
