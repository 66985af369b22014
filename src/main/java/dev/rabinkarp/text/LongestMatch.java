package dev.rabinkarp.text;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Finds the longest string that repeats in one text, or that two texts share.
 *
 * <p>This is a binary search over the length, with two shortcuts. Matches are extended as they are
 * found, in a sample of the grams at first, so the search starts near its answer. And a gram
 * without a partner has no longer partner either, so each successful probe leaves fewer grams for
 * the next. Most often, only one probe looks at the whole text.
 */
final class LongestMatch {
  private static final int SAMPLED_LENGTH = 12;

  // The strides have no common factor, so they meet within every match of 56 grams.
  private static final int STRIDE = 8;
  private static final int OTHER_STRIDE = 7;

  private final Grams grams;
  private final CodePoints text;

  /** The longest length that has been probed with success. */
  private int length;

  /** The grams of that length that have a partner. */
  private int[] survivors = new int[0];

  private int[] places = new int[0];

  /** The length of the longest match seen, which may be more than has been probed. */
  private int reach;

  LongestMatch(Grams grams) {
    this.grams = grams;
    this.text = grams.text;
    int most = grams.across() ? Math.min(text.length(0), text.length(1)) : text.length(0) - 1;
    int[] sample = grams.nominate(sample(), SAMPLED_LENGTH);
    extendMatches(sample, grams.leaders(sample, SAMPLED_LENGTH), SAMPLED_LENGTH);
    // After a few tries to confirm the longest match seen, a leap keeps the search logarithmic.
    int tries = reach == 0 ? 0 : 3;
    while (length < most) {
      int k;
      if (tries > 0) {
        tries--;
        k = Math.max(reach, length + 1);
      } else {
        k = Math.min(Math.max(SAMPLED_LENGTH, 2 * reach), (reach + most + 1) >>> 1);
        tries = 2;
      }
      if (!probe(k)) {
        most = k - 1;
        tries = 0;
      }
    }
  }

  /** Returns the length in code points, which is 0 if there is no match. */
  int length() {
    return length;
  }

  /** Returns the indexes of all occurrences of the leftmost longest match. */
  int[] places() {
    return places;
  }

  private int[] sample() {
    IntStream.Builder sample = IntStream.builder();
    for (int t = 0; t < text.textCount(); t++) {
      int stride = t == 0 ? STRIDE : OTHER_STRIDE;
      int otherStride = grams.across() ? stride : OTHER_STRIDE;
      for (int a = 0, b = 0, next = 0; next + SAMPLED_LENGTH <= text.length(t); ) {
        sample.add(text.start(t) + next);
        a += a == next ? stride : 0;
        b += b == next ? otherStride : 0;
        next = Math.min(a, b);
      }
    }
    return sample.build().toArray();
  }

  private boolean probe(int k) {
    int[] starts = grams.nominate(length == 0 ? text.gramStarts(k) : survivorsThatFit(k), k);
    int[] leaders = grams.leaders(starts, k);
    BitSet matched = extendMatches(starts, leaders, k);
    if (matched.isEmpty()) {
      return false;
    }
    int leftmost = matched.nextSetBit(0);
    length = k;
    survivors = Grams.select(starts, i -> matched.get(leaders[i]));
    places = Grams.select(starts, i -> leaders[i] == leftmost);
    return true;
  }

  /** Updates {@link #reach}, and returns the leaders of the groups that make a match. */
  private BitSet extendMatches(int[] starts, int[] leaders, int k) {
    int[] symbols = text.symbols;
    int second = grams.across() ? CodePoints.countBelow(starts, text.start(1)) : 0;
    BitSet matched = new BitSet(starts.length);
    int extendedTo = 0;
    for (int i = second; i < starts.length; i++) {
      if (leaders[i] < (grams.across() ? second : i)) {
        matched.set(leaders[i]);
        // Skipping the grams inside the last extension keeps all extensions together linear.
        if (starts[i] + k > extendedTo) {
          // The terminators differ, so there always is a mismatch.
          int more =
              Arrays.mismatch(
                  symbols,
                  starts[leaders[i]] + k,
                  symbols.length,
                  symbols,
                  starts[i] + k,
                  symbols.length);
          reach = Math.max(reach, k + more);
          extendedTo = starts[i] + k + more;
        }
      }
    }
    return matched;
  }

  private int[] survivorsThatFit(int k) {
    int firstEnd = text.length(0);
    int lastEnd = text.symbols.length - 1;
    int[] starts = survivors;
    return Grams.select(starts, i -> starts[i] + k <= (starts[i] < firstEnd ? firstEnd : lastEnd));
  }
}
