package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import java.io.IOException;
import org.apache.lucene.search.TwoPhaseIterator;
import org.jspecify.annotations.Nullable;

/** Decides the candidates of one segment against their text, for scoring and explaining alike. */
final class SegmentMatcher extends TwoPhaseIterator {
  /** What reaching a text costs, in the simple operations that {@link #matchCost} counts. */
  private static final int DOC_VALUES_COST = 50;

  private static final int STORED_FIELDS_COST = 10_000;

  private final SegmentField segment;
  private final Candidates candidates;
  private final TextPattern pattern;
  private final @Nullable SearchStatistics statistics;
  private final WorkMeter meter;
  private final boolean counts;
  private final int accessCost;
  private final float matchCost;

  /** Opened for the first document that needs them; many queries never get that far. */
  private @Nullable SourceText text;

  private @Nullable Verifier verifier;

  private int decidedDoc = -1;
  private int occurrences;
  private long bytesVerified;

  /** Creates a matcher that stops at the first occurrence, unless it {@code counts} them. */
  SegmentMatcher(
      SegmentField segment,
      Plan plan,
      Candidates candidates,
      TextPattern pattern,
      boolean counts,
      WorkMeter meter,
      @Nullable SearchStatistics statistics) {
    super(statistics == null ? candidates : new CountedMoves(candidates, meter, statistics));
    this.segment = segment;
    this.candidates = candidates;
    this.pattern = pattern;
    this.statistics = statistics;
    this.counts = counts;
    this.meter = meter;
    accessCost = segment.text().inDocValues() ? DOC_VALUES_COST : STORED_FIELDS_COST;
    matchCost = accessCost + plan.bytesPerCandidate() / (float) Long.BYTES;
  }

  @Override
  public boolean matches() throws IOException {
    if (decidedDoc != candidates.doc) {
      decide();
      decidedDoc = candidates.doc;
    }
    return occurrences > 0;
  }

  /** Has a matcher that is to decide one document use a cursor that stands on it, if given. */
  void readFrom(@Nullable SourceText document) {
    text = document;
  }

  /** Returns how often the pattern occurs in the current document, if this matcher counts. */
  int occurrences() {
    return occurrences;
  }

  /** Returns the bytes of the current document's text, if this matcher counts. */
  int textLength() {
    return text == null ? 0 : text.length();
  }

  /** Returns the bytes read for the current document, or -1 if no block of it was nominated. */
  long bytesVerified() {
    return bytesVerified;
  }

  private void decide() throws IOException {
    bytesVerified = 0;
    occurrences = 0;
    meter.spend(accessCost);
    if (!counts && candidates.isProven()) {
      occurrences = 1;
    } else if (candidates.nextRange(0)) {
      verify();
    } else {
      bytesVerified = -1;
      candidates.verified(false, 0, 0);
      return;
    }
    if (statistics != null) {
      statistics.record(occurrences > 0, bytesVerified);
    }
  }

  private void verify() throws IOException {
    if (text == null || verifier == null) {
      text = text == null ? segment.openText() : text;
      verifier = pattern.verifier(meter);
    }
    if (!segment.advanceText(text, candidates.doc)) {
      return;
    }
    long before = meter.bytesRead();
    int searched;
    do {
      searched = verifier.reset(text, candidates.from, candidates.to);
      if (counts) {
        while (occurrences < Integer.MAX_VALUE && verifier.next()) {
          occurrences++;
        }
      } else if (verifier.exists()) {
        occurrences = 1;
        break;
      }
    } while (searched != Candidates.END && candidates.nextRange(searched));
    bytesVerified = meter.bytesRead() - before;
    // Most sources load a whole text, however little of it is then read.
    meter.spend(text.length() / Long.BYTES);
    candidates.verified(occurrences > 0, text.length(), bytesVerified);
  }

  @Override
  public float matchCost() {
    return matchCost;
  }
}
