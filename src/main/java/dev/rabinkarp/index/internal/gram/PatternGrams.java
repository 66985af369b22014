package dev.rabinkarp.index.internal.gram;

import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.Utf8;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.ArrayUtil;

/**
 * A bounded sample of the grams that every text containing a literal has under one scheme, in the
 * order in which to look them up: long grams first, and each run of them spread over the literal.
 */
public final class PatternGrams {
  private static final int PER_TIER = 24;

  /** A long literal is fingerprinted only in so many bytes for each gram, which bounds the work. */
  private static final int STRETCH = 4096;

  /** A gram of {@code k} code points that starts {@code offset} bytes into the literal. */
  public record Gram(int tier, long code, int offset, int k) {}

  public final Scheme scheme;
  public final List<Gram> grams = new ArrayList<>();

  public PatternGrams(Literal literal, Scheme scheme) {
    this.scheme = scheme;
    for (int tier = scheme.tiers().size() - 1; tier >= 0; tier--) {
      Tier shape = scheme.tiers().get(tier);
      if (literal.codePoints() < shape.k()) {
        continue;
      }
      if (shape.isExact()) {
        addTrigrams(literal, tier);
      } else {
        addHashed(literal.bytes(), tier, shape.k());
      }
    }
  }

  private void addTrigrams(Literal literal, int tier) {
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
      grams.add(new Gram(tier, Trigrams.codeAt(bytes, offsets[i], bytes.length), offsets[i], 3));
    }
  }

  private void addHashed(byte[] bytes, int tier, int k) {
    GramScanner scanner = GramScanner.of(scheme, tier);
    int[] offsets = new int[8];
    long[] codes = new long[8];
    int count = 0;
    int stretches = bytes.length > 2 * PER_TIER * STRETCH ? PER_TIER : 1;
    for (int i = 0; i < stretches; i++) {
      int from = characterAt(bytes, i * (bytes.length / stretches));
      scanner.reset(
          bytes, from, stretches == 1 ? bytes.length : characterAt(bytes, from + STRETCH));
      while (scanner.next()) {
        if (count == 0 || codes[count - 1] != scanner.code()) {
          offsets = ArrayUtil.grow(offsets, count + 1);
          codes = ArrayUtil.grow(codes, count + 1);
          offsets[count] = scanner.start();
          codes[count++] = scanner.code();
        }
      }
    }
    int sample = Math.min(PER_TIER, count);
    for (int i : spread(sample)) {
      int chosen = sample == count ? i : (int) ((count - 1L) * i / (sample - 1));
      grams.add(new Gram(tier, codes[chosen], offsets[chosen], k));
    }
  }

  /** Returns the start of the character that holds a byte. */
  private static int characterAt(byte[] bytes, int offset) {
    int start = offset;
    while (start > 0 && Utf8.isContinuation(bytes[start])) {
      start--;
    }
    return start;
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
