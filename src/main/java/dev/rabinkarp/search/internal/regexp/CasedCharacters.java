package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.text.internal.CaseFolding;
import java.util.Arrays;
import java.util.stream.IntStream;

/** Widens ranges of code points to all their cases. */
final class CasedCharacters {
  /** The code points that have variants, in order. */
  private static final int[] ALL =
      IntStream.rangeClosed(0, Character.MAX_CODE_POINT).filter(CaseFolding::hasVariants).toArray();

  private CasedCharacters() {}

  /** Returns the code points outside a range that fold like one inside it, some perhaps twice. */
  static int[] variantsOutside(int first, int last) {
    if (first == 0 && last == Character.MAX_CODE_POINT) {
      return new int[0];
    }
    int found = Arrays.binarySearch(ALL, first);
    return Arrays.stream(ALL, found < 0 ? -1 - found : found, ALL.length)
        .takeWhile(codePoint -> codePoint <= last)
        .flatMap(codePoint -> Arrays.stream(CaseFolding.variants(codePoint)))
        .filter(variant -> variant < first || variant > last)
        .toArray();
  }
}
