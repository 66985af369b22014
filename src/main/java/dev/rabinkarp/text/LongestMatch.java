package dev.rabinkarp.text;

import java.util.Arrays;

/**
 * Finds the longest string that repeats in one text, or that two texts share.
 *
 * <p>This is a binary search over the length, with two shortcuts. A gram without a partner has no
 * longer partner either, so each successful probe leaves fewer grams for the next. And a probe
 * extends the matches that it finds, which most often reveals the answer; two more probes then
 * confirm it.
 */
final class LongestMatch {
  /** Long enough to thin out unrelated texts, and short enough that most pairs of them pass. */
  private static final int FIRST_PROBE = 12;

  private final Grams grams;
  private final CodePoints text;

  /** The grams of the longest length that was probed with success, and which have a partner. */
  private int[] survivors;

  private int length;
  private int[] places = new int[0];

  /** The length of the longest match seen, which may be more than was probed. */
  private int reach;

  LongestMatch(Grams grams) {
    this.grams = grams;
    this.text = grams.text;
    this.survivors = new int[0];
    int most = grams.across() ? Math.min(text.length(0), text.length(1)) : text.length(0) - 1;
    int confirmations = 0;
    while (length < most) {
      int k;
      if (confirmations > 0) {
        confirmations--;
        k = Math.max(reach, length + 1);
      } else {
        k = Math.min(reach == 0 ? FIRST_PROBE : 2 * reach, (reach + most + 1) >>> 1);
        confirmations = 2;
      }
      if (!probe(k)) {
        most = k - 1;
        confirmations = 0;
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

  private boolean probe(int k) {
    int[] starts = grams.nominate(length == 0 ? text.gramStarts(k) : survivorsThatFit(k), k);
    int[] leaders = grams.leaders(starts, k);
    int second = grams.across() ? CodePoints.countBelow(starts, text.start(1)) : 0;
    boolean[] matched = new boolean[starts.length];
    int leftmost = starts.length;
    int extendedTo = 0;
    for (int i = second; i < starts.length; i++) {
      int leader = leaders[i];
      if (leader < (grams.across() ? second : i)) {
        matched[leader] = true;
        leftmost = Math.min(leftmost, leader);
        // Skipping the grams inside the last extension keeps all extensions linear together.
        if (starts[i] + k > extendedTo) {
          int extended = k + commonPrefix(starts[leader] + k, starts[i] + k);
          reach = Math.max(reach, extended);
          extendedTo = starts[i] + extended;
        }
      }
    }
    if (leftmost == starts.length) {
      return false;
    }
    int winner = leftmost;
    length = k;
    survivors = Grams.select(starts, i -> matched[leaders[i]]);
    places = Grams.select(starts, i -> leaders[i] == winner);
    return true;
  }

  private int[] survivorsThatFit(int k) {
    int firstEnd = text.length(0);
    int lastEnd = text.symbols.length - 1;
    int[] starts = survivors;
    return Grams.select(starts, i -> starts[i] + k <= (starts[i] < firstEnd ? firstEnd : lastEnd));
  }

  private int commonPrefix(int a, int b) {
    // The terminators differ, so there is always a mismatch.
    int[] symbols = text.symbols;
    return Arrays.mismatch(symbols, a, symbols.length, symbols, b, symbols.length);
  }
}
