package dev.rabinkarp.repeats;

import org.apache.lucene.util.BitUtil;

/**
 * The k-grams of a {@link SharedText}, and a Bloom filter of its short slices by which a verifier
 * skips most of a document. Immutable.
 */
final class SharedGrams {
  private static final int MAX_FILTER_WORDS = 1 << 22;

  final SharedText text;
  final int k;

  /** The sizes in bytes of the shortest and of the longest k-gram. */
  final int minBytes;

  final int maxBytes;

  /** The size in bytes of a slice: from 8 to 16, or 0 if k-grams are too short to filter. */
  final int slice;

  private final long[] filter;
  private final int wordShift;

  /** The text must have {@code k} code points or more. */
  SharedGrams(SharedText text, int k) {
    this.text = text;
    this.k = k;
    int min = Integer.MAX_VALUE;
    int max = 0;
    for (int i = k; i <= text.length; i++) {
      int size = text.offsets[i] - text.offsets[i - k];
      min = Math.min(min, size);
      max = Math.max(max, size);
    }
    minBytes = min;
    maxBytes = max;
    slice = min < Long.BYTES ? 0 : Math.max(Long.BYTES, Math.min(2 * Long.BYTES, min / 2));
    filter =
        new long[Math.min(MAX_FILTER_WORDS, Integer.highestOneBit(text.bytes.length / 2 + 64))];
    wordShift = Long.numberOfLeadingZeros(filter.length - 1L);
    for (int at = 0; slice > 0 && at + slice <= text.bytes.length; at++) {
      long hash = hash(text.bytes, at);
      filter[(int) (hash >>> wordShift)] |= bits(hash);
    }
  }

  /** Returns false only if the text lacks the slice that starts at {@code at}. */
  boolean mayHave(byte[] bytes, int at) {
    long hash = hash(bytes, at);
    return (~filter[(int) (hash >>> wordShift)] & bits(hash)) == 0;
  }

  private long hash(byte[] bytes, int at) {
    long first = (long) BitUtil.VH_LE_LONG.get(bytes, at);
    long last = (long) BitUtil.VH_LE_LONG.get(bytes, at + slice - Long.BYTES);
    long mixed = first * 0x9E3779B97F4A7C15L + Long.reverseBytes(last);
    return (mixed ^ (mixed >>> 32)) * 0xFF51AFD7ED558CCDL;
  }

  private static long bits(long hash) {
    return 1L << (hash >>> 30) | 1L << (hash >>> 36);
  }

  /** Estimates the nanoseconds that verifying takes for each byte that shares nothing. */
  double nanosPerByte() {
    return slice == 0 ? 15 : 0.1 + 8.0 / (minBytes - slice + 1);
  }
}
