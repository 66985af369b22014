package dev.rabinkarp.text;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.tests.util.TestUtil;

public class TestCommonSubstrings extends StringsTestCase {
  private static String longest(String first, String second) {
    return randomFinder().longestCommonSubstring(first, second).orElseThrow().toString();
  }

  public void testExamples() {
    assertEquals("gen at [[4,7)] and [[0,3)]", longest("opengenus", "genius"));
    assertEquals("arpen at [[1,6)] and [[2,7)]", longest("carpenter", "sharpener"));
    assertEquals("Привет  at [[0,7)] and [[0,7)]", longest("Привет а", "Привет б"));
    assertTrue(
        longest("TEST", "MYTEST".repeat(100)).startsWith("TEST at [[0,4)] and [[2,6), [8,12)"));
    assertTrue(longest("MYTEST".repeat(100), "TEST").startsWith("TEST at [[2,6), [8,12)"));
    assertEquals(Optional.empty(), new RabinKarp().longestCommonSubstring("😀", "😁"));
    assertEquals(Optional.empty(), new RabinKarp().longestCommonSubstring("", ""));
    expectThrows(IllegalArgumentException.class, () -> new RabinKarp().sharedPassages("a", "a", 0));
  }

  public void testConstantHash() {
    RabinKarp finder = RabinKarp.fixed(RollingHash.seeded(0).withModulus(1));
    assertEquals(
        "[abcd at [[0,4)] and [[0,4)], efgh at [[5,9)] and [[5,9)]]",
        finder.sharedPassages("abcdXefgh", "abcdYefgh", 4).toString());
    assertTrue(finder.collisions() > 0);
  }

  /** Returns the places in a text of shared strings that cannot be extended, by string. */
  private static Map<String, List<Span>> maximalPlaces(String text, String other, int k) {
    int[] offsets = boundaries(text);
    Map<String, List<Span>> places = new HashMap<>();
    int end = 0;
    for (int start = 0; start < offsets.length; start++) {
      int before = end;
      end = Math.max(end, start);
      while (end + 1 < offsets.length
          && !occurrences(other, text.substring(offsets[start], offsets[end + 1])).isEmpty()) {
        end++;
      }
      if (end > before && end - start >= k) {
        places
            .computeIfAbsent(text.substring(offsets[start], offsets[end]), s -> new ArrayList<>())
            .add(new Span(offsets[start], offsets[end]));
      }
    }
    return places;
  }

  private static List<SharedPassage> bruteForce(String first, String second, int k) {
    Map<String, List<Span>> inFirst = maximalPlaces(first, second, k);
    Map<String, List<Span>> inSecond = maximalPlaces(second, first, k);
    Set<String> strings = new HashSet<>(inFirst.keySet());
    strings.addAll(inSecond.keySet());
    return strings.stream()
        .map(
            s ->
                new SharedPassage(
                    first,
                    length(s),
                    inFirst.getOrDefault(s, occurrences(first, s).subList(0, 1)),
                    inSecond.getOrDefault(s, occurrences(second, s).subList(0, 1))))
        .sorted(
            Comparator.comparingInt((SharedPassage p) -> -p.length())
                .thenComparingInt(p -> p.inFirst().get(0).start()))
        .toList();
  }

  public void testAgainstBruteForce() {
    for (int round = 0; round < 1000; round++) {
      String alphabet = randomAlphabet();
      String first = randomText(alphabet, 100);
      String second = randomText(alphabet, 40) + randomSubstring(first) + randomText(alphabet, 20);
      if (random().nextBoolean()) {
        check(first, second);
      } else {
        check(second, randomText(alphabet, 100));
      }
    }
  }

  private static void check(String first, String second) {
    int k = TestUtil.nextInt(random(), 1, 10);
    assertEquals(
        bruteForce(first, second, k).toString(),
        randomFinder().sharedPassages(first, second, k).toString());
    assertEquals(
        bruteForce(first, second, 1).stream().findFirst().map(SharedPassage::toString),
        randomFinder().longestCommonSubstring(first, second).map(SharedPassage::toString));
  }

  public void testPeriodicText() {
    String run = "a".repeat(400_000);
    String broken = "a".repeat(100_000) + "b" + "a".repeat(200_000);
    SharedPassage longest = new RabinKarp().longestCommonSubstring(run, broken).orElseThrow();
    assertEquals(List.of(new Span(100_001, 300_001)), longest.inSecond());
    List<SharedPassage> passages = new RabinKarp().sharedPassages(run, broken, 50_000);
    assertEquals(List.of(200_000, 100_000), passages.stream().map(SharedPassage::length).toList());
    assertEquals(List.of(200_001, 1), passages.stream().map(p -> p.inFirst().size()).toList());
  }
}
