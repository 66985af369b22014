package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.PatternGrams.Gram;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Trigrams;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.PostingsEnum;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** The documents of a segment that bear one marker: their grams are terms, and blocks positions. */
public final class TermsLayout implements Layout {
  private static final int MIN_LOOK_UPS = 3;

  /** A further look-up is worth its cost for every so many blocks of the rarest gram so far. */
  private static final int BLOCKS_PER_LOOK_UP = 64;

  private final Terms terms;
  private final int maxDoc;
  private final Marker marker;
  private final TextShape text;
  private final boolean mayBeShifted;

  /**
   * Creates the layout.
   *
   * @param mayBeShifted whether other tokens may come before a value's, which moves its positions
   */
  TermsLayout(Terms terms, int maxDoc, Marker marker, TextShape text, boolean mayBeShifted) {
    this.terms = terms;
    this.maxDoc = maxDoc;
    this.marker = marker;
    this.text = text;
    this.mayBeShifted = mayBeShifted;
  }

  Terms terms() {
    return terms;
  }

  public Scheme scheme() {
    return marker.scheme();
  }

  int maxDoc() {
    return maxDoc;
  }

  /** Returns whether positions are there, and texts long enough for them to be worth decoding. */
  boolean usesBlocks() {
    return usesBlocks(terms, scheme(), text.typicalLength());
  }

  static boolean usesBlocks(Terms terms, Scheme scheme, long typicalLength) {
    return terms.hasPositions() && typicalLength > 2L * scheme.blockSize();
  }

  /** Returns whether a document's positions are its blocks only if its one marker is at 0. */
  boolean mayBeShifted() {
    return mayBeShifted;
  }

  @Override
  public TextShape text() {
    return text;
  }

  @Override
  public DocIdSetIterator documents() throws IOException {
    return text.docCount() == maxDoc
        ? DocIdSetIterator.all(maxDoc)
        : Marker.postings(terms, marker.term(), PostingsEnum.NONE);
  }

  /** Returns the marker's postings: one position a token stream. */
  PostingsEnum markerPositions() throws IOException {
    return Marker.postings(terms, marker.term(), PostingsEnum.POSITIONS);
  }

  @Override
  public @Nullable Plan places(Needle needle) throws IOException {
    Literal literal = needle.literal();
    if (literal.codePoints() < 3 && scheme().hasTrigrams()) {
      return ShortLiteralPlan.of(literal, this);
    }
    TermsEnum each = terms.iterator();
    List<IndexedGram> found = new ArrayList<>();
    long rarest = Long.MAX_VALUE;
    for (Gram gram : isTerm(literal) ? List.of(trigram(literal)) : needle.grams(scheme()).grams) {
      if (found.size() - MIN_LOOK_UPS >= rarest / BLOCKS_PER_LOOK_UP) {
        break;
      }
      IndexedGram indexed = IndexedGram.lookUp(each, scheme(), gram, literal.folds());
      if (indexed == null) {
        return null;
      }
      found.add(indexed);
      rarest = Math.min(rarest, indexed.blocks);
    }
    return found.isEmpty()
        ? new ScanPlan(this, false)
        : new GramPlan(literal, this, each, found, isTerm(literal));
  }

  /** Returns whether terms spell the literal out, which leaves nothing to verify. */
  private boolean isTerm(Literal literal) {
    return literal.codePoints() == 3 && scheme().hasTrigrams();
  }

  private Gram trigram(Literal literal) {
    int tier = 0;
    while (!scheme().tiers().get(tier).isExact()) {
      tier++;
    }
    return new Gram(tier, Trigrams.codeAt(literal.bytes(), 0, literal.bytes().length), 0, 3);
  }

  @Override
  public int count(Needle needle) throws IOException {
    if (!isTerm(needle.literal())) {
      return -1;
    }
    TermsEnum each = terms.iterator();
    Gram gram = trigram(needle.literal());
    IndexedGram trigram = IndexedGram.lookUp(each, scheme(), gram, needle.literal().folds());
    return trigram == null ? 0 : trigram.countDocuments(each);
  }
}
