package dev.rabinkarp.text;

import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/**
 * A polynomial rolling hash. Instances are immutable.
 *
 * <p>The hash of the code points c<sub>1</sub> … c<sub>n</sub> is the sum of (c<sub>i</sub> + 1) ·
 * base<sup>n−i</sup>, modulo {@link #modulus()}. With the default modulus and a random base, two
 * different strings of at most n characters collide with a probability of about n / 2<sup>61</sup>
 * at worst, whoever chose them.
 *
 * <p>Up to three hashes with independent bases can run side by side. A <em>fingerprint</em> holds
 * them as the digits of one number in base {@link #modulus()}, cut to 64 bits; {@link
 * PrefixHashes#hash} gives each in full.
 */
public final class RollingHash {
  /** The default modulus, the prime 2<sup>61</sup> − 1. */
  public static final long LARGE_PRIME = (1L << 61) - 1;

  private static final int MAX_HASHES = 3;
  private static final long MAX_SMALL_MODULUS = 1L << 32;
  private static final long DRAWN = -1;

  private final long seed;
  private final long modulus;
  private final long givenBase;
  private final long[] bases;

  private RollingHash(long seed, long modulus, long givenBase, int hashes) {
    this.seed = seed;
    this.modulus = modulus;
    this.givenBase = givenBase;
    this.bases = new long[hashes];
    for (int i = 0; i < hashes; i++) {
      long drawn = Fingerprints.mix(seed + (i + 1) * 0x9E3779B97F4A7C15L) >>> 1;
      // The bases 0, 1 and -1 all but ignore the order of the characters.
      bases[i] = modulus > 3 ? 2 + drawn % (modulus - 3) : modulus - 1;
    }
    if (givenBase != DRAWN) {
      bases[0] = givenBase % modulus;
    }
  }

  /** {@return one hash modulo {@link #LARGE_PRIME} with a random base} */
  public static RollingHash random() {
    return seeded(ThreadLocalRandom.current().nextLong());
  }

  /**
   * {@return one hash modulo {@link #LARGE_PRIME} whose base depends on {@code seed} alone}
   *
   * @param seed any number
   */
  public static RollingHash seeded(long seed) {
    return new RollingHash(seed, LARGE_PRIME, DRAWN, 1);
  }

  /**
   * {@return a copy that computes one, two or three independent hashes}
   *
   * @param hashes how many
   * @throws IllegalArgumentException if that is not 1, 2 or 3
   */
  public RollingHash withHashes(int hashes) {
    if (hashes < 1 || hashes > MAX_HASHES) {
      throw new IllegalArgumentException("the number of hashes must be 1, 2 or 3, not " + hashes);
    }
    return new RollingHash(seed, modulus, givenBase, hashes);
  }

  /**
   * {@return a copy with another modulus: {@link #LARGE_PRIME}, or any number from 1 to
   * 2<sup>32</sup>} Small ones serve to study and to force collisions.
   *
   * @param modulus the modulus of every hash
   * @throws IllegalArgumentException if it is none of those
   */
  public RollingHash withModulus(long modulus) {
    if (modulus != LARGE_PRIME && (modulus < 1 || modulus > MAX_SMALL_MODULUS)) {
      throw new IllegalArgumentException(
          "the modulus must be from 1 to "
              + MAX_SMALL_MODULUS
              + ", or "
              + LARGE_PRIME
              + ", not "
              + modulus);
    }
    return new RollingHash(seed, modulus, givenBase, bases.length);
  }

  /**
   * {@return a copy whose first hash has the given base} The others still follow the seed.
   *
   * @param base the base, which is reduced by the modulus
   * @throws IllegalArgumentException if it is negative
   */
  public RollingHash withBase(long base) {
    if (base < 0) {
      throw new IllegalArgumentException("the base must be 0 or more, not " + base);
    }
    return new RollingHash(seed, modulus, base, bases.length);
  }

  /** {@return the number of independent hashes} */
  public int hashes() {
    return bases.length;
  }

  /** {@return the modulus of every hash} */
  public long modulus() {
    return modulus;
  }

  /**
   * {@return the base of one of the hashes, which count from 0}
   *
   * @param hash the number of the hash
   * @throws IndexOutOfBoundsException if there is no such hash
   */
  public long base(int hash) {
    return bases[Objects.checkIndex(hash, bases.length)];
  }

