package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.Cancellation;
import java.io.IOException;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;

/** Decides the candidates of one segment against their text. It reads on only when asked to. */
public final class SharedPassageMatcher extends TwoPhaseIterator {
  public final SourceText text;
  private final GivenText given;
  private final SegmentField segment;
  private final CandidateBlocks candidates;
  private final ReadingCosts costs;
  private final WorkMeter meter;
  private @Nullable SharedGramVerifier verifier;
  private int decidedDoc = -1;
  private boolean matched;
  private int covered;

  /** Creates a matcher that will be asked about at most {@code leadCost} documents. */
  public static SharedPassageMatcher of(
      Nominator nominator, SegmentField segment, long leadCost, Cancellation cancellation)
      throws IOException {
    WorkMeter meter = cancellation.meter(segment.terms());
    CandidateBlocks candidates =
        new CandidateBlocks(
            () -> nominator.of(segment, leadCost, meter), segment.text().docCount());
    return new SharedPassageMatcher(nominator.text, segment, candidates, meter);
  }

  private SharedPassageMatcher(
      GivenText given, SegmentField segment, CandidateBlocks candidates, WorkMeter meter)
      throws IOException {
    super(candidates);
    this.given = given;
    this.meter = meter;
    this.segment = segment;
    this.candidates = candidates;
    this.costs = new ReadingCosts(segment.text(), given.k);
    this.text = segment.openText();
  }

  /** Returns the verifier, which is built for the first document that is long enough. */
  public SharedGramVerifier verifier() throws IOException {
    if (verifier == null) {
      verifier = new SharedGramVerifier(given, text, meter);
    }
    return verifier;
  }

  /** Returns whether the document shares a k-gram, and leaves the verifier on the first. */
  @Override
  public boolean matches() throws IOException {
    int doc = approximation.docID();
    if (decidedDoc != doc) {
      covered = 0;
      matched = segment.advanceText(text, doc) && text.length() >= given.k;
      meter.spend(
          (long) costs.toVerify(segment.text().readsBlocks() || !matched ? 0 : text.length()));
      if (matched) {
        verifier().reset(0, 0);
        matched = nextMatch();
      }
      decidedDoc = doc;
    }
    return matched;
  }

  /** Moves the verifier to the next match in the document, if there is one. */
  public boolean nextMatch() throws IOException {
    SharedGramVerifier matches = verifier();
    while (!matches.next()) {
      if (!candidates.nextRange(matches.reach())) {
        return false;
      }
      matches.reset(candidates.from(), candidates.to());
    }
    covered += matches.newlyCovered();
    return true;
  }

  /** Returns how many code points of a matching document lie in shared k-grams. */
  int covered() throws IOException {
    boolean more = true;
    while (more) {
      more = nextMatch();
    }
    return covered;
  }

  @Override
  public float matchCost() {
    return (float) costs.perDocument();
  }
}
