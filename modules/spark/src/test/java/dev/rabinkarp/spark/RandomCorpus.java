package dev.rabinkarp.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes documents that are rich in copies, near-copies and periodic text. */
public final class RandomCorpus {
  private static final List<String> ALPHABETS =
      List.of(
          "a", "ab", "ab \n", "aAbB \t\n\u00A0", "aé€😀 ", "Kk\u212Aſs\u3000 ", "abcdefgh \"\\\n");

  private final Random random;
  private final int[] alphabet;
  private final List<Integer> history = new ArrayList<>();

  public RandomCorpus(Random random) {
    this.random = random;
    this.alphabet = ALPHABETS.get(random.nextInt(ALPHABETS.size())).codePoints().toArray();
  }

  public List<String> documents(int count, int maxLength) {
    List<String> documents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      boolean copies = i > 0 && random.nextInt(5) == 0;
      documents.add(copies ? documents.get(random.nextInt(i)) : text(random.nextInt(maxLength)));
    }
    return documents;
  }

  public String text(int length) {
    StringBuilder text = new StringBuilder();
    for (int left = length; left > 0; ) {
      int reach = Math.min(history.size(), random.nextBoolean() ? 12 : Integer.MAX_VALUE);
      int distance = reach == 0 || random.nextBoolean() ? 0 : 1 + random.nextInt(reach);
      for (int run = 1 + random.nextInt(left); run > 0; run--, left--) {
        int codePoint =
            distance == 0
                ? alphabet[random.nextInt(alphabet.length)]
                : history.get(history.size() - distance);
        history.add(codePoint);
        text.appendCodePoint(codePoint);
      }
    }
    return text.toString();
  }
}
