package dev.rabinkarp.testing;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.text.internal.CaseFolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Texts over one small alphabet, so that near misses abound, and patterns cut from them. */
public final class RandomText {
  private static final List<String> ALPHABETS =
      List.of(
          "a",
          "ab",
          "ACGT",
          "aAbB ",
          "abcdefghijklmnopqrstuvwxyz ABC.",
          "kK\u212AsSſa",
          "ßẞȺⱥiIİı",
          "σςΣθϑΘϴ",
          "雨大晴れa",
          "😀😁𐐀𐐨x",
          "\0\n\uFFFDÿZz=#*\\@[`{");

  private final Random random;
  private final int[] alphabet;

  public RandomText(Random random) {
    this(random, ALPHABETS.get(random.nextInt(ALPHABETS.size())));
  }

  public RandomText(Random random, String alphabet) {
    this.random = random;
    this.alphabet = alphabet.codePoints().toArray();
  }

  /** Returns a scheme, often with tiny blocks and with a hash so weak that most grams collide. */
  public static FingerprintScheme scheme(Random random) {
    FingerprintScheme scheme =
        switch (random.nextInt(6)) {
          case 0 -> FingerprintScheme.COMPACT;
          case 1 -> FingerprintScheme.DEFAULT.withTiers("2:2,3:1,5:3,12:7");
          case 2 -> FingerprintScheme.DEFAULT.withTiers("1:1,4:" + (1 + random.nextInt(6)));
          default -> FingerprintScheme.DEFAULT;
        };
    if (random.nextInt(3) > 0) {
      scheme = scheme.withBlockSize(8 << random.nextInt(5));
    }
    if (random.nextBoolean()) {
      scheme = scheme.withHashBits(random.nextBoolean() ? 1 : 1 + random.nextInt(32));
    }
    return random.nextBoolean() ? scheme : scheme.withSeed(random.nextLong());
  }

  /** Returns {@code length} code points, sometimes nearly periodic. */
  public String text(int length) {
    int period = random.nextInt(4) == 0 ? 1 + random.nextInt(6) : Integer.MAX_VALUE;
    int[] text = new int[length];
    for (int i = 0; i < length; i++) {
      text[i] = i >= period && random.nextInt(50) > 0 ? text[i - period] : letter();
    }
    return new String(text, 0, length);
  }

  /** Returns documents of up to three values; one without values lacks the field. */
  public List<List<String>> documents(int count, int maxLength) {
    List<List<String>> documents = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      List<String> values = new ArrayList<>();
      for (int left = random.nextInt(3) == 0 ? random.nextInt(4) : 1; left > 0; left--) {
        values.add(text(random.nextInt(1 + (random.nextInt(3) == 0 ? maxLength : 40))));
      }
      documents.add(values);
    }
    return documents;
  }

  /** Cuts a pattern from a document, perhaps across values, then perhaps changes it a little. */
  public String pattern(List<List<String>> documents) {
    List<String> values = documents.get(random.nextInt(documents.size()));
    int[] text = String.join(random.nextBoolean() ? "" : "\0", values).codePoints().toArray();
    int length = Math.min(text.length, 1 + random.nextInt(3 << random.nextInt(7)));
    int start = random.nextInt(text.length - length + 1);
    if (length > 0 && random.nextInt(4) == 0) {
      text[start + random.nextInt(length)] = letter();
    }
    if (random.nextInt(4) == 0) {
      for (int i = start; i < start + length; i++) {
        int[] variants = CaseFolding.variants(text[i]);
        text[i] = variants[random.nextInt(variants.length)];
      }
    }
    return new String(text, start, length);
  }

  private int letter() {
    return alphabet[random.nextInt(alphabet.length)];
  }
}
