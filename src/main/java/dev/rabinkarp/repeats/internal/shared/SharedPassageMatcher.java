package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.repeats.internal.shared.CandidateBlocks.Strategy;
import dev.rabinkarp.search.internal.Cancellation;
import java.io.IOException;
import org.apache.lucene.search.TwoPhaseIterator;

/** Decides the candidates of one segment against their text. It reads on only when asked to. */
public final class SharedPassageMatcher extends TwoPhaseIterator {
  public final SourceText text;
  public final SharedGramVerifier verifier;
  private final SegmentField segment;
  private final CandidateBlocks candidates;
  private final WorkMeter meter;
  private int decidedDoc = -1;
  private boolean matched;
  private int covered;

  /** Creates a matcher that will be asked about at most {@code leadCost} documents. */
  public static SharedPassageMatcher of(
      SharedGrams grams,
      SegmentField segment,
      Strategy strategy,
      long leadCost,
      Cancellation cancellation)
      throws IOException {
    WorkMeter meter = cancellation.meter(segment.terms());
    CandidateBlocks candidates = new CandidateBlocks(grams, segment, strategy, leadCost, meter);
    return new SharedPassageMatcher(grams, segment, candidates, meter);
  }

  private SharedPassageMatcher(
      SharedGrams grams, SegmentField segment, CandidateBlocks candidates, WorkMeter meter)
      throws IOException {
    super(candidates);
    this.meter = meter;
    this.segment = segment;
    this.candidates = candidates;
    this.text = segment.openText();
    this.verifier = new SharedGramVerifier(grams, text, meter);
  }

  /** Returns whether the document shares a k-gram, and leaves the verifier on the first. */
  @Override
  public boolean matches() throws IOException {
    int doc = approximation.docID();
    if (decidedDoc != doc) {
      covered = 0;
      matched = segment.advanceText(text, doc);
      meter.spend(
          (long)
              candidates.nanosToVerify(
                  segment.text().readsBlocks() || !matched ? 0 : text.length()));
      if (matched) {
        verifier.reset(0, 0);
        matched = nextMatch();
      }
      decidedDoc = doc;
    }
    return matched;
  }

  /** Moves the verifier to the next match in the document, if there is one. */
  public boolean nextMatch() throws IOException {
    while (!verifier.next()) {
      if (!candidates.nextRange()) {
        return false;
      }
      verifier.reset(candidates.from(), candidates.to());
    }
    covered += verifier.newlyCovered();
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
    return (float) candidates.nanosToVerify(candidates.meanLength());
  }
}
