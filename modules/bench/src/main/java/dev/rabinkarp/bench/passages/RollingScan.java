package dev.rabinkarp.bench.passages;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Rabin-Karp without an index: rolls a hash over documents that are already decoded in memory,
 * tests it against a bit set of the text's k-grams, and verifies what passes. It is written for
 * speed, so that it makes a fair peer.
 */
final class RollingScan {
  private static final int FILTER_BITS = 20;
  private static final long PRIME = (1L << 61) - 1;
  private static final long BASE = 0x13C6EF372FE94F83L;

  private final int[] text;
  private final int k;
  private final boolean prime;

  /** Minus the base to the k. */
  private final long leavingFactor;

  private final long[] filter = new long[1 << (FILTER_BITS - 6)];

  /** An open-addressed table of the text's distinct k-grams; an end of 0 marks an empty slot. */
  private final long[] hashes;

  private final int[] ends;

  /** Hashes modulo a large prime, or else modulo 2^64, which is quicker but easy to defeat. */
  RollingScan(String text, int k, boolean prime) {
    this.text = text.codePoints().toArray();
    this.k = k;
    this.prime = prime;
    BigInteger modulus = prime ? BigInteger.valueOf(PRIME) : BigInteger.ONE.shiftLeft(64);
    leavingFactor = BigInteger.valueOf(BASE).pow(k).negate().mod(modulus).longValue();
    hashes = new long[Integer.highestOneBit(this.text.length) * 4];
    ends = new int[hashes.length];
    long hash = 0;
    for (int end = 1; end <= this.text.length; end++) {
      hash = roll(hash, end > k ? this.text[end - 1 - k] : 0, this.text[end - 1]);
      if (end >= k) {
        filter[bit(hash) >>> 6] |= 1L << bit(hash);
        int slot = slot(hash, this.text, end);
        hashes[slot] = hash;
        ends[slot] = end;
      }
    }
  }

  /** Returns how many code points of a document lie in a k-gram of the text. */
  int covered(int[] document) {
    if (document.length < k) {
      return 0;
    }
    long hash = 0;
    for (int i = 0; i < k; i++) {
      hash = roll(hash, 0, document[i]);
    }
    int covered = 0;
    int coveredTo = 0;
    for (int end = k; ; end++) {
      int bit = bit(hash);
      if ((filter[bit >>> 6] & 1L << bit) != 0 && ends[slot(hash, document, end)] != 0) {
        covered += Math.min(k, end - coveredTo);
        coveredTo = end;
      }
      if (end == document.length) {
        return covered;
      }
      hash = roll(hash, document[end - k], document[end]);
    }
  }

  private long roll(long hash, int leaving, int entering) {
    if (!prime) {
      return hash * BASE + (leaving * leavingFactor + entering);
    }
    long sum = multiply(hash, BASE) + (multiply(leaving, leavingFactor) + entering);
    sum = (sum & PRIME) + (sum >>> 61);
    return sum >= PRIME ? sum - PRIME : sum;
  }

  /** Returns a number below 2^62 that is congruent to the product. */
  private static long multiply(long a, long b) {
    long low = a * b;
    return (low & PRIME) + (low >>> 61 | Math.multiplyHigh(a, b) << 3);
  }

  private static int bit(long hash) {
    return (int) ((hash * BASE) >>> (64 - FILTER_BITS));
  }

  /** Returns the slot of the k-gram that ends at {@code end}, or the empty one where it belongs. */
  private int slot(long hash, int[] source, int end) {
    int slot = (int) ((hash * BASE) >>> 32) & (ends.length - 1);
    while (ends[slot] != 0
        && (hashes[slot] != hash
            || !Arrays.equals(text, ends[slot] - k, ends[slot], source, end - k, end))) {
      slot = (slot + 1) & (ends.length - 1);
    }
    return slot;
  }
}
