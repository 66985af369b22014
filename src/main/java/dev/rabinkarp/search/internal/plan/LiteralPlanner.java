package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.terms.Population;
import dev.rabinkarp.search.internal.plan.PatternGrams.Gram;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.TermsEnum;
import org.jspecify.annotations.Nullable;

/** Plans the search for the documents that contain a literal. */
public final class LiteralPlanner implements Planner {
  private static final int MIN_LOOK_UPS = 3;

  /** A further look-up is worth its cost for every so many blocks of the rarest gram so far. */
  private static final int BLOCKS_PER_LOOK_UP = 64;

  private final Literal literal;

  /** The grams under the scheme met last, which is nearly always the next segment's too. */
  private volatile @Nullable PatternGrams grams;

  public LiteralPlanner(Literal literal) {
    this.literal = literal;
  }

  @Override
  public @Nullable Plan plan(SegmentField segment, Population population) throws IOException {
    if (literal.codePoints() == 0) {
      return new ScanPlan(segment, population, true);
    }
    if (literal.codePoints() < 3 && population.scheme().hasTrigrams()) {
      return ShortLiteralPlan.of(literal, segment, population);
    }
    TermsEnum terms = segment.terms().iterator();
    List<IndexedGram> found = new ArrayList<>();
    long rarest = Long.MAX_VALUE;
    PatternGrams wanted = grams(population.scheme());
    for (Gram gram : wanted.grams) {
      if (found.size() - MIN_LOOK_UPS >= rarest / BLOCKS_PER_LOOK_UP) {
        break;
      }
      IndexedGram indexed = IndexedGram.lookUp(terms, gram);
      if (indexed == null) {
        return null;
      }
      found.add(indexed);
      rarest = Math.min(rarest, indexed.blocks);
    }
    return found.isEmpty()
        ? new ScanPlan(segment, population, false)
        : new GramPlan(literal, segment, population, terms, found, wanted.isProof);
  }

  private PatternGrams grams(Scheme scheme) {
    PatternGrams known = grams;
    if (known == null || !known.scheme.equals(scheme)) {
      known = new PatternGrams(literal, scheme);
      grams = known;
    }
    return known;
  }

  @Override
  public int count(SegmentField segment) throws IOException {
    if (literal.codePoints() != 3) {
      return -1;
    }
    for (Population population : segment.populations()) {
      if (!population.scheme().hasTrigrams()) {
        return -1;
      }
    }
    TermsEnum terms = segment.terms().iterator();
    IndexedGram trigram = IndexedGram.lookUp(terms, PatternGrams.trigram(literal, 0));
    return trigram == null ? 0 : trigram.countDocuments(terms);
  }
}
