package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.search.Query;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.RamUsageTester;
import org.apache.lucene.util.automaton.RegExp;

/** What the patterns of the query family mean at their edges. */
public class TestPatternEdges extends LuceneTestCase {
  private static SampleIndex index(String... texts) throws IOException {
    return SampleIndex.of(RandomPicks.randomFrom(random(), TextSource.values()), texts);
  }

  public void testValuesAndPatternsPastTheLengthOfATerm() throws IOException {
    String value = "x".repeat(40_000) + "needle";
    try (SampleIndex index = index(value, value + "s", "needle")) {
      assertEquals(List.of(0), index.search(RabinKarpQuery.equalTo(FIELD, value)));
      assertEquals(List.of(0), index.search(RabinKarpQuery.equalToAny(FIELD, List.of(value, "x"))));
      assertEquals(List.of(0, 1), index.search(RabinKarpQuery.prefix(FIELD, value)));
      assertEquals(List.of(0, 2), index.search(RabinKarpQuery.suffix(FIELD, "needle")));
      assertEquals(List.of(1), index.search(RabinKarpQuery.wildcard(FIELD, "*" + value + "?")));
      assertEquals(List.of(0, 1), index.search(RabinKarpQuery.regexp(FIELD, "x+needles?")));
    }
  }

  public void testOnlyRequiredLiteralsFilter() throws IOException {
    try (SampleIndex index = index("red apple", "green apple", "red pear", "plum")) {
      assertCandidates(1, List.of(0), index, RabinKarpQuery.wildcard(FIELD, "red*apple"));
      assertCandidates(3, List.of(0, 1, 2), index, regexp(".*(apple|pear)"));
      assertCandidates(1, List.of(2), index, regexp("(red|blue) +pears?"));
      assertCandidates(2, List.of(0, 1), index, regexp("(yellow )?.*apple( pie)*"));
      assertCandidates(2, List.of(1), index, regexp("[^r].*apple"));
      assertCandidates(4, List.of(3), index, regexp("red apples|...."));
      assertCandidates(4, List.of(3), index, regexp("[a-z]+"));
    }
  }

  private static void assertCandidates(
      int candidates, List<Integer> hits, SampleIndex index, RabinKarpQuery query)
      throws IOException {
    assertEquals(query.toString(), hits, index.search(query));
    SearchStatistics statistics = new SearchStatistics();
    index.searcher.count(query.withStatistics(statistics));
    assertEquals(query.toString(), candidates, statistics.candidates());
  }

  public void testIgnoringCaseInClassesAndFlags() throws IOException {
    try (SampleIndex index = index("K", "\u212A", "É", "-", "<1-5>", "3")) {
      assertEquals(List.of(0, 1), index.search(regexp("[a-z]").ignoringCase()));
      assertEquals(List.of(2, 3, 5), index.search(regexp("[^a-z]").ignoringCase()));
      assertEquals(List.of(2), index.search(regexp("[à-ö]").ignoringCase()));
      assertEquals(List.of(1, 2, 3), index.search(regexp("\\W").ignoringCase()));
      assertEquals(List.of(5), index.search(regexp("<1-5>")));
      assertEquals(
          List.of(4), index.search(RabinKarpQuery.regexp(FIELD, "<1-5>", RegExp.NONE, 10)));
    }
  }

  public void testPeriodicTextIsReadABoundedNumberOfTimes() throws IOException {
    String run = "a".repeat(2000);
    try (SampleIndex index = index("a".repeat(100_000) + "c")) {
      for (RabinKarpQuery query :
          List.of(
              RabinKarpQuery.wildcard(FIELD, "*" + run + "?" + run + "c*"),
              RabinKarpQuery.wildcard(FIELD, "*a*a*a*a*a*a*c"),
              regexp(".*(a|a.*b).*"),
              regexp("(a*)*(a+)+c"))) {
        SearchStatistics statistics = new SearchStatistics();
        assertEquals(List.of(0), index.search(query.scored().withStatistics(statistics)));
        assertTrue(query + ": " + statistics, statistics.bytesVerified() < 2_000_000);
      }
    }
  }

