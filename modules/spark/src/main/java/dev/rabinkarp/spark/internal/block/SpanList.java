package dev.rabinkarp.spark.internal.block;

import dev.rabinkarp.repeats.internal.count.GramSpan;
import dev.rabinkarp.repeats.internal.spill.PairRadixSort;
import java.nio.ByteBuffer;
import java.util.Arrays;

/** Spans of one block, as {@link GramSpan} packs them, each with a key. */
final class SpanList {
  private long[] pairs;
  private int size;

  SpanList() {
    this(0);
  }

  SpanList(int expectedSize) {
    this.pairs = new long[2 * expectedSize];
  }

  int size() {
    return size;
  }

  void add(long key, long span) {
    if (2 * size + 2 > pairs.length) {
      pairs = Arrays.copyOf(pairs, 4 * size + 16);
    }
    pairs[2 * size] = key;
    pairs[2 * size++ + 1] = span;
  }

  void clear() {
    size = 0;
  }

  long key(int index) {
    return pairs[2 * index];
  }

  long span(int index) {
    return pairs[2 * index + 1];
  }

  int start(int index) {
    return (int) GramSpan.position(span(index));
  }

  int grams(int index) {
    return GramSpan.grams(span(index));
  }

  /** Sorts by key, then by start. */
  void sort() {
    new PairRadixSort().sort(pairs, 2 * size);
  }

  /** Returns the first index after {@code index} that has another key, or else the size. */
  int endOfKey(int index) {
    int end = index + 1;
    while (end < size && key(end) == key(index)) {
      end++;
    }
    return end;
  }

  int bytes() {
    return Integer.BYTES + 2 * size * Long.BYTES;
  }

  void write(ByteBuffer out) {
    KeyedBlock.putLongs(out, pairs, 2 * size);
  }

  static SpanList read(ByteBuffer in) {
    SpanList list = new SpanList();
    list.pairs = KeyedBlock.getLongs(in);
    list.size = list.pairs.length / 2;
    return list;
  }
}
