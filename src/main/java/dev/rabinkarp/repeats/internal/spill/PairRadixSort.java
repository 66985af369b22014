package dev.rabinkarp.repeats.internal.spill;

/** Sorts pairs of non-negative longs, which alternate in one array, by key and then by value. */
public final class PairRadixSort {
  private static final int INSERTION_SORT_LIMIT = 24;
  private static final int MAX_DIGIT_BITS = 11;

  private long[] spare = new long[0];

  /** Sorts the first {@code length} longs. */
  public void sort(long[] pairs, int length) {
    if (spare.length < length) {
      spare = new long[pairs.length];
    }
    sort(pairs, 0, length);
  }

  private void sort(long[] pairs, int from, int to) {
    if (to - from <= 2 * INSERTION_SORT_LIMIT) {
      insertionSort(pairs, from, to);
      return;
    }
    long keyBits = differingBits(pairs, from, to);
    if (keyBits != 0) {
      distribute(pairs, from, to, 0, keyBits);
    } else if (!valuesAscend(pairs, from, to)) {
      distribute(pairs, from, to, 1, differingBits(pairs, from + 1, to));
    }
  }

  /** Orders stably by the highest bits that differ in one column, then sorts each bucket. */
  private void distribute(long[] pairs, int from, int to, int column, long differing) {
    int bits = Math.min(MAX_DIGIT_BITS, 30 - Integer.numberOfLeadingZeros(to - from));
    int shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(differing) - bits);
    int mask = (1 << bits) - 1;
    int[] next = new int[mask + 1];
    for (int i = from + column; i < to; i += 2) {
      next[(int) (pairs[i] >>> shift) & mask] += 2;
    }
    for (int digit = 0, start = from; digit <= mask; digit++) {
      int length = next[digit];
      next[digit] = start;
      start += length;
    }
    long[] target = spare;
    for (int i = from; i < to; i += 2) {
      int digit = (int) (pairs[i + column] >>> shift) & mask;
      int at = next[digit];
      next[digit] = at + 2;
      target[at] = pairs[i];
      target[at + 1] = pairs[i + 1];
    }
    System.arraycopy(target, from, pairs, from, to - from);
    int start = from;
    for (int end : next) {
      if (end - start > 2) {
        sort(pairs, start, end);
      }
      start = end;
    }
  }

  private static long differingBits(long[] pairs, int from, int to) {
    long bits = 0;
    for (int i = from + 2; i < to; i += 2) {
      bits |= pairs[i] ^ pairs[from];
    }
    return bits;
  }

  private static boolean valuesAscend(long[] pairs, int from, int to) {
    for (int i = from + 3; i < to; i += 2) {
      if (pairs[i] < pairs[i - 2]) {
        return false;
      }
    }
    return true;
  }

  private static void insertionSort(long[] pairs, int from, int to) {
    for (int i = from + 2; i < to; i += 2) {
      long key = pairs[i];
      long value = pairs[i + 1];
      int j = i;
      while (j > from && (pairs[j - 2] > key || (pairs[j - 2] == key && pairs[j - 1] > value))) {
        pairs[j] = pairs[j - 2];
        pairs[j + 1] = pairs[j - 1];
        j -= 2;
      }
      pairs[j] = key;
      pairs[j + 1] = value;
    }
  }
}
