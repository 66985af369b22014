package dev.rabinkarp.bench.passages;

import dev.rabinkarp.text.RollingHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Rabin-Karp without an index: rolls a hash over documents that are already decoded in memory,
 * tests it against a bit set of the text's k-grams, and verifies what passes.
 */
final class RollingScan {
  private static final int FILTER_BITS = 22;
  private static final long ODD = 0x9E3779B97F4A7C15L;
  private static final RollingHash HASH = RollingHash.seeded(1);

  private final int[] text;
  private final int k;
  private final boolean prime;
  private final long[] filter = new long[1 << (FILTER_BITS - 6)];
  private final Map<Long, List<Integer>> starts = new HashMap<>();
  private final long leavingFactor;

  /** Hashes modulo the large prime, or else modulo 2^64, which is quicker but easy to defeat. */
  RollingScan(String text, int k, boolean prime) {
    this.text = text.codePoints().toArray();
    this.k = k;
    this.prime = prime;
    long power = 1;
    for (int i = 0; i < k; i++) {
      power *= ODD;
    }
    leavingFactor = power;
    RollingHash.Window window = HASH.window(k);
    long value = 0;
    for (int i = 0; i < this.text.length; i++) {
      value = prime ? window.push(this.text[i]) : roll(value, this.text, i);
      if (i + 1 >= k) {
        filter[slot(value) >>> 6] |= 1L << slot(value);
        starts.computeIfAbsent(value, unseen -> new ArrayList<>()).add(i + 1 - k);
      }
    }
  }

  /** Returns how many code points of a document lie in a k-gram of the text. */
  int covered(int[] document) {
    RollingHash.Window window = HASH.window(k);
    long value = 0;
    int covered = 0;
    int coveredTo = 0;
    for (int end = 1; end <= document.length; end++) {
      value = prime ? window.push(document[end - 1]) : roll(value, document, end - 1);
      int slot = slot(value);
      if ((filter[slot >>> 6] & 1L << slot) != 0 && end >= k && verify(value, document, end)) {
        covered += Math.min(k, end - coveredTo);
        coveredTo = end;
      }
    }
    return covered;
  }

  private long roll(long value, int[] codePoints, int entering) {
    long leaving = entering < k ? 0 : codePoints[entering - k] * leavingFactor;
    return value * ODD + (codePoints[entering] - leaving);
  }

  private static int slot(long value) {
    return (int) ((value * ODD) >>> (64 - FILTER_BITS));
  }

  private boolean verify(long value, int[] document, int end) {
    for (int start : starts.getOrDefault(value, List.of())) {
      if (Arrays.equals(text, start, start + k, document, end - k, end)) {
        return true;
      }
    }
    return false;
  }
}
