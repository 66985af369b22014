package dev.rabinkarp.text;

import java.util.Objects;

/**
 * The hashes of all prefixes of a text, from which the fingerprint of any substring follows in
 * constant time. Made by {@link RollingHash#prefixes}, and immutable.
 */
public final class PrefixHashes {
  private static final int LOW_BITS = 10;
  private static final int INSIDE_PAIR = -1;

  private final RollingHash hash;
  private final long[][] prefixes;

  // A power of a base is the product of one entry of each.
  private final long[][] lowPowers;
  private final long[][] highPowers;

  private final int units;

  /** The code point index of each offset in the first text; empty if they are the same. */
  private final int[] indexes;

  PrefixHashes(RollingHash hash, CodePoints text) {
    this.hash = hash;
    int size = text.symbols.length;
    prefixes = new long[hash.hashes()][];
    lowPowers = new long[hash.hashes()][];
    highPowers = new long[hash.hashes()][];
    for (int h = 0; h < prefixes.length; h++) {
      prefixes[h] = prefixes(text.symbols, hash.base(h));
      lowPowers[h] = powers(hash.base(h), Math.min(size + 1, 1 << LOW_BITS));
      highPowers[h] = powers(hash.power(h, 1 << LOW_BITS), (size >>> LOW_BITS) + 1);
    }
    units = text.text(0).length();
    indexes = new int[units == text.length(0) ? 0 : units + 1];
    for (int index = 0, offset = 0; offset < indexes.length; index++) {
      indexes[offset++] = index;
      if (Character.isSupplementaryCodePoint(text.symbols[index])) {
        indexes[offset++] = INSIDE_PAIR;
      }
    }
  }

  private long[] prefixes(int[] symbols, long base) {
    long[] result = new long[symbols.length + 1];
    long value = 0;
    for (int i = 0; i < symbols.length; i++) {
      value = hash.multiplyAdd(value, base, symbols[i] + 1);
      result[i + 1] = value;
    }
    return result;
  }

  private long[] powers(long base, int count) {
    long[] result = new long[count];
    result[0] = 1;
    for (int i = 1; i < count; i++) {
      result[i] = hash.multiplyAdd(result[i - 1], base, 0);
    }
    return result;
  }

  /**
   * {@return what {@link RollingHash#fingerprint} gives for the substring between two UTF-16
   * offsets}
   *
   * @param start the offset of its first character
   * @param end the offset after its last character
   * @throws IndexOutOfBoundsException if the range is not in the text
   * @throws IllegalArgumentException if it splits a surrogate pair
   */
  public long fingerprint(int start, int end) {
    long fingerprint = 0;
    for (int h = 0; h < prefixes.length; h++) {
      fingerprint = fingerprint * hash.modulus() + hash(h, start, end);
    }
    return fingerprint;
  }

  /**
   * {@return one of the hashes, counted from 0, that make up {@link #fingerprint}}
   *
   * @param which the number of the hash
   * @param start the UTF-16 offset of the substring's first character
   * @param end the offset after its last character
   * @throws IndexOutOfBoundsException if there is no such hash, or the range is not in the text
   * @throws IllegalArgumentException if the range splits a surrogate pair
   */
  public long hash(int which, int start, int end) {
    Objects.checkIndex(which, prefixes.length);
    Objects.checkFromToIndex(start, end, units);
    int from = index(start);
    int to = index(end);
    return hash.multiplyAdd(prefixes[which][from], remover(which, to - from), prefixes[which][to]);
  }

  private int index(int offset) {
    int index = indexes.length == 0 ? offset : indexes[offset];
    if (index == INSIDE_PAIR) {
      throw new IllegalArgumentException(
          "offset " + offset + " splits a surrogate pair; move it by one");
    }
    return index;
  }

  private long remover(int which, int length) {
    long low = lowPowers[which][length & ((1 << LOW_BITS) - 1)];
    return hash.negate(hash.multiplyAdd(low, highPowers[which][length >>> LOW_BITS], 0));
  }

  /** Returns the fingerprints of the {@code k} symbols from each of some indexes. */
  long[] fingerprints(int[] starts, int k) {
    long[] result = new long[starts.length];
    for (int h = 0; h < prefixes.length && starts.length > 0; h++) {
      long[] prefix = prefixes[h];
      long remover = remover(h, k);
      for (int i = 0; i < starts.length; i++) {
        long value = hash.multiplyAdd(prefix[starts[i]], remover, prefix[starts[i] + k]);
        result[i] = result[i] * hash.modulus() + value;
      }
    }
    return result;
  }
}
