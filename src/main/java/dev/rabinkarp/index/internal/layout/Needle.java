package dev.rabinkarp.index.internal.layout;

import dev.rabinkarp.index.internal.gram.PatternGrams;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.text.internal.Literal;
import org.jspecify.annotations.Nullable;

/** A literal to look up, which is fingerprinted once however many segments are asked. */
public final class Needle {
  private final Literal literal;

  /** The grams under the scheme met last, which is nearly always the next segment's too. */
  private volatile @Nullable PatternGrams grams;

  public Needle(Literal literal) {
    this.literal = literal;
  }

  public Literal literal() {
    return literal;
  }

  /** Returns a sample of the grams that every text containing the literal has. */
  public PatternGrams grams(Scheme scheme) {
    PatternGrams known = grams;
    if (known == null || !known.scheme.equals(scheme)) {
      known = new PatternGrams(literal, scheme);
      grams = known;
    }
    return known;
  }
}
