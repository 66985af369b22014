package dev.rabinkarp.text;

import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Awkward texts, weak hashes and the naive search that the oracles are built on. */
abstract class StringsTestCase extends LuceneTestCase {
  private static final List<String> ALPHABETS =
      List.of(
          "a", "ab", "abc", "acgt", "a\0", "😀😁a", "雨é😀z", "a\uDE00\uD83D", "abcdefghijklmnop");

  static String randomAlphabet() {
    return ALPHABETS.get(random().nextInt(ALPHABETS.size()));
  }

  /** Returns a mixture of random letters, periodic stretches and copies of earlier parts. */
  static String randomText(String alphabet, int maxLength) {
    int[] letters = alphabet.codePoints().toArray();
    int[] text = new int[random().nextInt(maxLength + 1)];
    for (int i = 0; i < text.length; ) {
      int period = i > 0 && random().nextBoolean() ? TestUtil.nextInt(random(), 1, i) : 0;
      for (int end = Math.min(text.length, i + 1 + random().nextInt(30)); i < end; i++) {
        text[i] = period > 0 ? text[i - period] : letters[random().nextInt(letters.length)];
      }
    }
    return new String(text, 0, text.length);
  }

  static String randomSubstring(String text) {
    int start = random().nextInt(text.length() + 1);
    return text.substring(start, TestUtil.nextInt(random(), start, text.length()));
  }

  static RollingHash randomHash() {
    long[] moduli = {1, 2, 3, 7, 101, 1L << 32, (1L << 32) - 5, RollingHash.LARGE_PRIME};
    return RollingHash.seeded(random().nextLong())
        .withModulus(moduli[random().nextInt(moduli.length)])
        .withHashes(TestUtil.nextInt(random(), 1, 3));
  }

  static RabinKarp randomFinder() {
    return random().nextBoolean()
        ? RabinKarp.fixed(randomHash())
        : RabinKarp.adaptive(randomHash());
  }

  static String thueMorse(int length, char zero, char one) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < length; i++) {
      text.append(Integer.bitCount(i) % 2 == 0 ? zero : one);
    }
    return text.toString();
  }

  /** Returns the offset of each character, and the end of the text. */
  static int[] boundaries(String text) {
    int[] offsets = new int[length(text) + 1];
    for (int i = 1; i < offsets.length; i++) {
      offsets[i] = text.offsetByCodePoints(offsets[i - 1], 1);
    }
    return offsets;
  }

  static int length(String text) {
    return text.codePointCount(0, text.length());
  }

  static List<String> grams(String text, int k) {
    int[] offsets = boundaries(text);
    List<String> grams = new ArrayList<>();
    for (int i = 0; i + k < offsets.length; i++) {
      grams.add(text.substring(offsets[i], offsets[i + k]));
    }
    return grams;
  }

  static List<Span> occurrences(String text, String pattern) {
    int[] offsets = boundaries(text);
    int k = length(pattern);
    List<Span> places = new ArrayList<>();
    for (int i = 0; i + k < offsets.length; i++) {
      if (offsets[i + k] - offsets[i] == pattern.length() && text.startsWith(pattern, offsets[i])) {
        places.add(new Span(offsets[i], offsets[i + k]));
      }
    }
    return places;
  }
}
