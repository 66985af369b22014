package dev.rabinkarp.soak;

import static org.apache.lucene.tests.util.LuceneTestCase.random;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.testing.RandomText;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Makes the values of one history: random letters, or words, which a dictionary can code. */
final class Texts {
  /** In code points, so that a value always fits into a term. */
  private static final int MAX_LENGTH = 8000;

  private final Random random = new Random(random().nextLong());
  private final List<String> words = new ArrayList<>();
  private final int maxLength = RandomPicks.randomFrom(random, List.of(12, 100, 1500, MAX_LENGTH));

  /** Half the alphabets are large, since only those make a list sparse. */
  final RandomText letters =
      random.nextBoolean()
          ? new RandomText(random)
          : new RandomText(random, "abcdefghijklmnopqrstuvwxyzAKS\u212Aſ0123456789 /.éÉ雨𐐀𐐨");

  Texts() {
    for (int left = random.nextInt(3) == 0 ? 0 : 4 << random.nextInt(9); left > 0; left--) {
      words.add(letters.text(1 + random.nextInt(12)));
    }
  }

  /** Returns a document's values, of which it may have none. */
  List<String> values() {
    List<String> values = new ArrayList<>();
    for (int left = random.nextInt(4) == 0 ? random.nextInt(4) : 1; left > 0; left--) {
      values.add(value(random.nextInt(1 + (random.nextInt(4) == 0 ? maxLength : 60))));
    }
    return values;
  }

  private String value(int length) {
    if (words.isEmpty() || random.nextInt(10) == 0) {
      return letters.text(length);
    }
    StringBuilder value = new StringBuilder();
    while (value.length() < length) {
      value.append(words.get(random.nextInt(1 + random.nextInt(words.size()))));
    }
    return value.toString();
  }
}