  /**
   * {@return the fingerprint of a whole text}
   *
   * @param text the text to hash
   */
  public long fingerprint(CharSequence text) {
    long fingerprint = 0;
    for (long base : bases) {
      long hash = 0;
      for (int i = 0; i < text.length(); ) {
        int codePoint = Character.codePointAt(text, i);
        hash = multiplyAdd(hash, base, codePoint + 1);
        i += Character.charCount(codePoint);
      }
      fingerprint = fingerprint * modulus + hash;
    }
    return fingerprint;
  }

  /**
   * Hashes every prefix of a text, so that any substring's fingerprint takes constant time.
   *
   * @param text the text to hash
   * @return the hashes of its prefixes
   */
  public PrefixHashes prefixes(CharSequence text) {
    return new PrefixHashes(this, new CodePoints(text.toString()));
  }

  /**
   * {@return an empty window that holds up to {@code length} characters}
   *
   * @param length the size of the window in code points
   * @throws IllegalArgumentException if it is less than 1
   */
  public Window window(int length) {
    return new Window(this, CodePoints.checkLength(length));
  }

  /** The last characters of a stream, with their fingerprint. It belongs to one thread. */
  public static final class Window {
    private final RollingHash hash;
    private final int[] digits;
    private final long[] values;
    private final long[] removers;
    private int oldest;

    private Window(RollingHash hash, int length) {
      this.hash = hash;
      this.digits = new int[length];
      this.values = new long[hash.hashes()];
      this.removers = new long[hash.hashes()];
      Arrays.setAll(removers, i -> hash.negate(hash.power(i, length)));
    }

    /**
     * Appends a character, and drops the oldest if the window was full, in constant time.
     *
     * @param codePoint the character
     * @return the fingerprint of what the window now holds
     * @throws IllegalArgumentException if it is not a Unicode code point
     */
    public long push(int codePoint) {
      if (!Character.isValidCodePoint(codePoint)) {
        throw new IllegalArgumentException(codePoint + " is not a Unicode code point");
      }
      int leaving = digits[oldest];
      digits[oldest] = codePoint + 1;
      oldest = oldest + 1 == digits.length ? 0 : oldest + 1;
      long fingerprint = 0;
      for (int i = 0; i < values.length; i++) {
        long change = hash.multiplyAdd(leaving, removers[i], codePoint + 1);
        values[i] = hash.multiplyAdd(values[i], hash.bases[i], change);
        fingerprint = fingerprint * hash.modulus + values[i];
      }
      return fingerprint;
    }
  }

  /**
   * Returns the next step up: one more hash, and after the third, the large prime and new bases.
   */
  RollingHash stronger() {
    return bases.length < MAX_HASHES
        ? withHashes(bases.length + 1)
        : random().withHashes(MAX_HASHES);
  }

  /** Returns a · b + c for operands that are residues or code points. */
  long multiplyAdd(long a, long b, long c) {
    long low = a * b;
    if (modulus != LARGE_PRIME) {
      return Long.remainderUnsigned(low + c, modulus);
    }
    // 2^61 is 1 modulo the prime, so the product's 61-bit digits can be added up.
    long sum = (low & LARGE_PRIME) + ((low >>> 61) | (Math.multiplyHigh(a, b) << 3)) + c;
    sum = (sum & LARGE_PRIME) + (sum >>> 61);
    return sum >= LARGE_PRIME ? sum - LARGE_PRIME : sum;
  }

  long negate(long residue) {
    return residue == 0 ? 0 : modulus - residue;
  }

  long power(int hash, int exponent) {
    long result = 1 % modulus;
    long square = bases[hash];
    for (int rest = exponent; rest != 0; rest >>>= 1) {
      if ((rest & 1) != 0) {
        result = multiplyAdd(result, square, 0);
      }
      square = multiplyAdd(square, square, 0);
    }
    return result;
  }

  /** Two hashes are equal when they have the same modulus and bases. */
  @Override
  public boolean equals(Object other) {
    return other instanceof RollingHash that
        && modulus == that.modulus
        && Arrays.equals(bases, that.bases);
  }

  @Override
  public int hashCode() {
    return 31 * Long.hashCode(modulus) + Arrays.hashCode(bases);
  }

  @Override
  public String toString() {
    return "RollingHash(modulus=" + modulus + ", bases=" + Arrays.toString(bases) + ")";
  }
}
