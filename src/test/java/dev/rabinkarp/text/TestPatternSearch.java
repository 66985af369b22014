package dev.rabinkarp.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;

public class TestPatternSearch extends StringsTestCase {
  public void testOccurrencesOverlap() {
    assertEquals("[[0,2), [1,3), [2,4)]", new RabinKarp().findAll("aaaa", "aa").toString());
  }

  public void testNoMatchSplitsACharacter() {
    assertEquals(Optional.empty(), new RabinKarp().findFirst("😀", "\uDE00"));
    assertEquals("[[0,0), [2,2)]", new RabinKarp().findAll("😀", "").toString());
  }

  public void testAgainstNaiveSearch() {
    for (int round = 0; round < 1000; round++) {
      String alphabet = randomAlphabet();
      String text = randomText(alphabet, 120);
      List<String> patterns = new ArrayList<>();
      for (int i = random().nextInt(12); i > 0; i--) {
        patterns.add(random().nextBoolean() ? randomSubstring(text) : randomText(alphabet, 6));
      }
      RabinKarp finder = randomFinder();
      List<Occurrence> expected = new ArrayList<>();
      for (String pattern : new HashSet<>(patterns)) {
        List<Span> places = occurrences(text, pattern);
        places.forEach(place -> expected.add(new Occurrence(pattern, place.start())));
        assertEquals(places, randomFinder().findAll(text, pattern));
        assertEquals(places.stream().findFirst(), randomFinder().findFirst(text, pattern));
      }
      expected.sort(Comparator.comparingInt(Occurrence::start).thenComparingInt(Occurrence::end));
      assertEquals(expected, finder.findAll(text, patterns));
      assertEquals(expected.stream().findFirst(), finder.findFirst(text, patterns));
    }
  }

  /** Comparing each occurrence in full would take 250 billion steps. */
  public void testPeriodicText() {
    assertEquals(
        500_001, new RabinKarp().findAll("a".repeat(1_000_000), "a".repeat(500_000)).size());
    List<String> rotations = List.of("ab".repeat(250_000), "ba".repeat(250_000));
    assertEquals(500_001, new RabinKarp().findAll("ab".repeat(500_000), rotations).size());
  }
}
