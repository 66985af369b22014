package dev.rabinkarp.repeats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Repetitive inputs on which a careless method takes quadratic time. Workers poll for cancellation
 * in proportion to the text that they read, so a budget of polls bounds the work without a clock.
 */
public class TestRepeatsAtScale extends RepeatsTestCase {
  private static Repeats withBudget(Repeats repeats, long polls) {
    AtomicLong left = new AtomicLong(polls);
    return repeats
        .withMemory(8 << 20)
        .withThreads(1)
        .withCancellation(() -> left.getAndDecrement() < 0);
  }

  public void testMillionEqualCharacters() throws IOException {
    int n = 1_000_000;
    Repeats repeats = withBudget(repeatsIn("a".repeat(n)), 20_000);
    Passage expected =
        new Passage(
            "a".repeat(n - 1), n - 1, 2, List.of(new Place(0, 0, n - 1), new Place(0, 1, n)));
    assertEquals(new Coverage(1, n, n), repeats.coverage(4));
    assertEquals(new Coverage(1, n, n), repeats.coverage(n / 2));
    assertEquals(n - 3, repeats.frequentGrams(4, 1).grams().get(0).count());
    assertEquals(Optional.of(expected), repeats.longest());
  }

  public void testLongPeriod() throws IOException {
    String period = "<" + "ab".repeat(20) + ">";
    String text = period.repeat(10_000);
    List<Passage> found = passages(withBudget(repeatsIn(text), 5000), 10);
    assertEquals(1, found.size());
    assertEquals(text.length() - period.length(), found.get(0).length());
  }

  public void testCopiesOfATextFullOfShortRepeats() throws IOException {
    String text = randomLetters(200_000);
    List<Passage> found = passages(withBudget(repeatsIn(text, text), 2000), 4);
    assertEquals(List.of(text), found.stream().map(Passage::text).toList());
  }

  public void testManyDocumentsWithOneFooter() throws IOException {
    String footer = "-- " + randomLetters(100);
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < 4000; i++) {
      texts.add(randomLetters(30) + Character.toString(0x4E00 + i) + footer);
    }
    Repeats repeats = new Repeats(index(texts), FIELD).withTemporaryDirectory(createTempDir());
    List<Passage> found = passages(withBudget(repeats, 2000), 50);
    assertEquals(List.of(footer), found.stream().map(Passage::text).toList());
    assertEquals(4000, found.get(0).places().size());
  }
}
