package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.HitTexts;
import dev.rabinkarp.index.internal.SearchedField;
import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.Cancellation;
import dev.rabinkarp.search.internal.PortableWeight;
import dev.rabinkarp.search.internal.TwoPhaseScorer;
import java.io.IOException;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesUtils;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.ScorerSupplier;
import org.jspecify.annotations.Nullable;

/** One search for the documents that share a passage with a text. */
public final class SharedPassageWeight extends PortableWeight {
  private final String field;
  private final SearchedField segments;
  private final GivenText given;
  private final ScoreMode scoreMode;
  private final float boost;
  private final Cancellation cancellation;

  private final Nominator nominator;

  public SharedPassageWeight(
      Query query,
      String field,
      GivenText given,
      Strategy strategy,
      Cancellation cancellation,
      ScoreMode scoreMode,
      float boost) {
    super(query);
    this.field = field;
    this.segments = new SearchedField(field);
    this.given = given;
    this.scoreMode = scoreMode;
    this.boost = boost;
    this.cancellation = cancellation;
    this.nominator = new Nominator(given, strategy);
  }

  @Override
  public @Nullable ScorerSupplier scorerSupplier(LeafReaderContext context) throws IOException {
    SegmentField segment = segments.in(context);

    if (segment == null || given.length < given.k) {
      return null;
    }
    long cost = segment.text().docCount();
    return new ScorerSupplier() {
      @Override
      public Scorer get(long leadCost) throws IOException {
        SharedPassageMatcher matcher =
            SharedPassageMatcher.of(nominator, segment, leadCost, cancellation);
        return scoreMode.needsScores()
            ? new CoverageScorer(matcher)
            : constantScorer(boost, scoreMode, matcher);
      }

      @Override
      public long cost() {
        return cost;
      }
    };
  }

  @Override
  public Explanation explain(LeafReaderContext context, int doc) throws IOException {
    SegmentField segment = segments.in(context);
    if (segment != null && given.length >= given.k) {
      SharedPassageMatcher matcher =
          SharedPassageMatcher.of(
              new Nominator(given, Strategy.SCAN), segment, 1, cancellation.withoutTimeout());
      if (matcher.approximation().advance(doc) == doc && matcher.matches()) {
        int covered = matcher.covered();
        String why = segment.whyScanned(doc);
        return Explanation.match(
            boost * covered,
            getQuery() + (why == null ? "" : "; scanned, because " + why) + ", product of:",
            Explanation.match(boost, "boost"),
            Explanation.match(covered, "characters of the document in shared passages"));
      }
    }
    return Explanation.noMatch("no passage is long enough for " + getQuery());
  }

  /** Reads the text alone, since a highlighter replaces the field's terms by its own. */
  @Override
  public @Nullable Matches matches(LeafReaderContext context, int doc) throws IOException {
    WorkMeter meter = cancellation.withoutTimeout().meter(null);
    return MatchesUtils.forField(
        field,
        () -> {
          SourceText text = HitTexts.of(context.reader(), field, doc);
          return given.length >= given.k && text != null && text.length() >= given.k
              ? SharedPassageIterator.of(
                  getQuery(), text, new SharedGramVerifier(given, text, meter))
              : null;
        });
  }

  @Override
  public boolean isCacheable(LeafReaderContext context) {
    return cancellation.allowsCaching() && segments.isCacheable(context);
  }

  private final class CoverageScorer extends TwoPhaseScorer {
    private final SharedPassageMatcher matcher;

    CoverageScorer(SharedPassageMatcher matcher) {
      super(SharedPassageWeight.this, matcher);
      this.matcher = matcher;
    }

    @Override
    public float score() throws IOException {
      return boost * matcher.covered();
    }

    @Override
    public float getMaxScore(int upTo) {
      return boost * TextEncoder.MAX_LENGTH;
    }
  }
}
