package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.TermsEnum;

/** Nominates the documents and blocks in which the few rarest grams of a literal line up. */
final class GramPlan implements Plan {
  private static final int MAX_GRAMS = 4;

  final Literal literal;
  final int blockShift;

  /** The rarest first. */
  final List<IndexedGram> grams = new ArrayList<>(MAX_GRAMS);

  /** Whether texts are long enough for blocks to be worth decoding. */
  final boolean withBlocks;

  /** Whether the literal is a trigram, whose terms leave nothing to verify. */
  final boolean proven;

  private final TermsLayout layout;
  private final TermsEnum terms;

  /** Chooses among {@code found}, which it empties in part. */
  GramPlan(
      Literal literal,
      TermsLayout layout,
      TermsEnum terms,
      List<IndexedGram> found,
      boolean proven) {
    this.literal = literal;
    this.layout = layout;
    this.terms = terms;
    blockShift = layout.scheme().blockShift();
    this.proven = proven;
    withBlocks = !proven && layout.usesBlocks();
    while (grams.size() < MAX_GRAMS && !found.isEmpty()) {
      grams.add(found.remove(mostTelling(found)));
    }
  }

  /** Prefers rare grams, and among them those that do not overlap the ones chosen already. */
  private int mostTelling(List<IndexedGram> found) {
    int best = 0;
    long bestWeight = Long.MAX_VALUE;
    for (int i = 0; i < found.size(); i++) {
      IndexedGram gram = found.get(i);
      long weight = gram.blocks;
      for (IndexedGram chosen : grams) {
        weight *= overlap(gram, chosen) ? 4 : 1;
      }
      if (weight < bestWeight) {
        best = i;
        bestWeight = weight;
      }
    }
    return best;
  }

  /** Returns whether two grams share more than half of the shorter. */
  private boolean overlap(IndexedGram a, IndexedGram b) {
    int bytesPerCodePoint = literal.bytes().length / literal.codePoints();
    int shared =
        Math.min(
                a.gram.offset() + a.gram.k() * bytesPerCodePoint,
                b.gram.offset() + b.gram.k() * bytesPerCodePoint)
            - Math.max(a.gram.offset(), b.gram.offset());
    return 2 * shared > Math.min(a.gram.k(), b.gram.k()) * bytesPerCodePoint;
  }

  @Override
  public long cost() {
    return Math.min(grams.get(0).documents, layout.maxDoc());
  }

  @Override
  public long places() {
    return withBlocks ? grams.get(0).blocks : cost();
  }

  @Override
  public long bytesPerCandidate() {
    if (proven) {
      return 0;
    }
    return withBlocks && layout.text().readsBlocks()
        ? (1L << blockShift) + literal.maxLength()
        : layout.text().typicalLength();
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    boolean cheapToVerify =
        layout.text().readsBlocks() || (layout.text().inDocValues() && !withBlocks);
    PostingsEnum markers = withBlocks && layout.mayBeShifted() ? layout.markerPositions() : null;
    return new GramCandidates(this, cheapToVerify && !thorough, markers);
  }

  GramPostings postings(int gram) throws IOException {
    return grams.get(gram).postings(terms, withBlocks);
  }
}
