package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Tier;
import dev.rabinkarp.index.internal.gram.Trigrams;
import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/**
 * A bounded sample of the grams that every text containing a literal has under one scheme, in the
 * order in which to look them up: long grams first, and each run of them spread over the literal.
 */
final class PatternGrams {
  private static final int PER_TIER = 24;

  /**
   * A gram that starts {@code offset} bytes into the literal. With {@code anyCase}, {@code term} is
   * the prefix of the terms that stand for it.
   */
  record Gram(BytesRef term, boolean anyCase, int offset, int k) {}

  final Scheme scheme;
  final List<Gram> grams = new ArrayList<>();

  /** Whether the only gram is the literal itself, spelled out, which leaves nothing to verify. */
  final boolean isProof;

  PatternGrams(Literal literal, Scheme scheme) {
    this.scheme = scheme;
    isProof = literal.codePoints() == 3 && scheme.hasTrigrams();
    if (isProof) {
      grams.add(trigram(literal, 0));
      return;
    }
    for (int tier = scheme.tiers().size() - 1; tier >= 0; tier--) {
      Tier shape = scheme.tiers().get(tier);
      if (literal.codePoints() < shape.k()) {
        continue;
      }
      if (shape.isExact()) {
        addTrigrams(literal);
      } else {
        addHashed(literal.bytes(), GramScanner.of(scheme, tier), shape.k());
      }
    }
  }

  /** Returns the trigram at {@code offset}, where three code points of the literal must be left. */
  static Gram trigram(Literal literal, int offset) {
    long code = Trigrams.codeAt(literal.bytes(), offset, literal.bytes().length);
    BytesRef term = new BytesRef(GramScanner.MAX_TERM_LENGTH);
    boolean anyCase = literal.folds() && Trigrams.hasVariants(code);
    if (anyCase) {
      Trigrams.writePrefix(code, 3, term);
    } else {
      Trigrams.writeTerm(code, term);
    }
    return new Gram(term, anyCase, offset, 3);
  }

  private void addTrigrams(Literal literal) {
    byte[] bytes = literal.bytes();
    int[] offsets = new int[Math.min(PER_TIER, literal.codePoints() - 2)];
    int at = 0;
    for (int i = 1, codePoint = 0; i < offsets.length; i++) {
      long wanted = (literal.codePoints() - 3L) * i / (offsets.length - 1);
      for (; codePoint < wanted; codePoint++) {
        at += Utf8.width(bytes[at]);
      }
      offsets[i] = at;
    }
    for (int i : spread(offsets.length)) {
      grams.add(trigram(literal, offsets[i]));
    }
  }

  private void addHashed(byte[] bytes, GramScanner scanner, int k) {
    int[] offsets = new int[8];
    long[] codes = new long[8];
    int count = 0;
    scanner.reset(bytes, 0, bytes.length);
    while (scanner.next()) {
      if (count == 0 || codes[count - 1] != scanner.code()) {
        offsets = ArrayUtil.grow(offsets, count + 1);
        codes = ArrayUtil.grow(codes, count + 1);
        offsets[count] = scanner.start();
        codes[count++] = scanner.code();
      }
    }
    int sample = Math.min(PER_TIER, count);
    for (int i : spread(sample)) {
      int chosen = sample == count ? i : (int) ((count - 1L) * i / (sample - 1));
      BytesRef term = new BytesRef(GramScanner.MAX_TERM_LENGTH);
      scanner.writeTerm(codes[chosen], term);
      grams.add(new Gram(term, false, offsets[chosen], k));
    }
  }

  /**
   * Returns the numbers below {@code count}: the last, the first, then ever finer steps between.
   */
  private static int[] spread(int count) {
    int[] order = new int[count];
    int size = 0;
    if (count > 1) {
      order[size++] = count - 1;
    }
    size++;
    for (int step = Integer.highestOneBit(count); step > 0; step >>= 1) {
      for (int i = step; i < count - 1; i += 2 * step) {
        order[size++] = i;
      }
    }
    return order;
  }
}
