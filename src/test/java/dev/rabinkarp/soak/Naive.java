package dev.rabinkarp.soak;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The plainest algorithms for what the index answers. */
final class Naive {
  private Naive() {}

  /** Returns every string of {@code k} code points in a text, in order. */
  static List<String> grams(String text, int k) {
    int[] codePoints = text.codePoints().toArray();
    List<String> grams = new ArrayList<>();
    for (int i = 0; i + k <= codePoints.length; i++) {
      grams.add(new String(codePoints, i, k));
    }
    return grams;
  }

  /** Follows every place that the pattern can reach. As in Lucene, the empty one matches none. */
  static boolean matchesWildcard(String wildcard, String value) {
    int[] pattern = wildcard.codePoints().toArray();
    int[] text = value.codePoints().toArray();
    BitSet reached = new BitSet();
    reached.set(0);
    for (int i = 0; i < pattern.length && !reached.isEmpty(); i++) {
      BitSet next = new BitSet();
      if (pattern[i] == '*') {
        next.set(reached.nextSetBit(0), text.length + 1);
      } else {
        boolean any = pattern[i] == '?';
        int letter = pattern[i] == '\\' && i + 1 < pattern.length ? pattern[++i] : pattern[i];
        reached.stream()
            .filter(at -> at < text.length && (any || text[at] == letter))
            .forEach(at -> next.set(at + 1));
      }
      reached = next;
    }
    return pattern.length > 0 && reached.get(text.length);
  }

  /** As in Lucene, the empty pattern allows no edits. */
  static boolean isWithinEdits(String pattern, String value, int edits, boolean swaps) {
    if (pattern.isEmpty()) {
      return value.isEmpty();
    }
    return isWithinEdits(
        pattern.codePoints().toArray(), 0, value.codePoints().toArray(), 0, edits, swaps);
  }

  private static boolean isWithinEdits(int[] a, int i, int[] b, int j, int edits, boolean swaps) {
    while (i < a.length && j < b.length && a[i] == b[j]) {
      i++;
      j++;
    }
    if (i == a.length || j == b.length) {
      return (a.length - i) + (b.length - j) <= edits;
    }
    boolean swapped =
        swaps && i + 1 < a.length && j + 1 < b.length && a[i] == b[j + 1] && a[i + 1] == b[j];
    return edits > 0
        && (isWithinEdits(a, i + 1, b, j, edits - 1, swaps)
            || isWithinEdits(a, i, b, j + 1, edits - 1, swaps)
            || isWithinEdits(a, i + 1, b, j + 1, edits - 1, swaps)
            || (swapped && isWithinEdits(a, i + 2, b, j + 2, edits - 1, swaps)));
  }

  /** Returns how many code points lie in a k-gram that occurs twice or more. */
  static long coverage(List<String> values, int k) {
    Map<String, Integer> counts = new HashMap<>();
    values.forEach(value -> grams(value, k).forEach(gram -> counts.merge(gram, 1, Integer::sum)));
    long covered = 0;
    for (String value : values) {
      List<String> grams = grams(value, k);
      BitSet repeated = new BitSet();
      for (int i = 0; i < grams.size(); i++) {
        if (counts.get(grams.get(i)) > 1) {
          repeated.set(i, i + k);
        }
      }
      covered += repeated.cardinality();
    }
    return covered;
  }

  /** Returns the code points of the longest string that a text shares with one of the values. */
  static int longestCommon(List<String> values, String text) {
    int longest = 0;
    for (String value : values) {
      int[] codePoints = value.codePoints().toArray();
      for (int i = 0; i < codePoints.length; i++) {
        while (i + longest < codePoints.length
            && text.contains(new String(codePoints, i, longest + 1))) {
          longest++;
        }
      }
    }
    return longest;
  }
}
