package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.SourceText;
import java.io.IOException;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;

/** Decides the candidates of one segment against their text, for scoring and explaining alike. */
final class SegmentMatcher extends TwoPhaseIterator {
  /** What reaching a text costs, in the simple operations that {@link #matchCost} counts. */
  private static final float DOC_VALUES_COST = 50;

  private static final float STORED_FIELDS_COST = 10_000;

  private final SegmentField segment;
  private final Candidates candidates;
  private final TextPattern pattern;
  private final @Nullable SearchStatistics statistics;
  private final float matchCost;

  /** Opened for the first document that needs them; many queries never get that far. */
  private @Nullable SourceText text;

  private @Nullable Verifier verifier;

  private int decidedDoc = -1;
  private boolean matched;
  private long bytesVerified;

  SegmentMatcher(
      SegmentField segment,
      Plan plan,
      Candidates candidates,
      TextPattern pattern,
      @Nullable SearchStatistics statistics) {
    super(candidates);
    this.segment = segment;
    this.candidates = candidates;
    this.pattern = pattern;
    this.statistics = statistics;
    matchCost =
        (segment.inDocValues() ? DOC_VALUES_COST : STORED_FIELDS_COST)
            + plan.bytesPerCandidate() / (float) Long.BYTES;
  }

  @Override
  public boolean matches() throws IOException {
    if (decidedDoc != candidates.doc) {
      matched = decide();
      decidedDoc = candidates.doc;
    }
    return matched;
  }

  /** Returns the bytes read for the current document, or -1 if no block of it was nominated. */
  long bytesVerified() {
    return bytesVerified;
  }

  private boolean decide() throws IOException {
    bytesVerified = 0;
    boolean found = candidates.isProven();
    if (!found) {
      if (!candidates.nextRange(0)) {
        bytesVerified = -1;
        candidates.verified(false, 0, 0);
        return false;
      }
      found = verify();
    }
    if (statistics != null) {
      statistics.record(found, bytesVerified);
    }
    return found;
  }

  private boolean verify() throws IOException {
    if (text == null || verifier == null) {
      text = segment.openText();
      verifier = pattern.verifier();
    }
    if (!segment.advanceText(text, candidates.doc)) {
      return false;
    }
    long before = verifier.bytesRead;
    boolean found;
    int searched;
    do {
      searched = verifier.reset(text, candidates.from, candidates.to);
      found = verifier.next();
    } while (!found && searched != Candidates.END && candidates.nextRange(searched));
    bytesVerified = verifier.bytesRead - before;
    candidates.verified(found, text.length(), bytesVerified);
    return found;
  }

  @Override
  public float matchCost() {
    return matchCost;
  }
}
