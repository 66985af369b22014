package dev.rabinkarp.repeats.internal.count;

import java.util.concurrent.atomic.AtomicLongArray;

/** A set of spans' keys that may claim more keys than it was given. Thread-safe. */
final class KeyFilter {
  private final AtomicLongArray words;
  private final int mask;

  KeyFilter(long expectedKeys, long memory) {
    int size =
        Integer.highestOneBit(
            (int) Math.max(1, Math.min(1 << 26, Math.min(expectedKeys, memory / Long.BYTES))));
    this.words = new AtomicLongArray(size);
    this.mask = size - 1;
  }

  void add(long key) {
    if (!mayHave(key)) {
      words.accumulateAndGet(word(key), bits(key), (first, second) -> first | second);
    }
  }

  boolean mayHave(long key) {
    return (~words.getPlain(word(key)) & bits(key)) == 0;
  }

  private int word(long key) {
    return (int) (key >>> 36) & mask;
  }

  private static long bits(long key) {
    return 1L << (key >>> 24) | 1L << (key >>> 30);
  }
}
