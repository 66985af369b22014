package dev.rabinkarp.text;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.tests.util.TestUtil;

public class TestRepeatedStrings extends StringsTestCase {
  private static String describe(String text, String gram) {
    return gram + " at " + occurrences(text, gram);
  }

  private static List<String> repeated(String text, int k) {
    Set<String> seen = new HashSet<>();
    Set<String> twice = new HashSet<>();
    grams(text, k).stream().filter(gram -> !seen.add(gram)).forEach(twice::add);
    return grams(text, k).stream().distinct().filter(twice::contains).toList();
  }

  public void testExamples() {
    RabinKarp finder = new RabinKarp();
    assertEquals(
        "aaaaaaa at [[0,7), [1,8)]", finder.longestRepeat("aaaaaaaa").orElseThrow().toString());
    assertEquals(
        "ABABA at [[0,5), [6,11)]", finder.longestRepeat("ABABAEABABA").orElseThrow().toString());
    assertEquals("bc", finder.firstDuplicate("abcbcab", 2).orElseThrow().text());
    Repeat emoji = finder.longestRepeat("😀a😁😀a").orElseThrow();
    assertEquals(2, emoji.length());
    assertEquals(2, emoji.count());
    assertEquals(Optional.empty(), finder.longestRepeat("😀😁"));
    assertEquals(List.of(), finder.repeatedGrams("aaa", Integer.MAX_VALUE));
    expectThrows(IllegalArgumentException.class, () -> finder.repeatedGrams("aaa", 0));
    expectThrows(IllegalArgumentException.class, () -> finder.firstDuplicate("aaa", -1));
  }

  public void testAgainstBruteForce() {
    for (int round = 0; round < 600; round++) {
      String text = randomText(randomAlphabet(), 120);
      int k = TestUtil.nextInt(random(), 1, 14);
      assertEquals(
          repeated(text, k).stream().map(gram -> describe(text, gram)).toList(),
          randomFinder().repeatedGrams(text, k).stream().map(Repeat::toString).toList());

      Set<String> seen = new HashSet<>();
      assertEquals(
          grams(text, k).stream()
              .filter(gram -> !seen.add(gram))
              .findFirst()
              .map(gram -> describe(text, gram)),
          randomFinder().firstDuplicate(text, k).map(Repeat::toString));

      int longest = 0;
      while (!repeated(text, longest + 1).isEmpty()) {
        longest++;
      }
      assertEquals(
          longest == 0
              ? Optional.empty()
              : Optional.of(describe(text, repeated(text, longest).get(0))),
          randomFinder().longestRepeat(text).map(Repeat::toString));
    }
  }

  public void testPeriodicText() {
    String run = "a".repeat(1_000_000);
    assertEquals(999_999, new RabinKarp().longestRepeat(run).orElseThrow().length());
    assertEquals(500_001, new RabinKarp().repeatedGrams(run, 500_000).get(0).count());
    String broken = "a".repeat(250_000) + "b" + run;
    assertEquals(750_002, new RabinKarp().firstDuplicate(broken, 250_000).orElseThrow().count());
  }
}
