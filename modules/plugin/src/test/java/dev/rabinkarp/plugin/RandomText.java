package dev.rabinkarp.plugin;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded text over a small alphabet; {@code -Dtests.seed} repeats or varies a run. */
public final class RandomText {
  public final Random random = new Random(System.getProperty("tests.seed", "").hashCode());
  private final int[] alphabet;

  public RandomText(String alphabet) {
    this.alphabet = alphabet.codePoints().toArray();
  }

  public String text(int maxLength) {
    return random
        .ints(random.nextInt(maxLength + 1), 0, alphabet.length)
        .mapToObj(i -> Character.toString(alphabet[i]))
        .collect(Collectors.joining());
  }

  /** Documents of one to three values, some short enough to repeat, some of several blocks. */
  List<List<String>> documents(int count, int maxLength) {
    return Stream.generate(
            () ->
                Stream.generate(() -> text(pick(List.of(3, 40, maxLength))))
                    .limit(1 + random.nextInt(3))
                    .toList())
        .limit(count)
        .toList();
  }

  /** A part of some value. */
  String part(List<List<String>> documents, int maxLength) {
    int[] value = pick(pick(documents)).codePoints().toArray();
    int length = random.nextInt(Math.min(value.length, maxLength) + 1);
    return new String(value, random.nextInt(value.length - length + 1), length);
  }

  <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
