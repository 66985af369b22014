package dev.rabinkarp.repeats.internal.count;

/**
 * A polynomial hash of k code points, modulo a prime small enough that a hash from scratch, which
 * every span needs, is a plain sum of independent products.
 */
final class GramHash {
  private static final int PRIME = Integer.MAX_VALUE;

  /** This many products of a code point and a power cannot overflow. */
  private static final int BLOCK = 1024;

  private final int k;
  private final long base;
  private final long leavingFactor;
  private final long blockFactor;

  /** Falling powers of the base; the last is 1. */
  private final long[] powers = new long[BLOCK];

  GramHash(int k, long seed) {
    this.k = k;
    this.base = 2L + Math.floorMod(seed, PRIME - 3);
    long power = 1;
    for (int i = BLOCK - 1; i >= 0; i--) {
      powers[i] = power;
      power = reduce(power * base);
    }
    this.blockFactor = power;
    long leaving = powers[BLOCK - 1 - k % BLOCK];
    for (int i = 0; i < k / BLOCK; i++) {
      leaving = reduce(leaving * blockFactor);
    }
    this.leavingFactor = PRIME - leaving;
  }

  /** Hashes the first k values. */
  int of(int[] values) {
    int hash = block(values, 0, k % BLOCK);
    for (int from = k % BLOCK; from < k; from += BLOCK) {
      hash = reduce(hash * blockFactor + block(values, from, BLOCK));
    }
    return hash;
  }

  /** Moves a hash on by one code point. */
  int roll(int hash, int leaving, int entering) {
    return reduce(hash * base + (leaving * leavingFactor + entering));
  }

  private int block(int[] values, int from, int length) {
    long sum = 0;
    for (int i = 0; i < length; i++) {
      sum += values[from + i] * powers[BLOCK - length + i];
    }
    return reduce(sum);
  }

  private static int reduce(long value) {
    long folded = (value & PRIME) + (value >>> 31);
    folded = (folded & PRIME) + (folded >>> 31);
    return (int) (folded >= PRIME ? folded - PRIME : folded);
  }
}
