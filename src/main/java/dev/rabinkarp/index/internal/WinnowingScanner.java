package dev.rabinkarp.index.internal;

import dev.rabinkarp.text.internal.CaseFolding;
import dev.rabinkarp.text.internal.Utf8;
import org.apache.lucene.util.BytesRef;

/**
 * Rolls a polynomial hash over folded code points and keeps, of every {@code w} consecutive grams,
 * the rightmost one with the least hash. That choice depends on the window alone, so a pattern
 * keeps no gram that a text which contains it does not.
 *
 * <p>A gram whose hash lies in the lowest {@code 1/w} of the range is kept whatever its neighbours
 * are. Most such grams win a window anyway, and they often serve a pattern shorter than a window.
 */
final class WinnowingScanner extends GramScanner {
  private static final int DIGIT_BITS = 7;

  private final int k;
  private final int w;
  private final byte tag;
  private final int hashBits;
  private final long base;
  private final long baseToTheK;
  private final long alwaysKept;

  /**
   * Rings, indexed by the number of a code point within its value, or of the gram starting there.
   */
  private final int[] codePoints;

  private final int[] starts;
  private final long[] hashes;
  private final boolean[] kept;
  private final int ringMask;

  private int position;
  private int count;
  private long polynomial;
  private int least;

  /** Grams below {@code settled} have left every window; those below {@code passed} are done. */
  private int settled;

  private int passed;

  WinnowingScanner(Scheme scheme, int tier) {
    k = scheme.tiers().get(tier).k();
    w = scheme.tiers().get(tier).w();
    tag = (byte) ('0' + tier);
    hashBits = scheme.hashBits();
    base = (mix(scheme.seed() + 0x9E3779B97F4A7C15L) << 3) | 5;
    long power = 1;
    for (int i = 0; i < k; i++) {
      power *= base;
    }
    baseToTheK = power;
    alwaysKept = Long.MAX_VALUE / w;
    int size = Integer.highestOneBit(k + w) << 1;
    ringMask = size - 1;
    codePoints = new int[size];
    starts = new int[size];
    hashes = new long[size];
    kept = new boolean[size];
  }

  @Override
  public void reset(byte[] text, int from, int to) {
    this.text = text;
    position = from;
    limit = to;
    startValue();
  }

  private void startValue() {
    count = 0;
    polynomial = 0;
    least = 0;
    settled = 0;
    passed = 0;
  }

  @Override
  public boolean next() {
    while (true) {
      while (passed < settled) {
        int slot = passed++ & ringMask;
        if (kept[slot]) {
          start = starts[slot];
          code = hashes[slot] & ((1L << hashBits) - 1);
          return true;
        }
      }
      if (position < limit && text[position] != SourceText.SEPARATOR) {
        roll();
      } else if (settled <= count - k) {
        settled = count - k + 1;
      } else if (position < limit) {
        position++;
        startValue();
      } else {
        return false;
      }
    }
  }

  /** Takes in one code point, and with it the gram that it ends. */
  private void roll() {
    int codePoint = CaseFolding.fold(Utf8.decode(text, position));
    codePoints[count & ringMask] = codePoint;
    starts[count & ringMask] = position;
    position += Utf8.width(text[position]);
    polynomial = polynomial * base + codePoint;
    int gram = ++count - k;
    if (gram < 0) {
      return;
    }
    if (gram > 0) {
      polynomial -= codePoints[(gram - 1) & ringMask] * baseToTheK;
    }
    long hash = mix(polynomial + base) >>> 1;
    hashes[gram & ringMask] = hash;
    kept[gram & ringMask] = hash <= alwaysKept;
    int first = gram - w + 1;
    if (least < first) {
      least = leastFrom(first);
    } else if (hash <= hashes[least & ringMask]) {
      least = gram;
    }
    if (first >= 0) {
      kept[least & ringMask] = true;
      settled = first + 1;
    }
  }

  private int leastFrom(int first) {
    int best = first;
    long bestHash = Long.MAX_VALUE;
    for (int gram = first; gram < first + w; gram++) {
      long hash = hashes[gram & ringMask];
      best = hash <= bestHash ? gram : best;
      bestHash = Math.min(hash, bestHash);
    }
    return best;
  }

  /** Spreads the polynomial, whose low bits are poor, over the whole word. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 32)) * 0xFF51AFD7ED558CCDL;
    mixed = (mixed ^ (mixed >>> 29)) * 0xC4CEB9FE1A85EC53L;
    return mixed ^ (mixed >>> 32);
  }

  /** Seven bits a byte, so that the term is valid UTF-8 and can pass through a char attribute. */
  @Override
  public void writeTerm(long code, BytesRef term) {
    term.bytes[0] = tag;
    int length = 1;
    for (int shift = (hashBits - 1) / DIGIT_BITS * DIGIT_BITS; shift >= 0; shift -= DIGIT_BITS) {
      term.bytes[length++] = (byte) ((code >>> shift) & 0x7F);
    }
    term.length = length;
  }
}
