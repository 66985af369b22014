package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.SourceText;
import java.io.IOException;
import org.apache.lucene.search.TwoPhaseIterator;

/** Decides the candidates of one segment against their text. It reads on only when asked to. */
final class SharedPassageMatcher extends TwoPhaseIterator {
  private static final float DOC_VALUES_COST = 50;
  private static final float STORED_FIELDS_COST = 10_000;

  final SourceText text;
  final SharedGramVerifier verifier;
  private final SegmentField segment;
  private final CandidateBlocks candidates;
  private int decidedDoc = -1;
  private boolean matched;
  private int covered;

  SharedPassageMatcher(SharedGrams grams, SegmentField segment, CandidateBlocks candidates)
      throws IOException {
    super(candidates);
    this.segment = segment;
    this.candidates = candidates;
    this.text = segment.openText();
    this.verifier = new SharedGramVerifier(grams, text);
  }

  /** Returns whether the document shares a k-gram, and leaves the verifier on the first. */
  @Override
  public boolean matches() throws IOException {
    int doc = approximation.docID();
    if (decidedDoc != doc) {
      covered = 0;
      matched = segment.advanceText(text, doc);
      if (matched) {
        verifier.reset(0, 0);
        matched = nextMatch();
      }
      decidedDoc = doc;
    }
    return matched;
  }

  /** Moves the verifier to the next match in the document, if there is one. */
  boolean nextMatch() throws IOException {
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
    return (segment.inDocValues() ? DOC_VALUES_COST : STORED_FIELDS_COST)
        + (float) segment.textBytes() / (float) candidates.cost();
  }
}
