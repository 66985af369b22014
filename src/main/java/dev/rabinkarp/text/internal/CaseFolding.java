package dev.rabinkarp.text.internal;

import java.util.Arrays;

/**
 * Unicode simple case folding, one code point at a time. It comes from a table of our own because
 * JDKs disagree and an index outlives its JDK.
 *
 * <p>The code points that fold alike are each other's <em>variants</em>. There are at most four:
 * the folded one has number 0, and the others follow in code point order.
 */
public final class CaseFolding {
  private static final int PAGE_SHIFT = 8;
  private static final int PAGE_MASK = (1 << PAGE_SHIFT) - 1;

  /** No code point from here on has a variant. */
  private static final int LIMIT = 0x20000;

  /** By page and code point: its variants in order, or null where it has only itself. */
  private static final int[][][] VARIANTS = new int[LIMIT >> PAGE_SHIFT][][];

  private static final byte[] ASCII = new byte[0x80];

  static {
    for (int i = 0; i < ASCII.length; i++) {
      ASCII[i] = (byte) (isAsciiUpper(i) ? i + ('a' - 'A') : i);
    }
    int[][] emptyPage = new int[PAGE_MASK + 1][];
    Arrays.fill(VARIANTS, emptyPage);
    int[] runs = CaseFoldingTable.RUNS;
    for (int i = 0; i < runs.length; i += 4) {
      for (int codePoint = runs[i]; codePoint <= runs[i + 1]; codePoint += runs[i + 2]) {
        int[] known = variants(codePoint + runs[i + 3]);
        int[] all = Arrays.copyOf(known, known.length + 1);
        all[known.length] = codePoint;
        for (int variant : all) {
          if (VARIANTS[variant >> PAGE_SHIFT] == emptyPage) {
            VARIANTS[variant >> PAGE_SHIFT] = emptyPage.clone();
          }
          VARIANTS[variant >> PAGE_SHIFT][variant & PAGE_MASK] = all;
        }
      }
    }
  }

  private CaseFolding() {}

  /** Returns the code point that {@code codePoint} and all its variants fold to. */
  public static int fold(int codePoint) {
    if (codePoint < 0x80) {
      return foldAscii(codePoint);
    }
    return hasVariants(codePoint) ? lookUp(codePoint)[0] : codePoint;
  }

  /** Folds a code point below 128, without a branch that mixed case would mispredict. */
  public static int foldAscii(int codePoint) {
    return ASCII[codePoint & 0x7F];
  }

  /** Returns whether some other code point folds like {@code codePoint}. */
  public static boolean hasVariants(int codePoint) {
    return codePoint < LIMIT && lookUp(codePoint) != null;
  }

  /** Returns the place of {@code codePoint} among its variants, from 0 to 3. */
  public static int variantNumber(int codePoint) {
    if (codePoint < 0x80) {
      return isAsciiUpper(codePoint) ? 1 : 0;
    }
    int number = 0;
    while (hasVariants(codePoint) && lookUp(codePoint)[number] != codePoint) {
      number++;
    }
    return number;
  }

  /** Returns the code points that fold like {@code codePoint}, itself included. Do not modify. */
  public static int[] variants(int codePoint) {
    return hasVariants(codePoint) ? lookUp(codePoint) : new int[] {codePoint};
  }

  private static int[] lookUp(int codePoint) {
    return VARIANTS[codePoint >> PAGE_SHIFT][codePoint & PAGE_MASK];
  }

  private static boolean isAsciiUpper(int codePoint) {
    return codePoint >= 'A' && codePoint <= 'Z';
  }
}
