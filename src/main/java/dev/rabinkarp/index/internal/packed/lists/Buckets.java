package dev.rabinkarp.index.internal.packed.lists;

import dev.rabinkarp.index.internal.gram.PatternGrams.Gram;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Trigrams;
import dev.rabinkarp.text.internal.CaseFolding;

/**
 * Which list a gram belongs to. Lists have no keys: grams that fall into one bucket share a list.
 */
final class Buckets {
  static final int CODE_POINT_BITS = 21;

  private Buckets() {}

  /**
   * Returns the bucket of a trigram.
   *
   * @param folded its three folded code points, the first in the highest bits
   * @param cased 1 if folding changed any of them, else 0. It picks one of two neighbouring
   *     buckets, so that a search reads one list for a case and two for all cases.
   */
  static int ofTrigram(long folded, int cased, long seed, int bits) {
    long hash = (folded + seed) * 0x9E3779B97F4A7C15L;
    return ofHash(((hash ^ (hash >>> 29)) * 0xBF58476D1CE4E5B9L) >>> 48, bits) ^ cased;
  }

  /** Returns the bucket of a gram of a pattern, in the case in which the pattern has it. */
  static int of(Gram gram, Scheme scheme, int bits) {
    if (!scheme.tiers().get(gram.tier()).isExact()) {
      return ofHash(gram.code(), bits);
    }
    long folded = 0;
    int cased = 0;
    for (int i = 0; i < 3; i++) {
      int codePoint = Trigrams.codePoint(gram.code(), i);
      int fold = CaseFolding.fold(codePoint);
      folded = (folded << CODE_POINT_BITS) | fold;
      cased |= fold == codePoint ? 0 : 1;
    }
    return ofTrigram(folded, cased, scheme.seed(), bits);
  }

  /** Takes the low bits, so that halving the buckets joins each with the one half way on. */
  static int ofHash(long code, int bits) {
    return (int) code & ((1 << bits) - 1);
  }

  /** Returns how many of a block's first bytes have their grams listed for the block before too. */
  static int overlap(Scheme scheme) {
    return Math.min(16, scheme.blockSize() / 2);
  }
}