  /** As Monitor and the engines' percolators search a single document. */
  public void testMemoryIndex() {
    MemoryIndex index = new MemoryIndex();
    index.addField(new RabinKarpField(FIELD, List.of("disk full", "sda1"), Field.Store.NO), null);
    assertEquals(1, index.search(RabinKarpQuery.anyOf(FIELD, List.of("k f", "nvme"))), 0);
    assertEquals(1, index.search(regexp("sd[a-z][0-9]")), 0);
    assertEquals(0, index.search(RabinKarpQuery.wildcard(FIELD, "disk*sda1")), 0);
  }

  public void testInvalidPatternsNameTheirFault() {
    assertRefused("invalid regular expression", () -> regexp("a(b"));
    assertRefused("invalid regular expression", () -> regexp("a{99999999999}"));
    assertRefused("names an automaton", () -> regexp("<html>"));
    assertRefused("work limit of 5", () -> RabinKarpQuery.regexp(FIELD, ".*a.{6}", RegExp.ALL, 5));
    assertRefused("must be positive", () -> RabinKarpQuery.regexp(FIELD, "a", RegExp.ALL, 0));
    assertRefused("surrogate", () -> regexp("\uD800"));
    assertRefused("surrogate", () -> RabinKarpQuery.wildcard(FIELD, "\uD83D*\uDE00"));
    assertRefused("pattern number 2", () -> RabinKarpQuery.anyOf(FIELD, List.of("a", "\uDC00")));
  }

  private static void assertRefused(String cause, ThrowingRunnable creation) {
    String message = expectThrows(IllegalArgumentException.class, creation).getMessage();
    assertTrue(message, message.contains(cause));
  }

  public void testEqualityCoversKindPatternAndOptions() {
    List<Function<String, RabinKarpQuery>> kinds =
        List.of(
            pattern -> new RabinKarpQuery(FIELD, pattern),
            pattern -> RabinKarpQuery.anyOf(FIELD, List.of(pattern, "z")),
            pattern -> RabinKarpQuery.equalToAny(FIELD, List.of(pattern, "z")),
            pattern -> RabinKarpQuery.equalTo(FIELD, pattern),
            pattern -> RabinKarpQuery.prefix(FIELD, pattern),
            pattern -> RabinKarpQuery.suffix(FIELD, pattern),
            pattern -> RabinKarpQuery.wildcard(FIELD, pattern),
            pattern -> RabinKarpQuery.regexp(FIELD, pattern, RegExp.NONE, 100),
            TestPatternEdges::regexp);
    List<Query> all = new ArrayList<>();
    for (Function<String, RabinKarpQuery> kind : kinds) {
      RabinKarpQuery query = kind.apply("a");
      QueryUtils.checkEqual(
          query.scored().ignoringCase(), kind.apply("a").ignoringCase().scored().ignoringCase());
      all.addAll(List.of(query, query.scored(), query.ignoringCase(), kind.apply("b")));
    }
    for (int i = 0; i < all.size(); i++) {
      assertEquals(all.get(i).toString(), i, all.indexOf(all.get(i)));
    }
    QueryUtils.checkEqual(
        RabinKarpQuery.anyOf(FIELD, List.of("a", "b")),
        RabinKarpQuery.anyOf(FIELD, List.of("b", "a", "b")));
  }

  public void testReportsItsMemory() throws IOException {
    List<String> patterns = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      patterns.add("pattern number " + i);
    }
    RabinKarpQuery query = RabinKarpQuery.anyOf(FIELD, patterns);
    long reported = query.ramBytesUsed();
    try (SampleIndex index = index("pattern number 7")) {
      assertEquals(List.of(0), index.search(query));
    }
    assertEquals(reported, query.ramBytesUsed());
    long actual = RamUsageTester.ramUsed(query);
    assertTrue(reported + " for " + actual, actual <= reported && reported < 2 * actual);
  }

  private static RabinKarpQuery regexp(String regexp) {
    return RabinKarpQuery.regexp(FIELD, regexp);
  }
}
