package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;

/** Kinds of input that substring searches tend to get wrong, each with its answer spelled out. */
public class TestLiteralCases extends EverySourceTestCase {
  /** Longer than any tier's guarantee. */
  private static final String MARGIN = "0123456789-9876543210+0246813579=1357924680";

  public TestLiteralCases(TextSource source) {
    super(source);
  }

  private static RabinKarpQuery query(String pattern, boolean ignoreCase) {
    RabinKarpQuery query = new RabinKarpQuery(FIELD, pattern);
    return ignoreCase ? query.ignoringCase() : query;
  }

  /**
   * Checks the case as it is, and again with a long pattern across a block boundary. A bar marks
   * where the pattern starts in a text, or would start if it matched.
   */
  private void check(List<String> texts, String pattern, boolean ignoreCase, Integer... expected)
      throws IOException {
    for (String margin : List.of("", MARGIN)) {
      String fill =
          margin.isEmpty() ? "" : "_".repeat(3072 - random().nextInt(MARGIN.length() + 9));
      String[] padded =
          texts.stream().map(text -> fill + text.replace("|", margin)).toArray(String[]::new);
      try (SampleIndex index = SampleIndex.of(source, padded)) {
        assertEquals(List.of(expected), index.search(query(margin + pattern, ignoreCase)));
        index.check(margin + pattern, ignoreCase);
      }
    }
  }

  private void checkOffsets(String text, RabinKarpQuery query, Hit... expected) throws IOException {
    try (SampleIndex index = SampleIndex.of(source, text)) {
      assertEquals(List.of(0), index.search(query));
      Weight weight = index.searcher.createWeight(query, ScoreMode.COMPLETE, 1);
      assertEquals(List.of(expected), index.occurrences(weight, 0));
    }
  }

  public void testMetacharactersAreText() throws IOException {
    check(List.of("|* test *", "|a test b"), "* t", false, 0);
    check(List.of("|some\\string", "|somestring"), "some\\", false, 0);
    check(List.of("watchin|g\ngoogle", "watchin|g google"), "g\ng", false, 0);
  }

  public void testWideCharacters() throws IOException {
    check(List.of("|😀a", "|😁a"), "😀", false, 0);
    check(List.of("大|雨です", "|雨", "|晴れ"), "雨", false, 0, 1);
  }

  public void testSimpleCaseFolding() throws IOException {
    check(List.of("Χ|ΑΟΣΥ"), "ΑΟΣ", false, 0);
    check(List.of("Χ|ΑΟΣΥ"), "αος", true, 0);
    check(List.of("Χ|ΑΟΣΥ"), "αοσ", true, 0);
    check(List.of("Χ|ΑΟΣΥ"), "αοσ", false);
    check(List.of("|Straße"), "STRAẞE", true, 0);
    check(List.of("|Straße"), "STRASSE", true);
    check(List.of("|\u212A", "|K", "|x"), "k", true, 0, 1);
  }

  public void testOffsets() throws IOException {
    checkOffsets("İ😀 foo", query("FOO", true), new Hit(4, 7));
    checkOffsets("aaaa", query("aa", false), new Hit(0, 2), new Hit(1, 3), new Hit(2, 4));
    checkOffsets("x".repeat(40_000) + "needle", query("needle", false), new Hit(40_000, 40_006));
    checkOffsets("a\uD83Db\uDE00", query("\uFFFDb\uFFFD", false), new Hit(1, 4));
  }

  public void testNoMatchCrossesValues() throws IOException {
    for (String margin : List.of("", MARGIN)) {
      List<List<String>> documents =
          List.of(
              List.of("_".repeat(1000) + "f" + margin + "oo", "b" + margin + "ar"),
              List.of("f" + margin + "oob" + margin + "ar"));
      try (SampleIndex index =
          new SampleIndex(source, List.of(FingerprintScheme.DEFAULT), documents, false)) {
        assertEquals(List.of(1), index.search(query(margin + "oob" + margin, false)));
        for (String between : List.of("\0", "ÿ", "\uFFFD", "Z", " ")) {
          assertEquals(List.of(), index.search(query(margin + "o" + between, true)));
          assertEquals(List.of(), index.search(query("o" + between + "b" + margin, true)));
        }
        index.check("ar", false);
      }
    }
  }

  public void testEmptyPatternMatchesWhoHasTheField() throws IOException {
    List<List<String>> documents = List.of(List.of(""), List.of(), List.of("x"), List.of("", ""));
    try (SampleIndex index =
        new SampleIndex(source, List.of(RandomText.scheme(random())), documents, false)) {
      assertEquals(List.of(0, 2, 3), index.search(query("", false)));
      assertEquals(List.of(), index.search(new RabinKarpQuery("absent", "")));
    }
  }

  /** Only a trigram proves a match, however much rarer a hashed gram of the pattern is. */
  public void testHashedGramsProveNothing() throws IOException {
    FingerprintScheme scheme = FingerprintScheme.DEFAULT.withTiers("2:1,3:1").withBlockSize(8);
    // Each block has the trigram in two cases, but each of its folded bigrams once.
    List<List<String>> documents = List.of(List.of("abc ABC ".repeat(9)), List.of("ab bc"));
    try (SampleIndex index = new SampleIndex(source, List.of(scheme), documents, false)) {
      assertEquals(List.of(0), index.search(query("abc", true)));
    }
  }

  public void testLongPattern() throws IOException {
    int length = source == TextSource.BLOCK_DOC_VALUES ? 1_000_000 : 50_000;
    String text = new RandomText(random(), "abcdefgs").text(length - 1);
    try (SampleIndex index = SampleIndex.of(source, text + "x", text + "y")) {
      assertEquals(List.of(0), index.search(query(text + "x", false)));
      assertEquals(List.of(1), index.search(query(text + "Y", true)));
    }
  }

  public void testPeriodicTextIsReadOnce() throws IOException {
    String run = "a".repeat(50_000);
    try (SampleIndex index = SampleIndex.of(source, run + "b", run, "ab" + run)) {
      for (RabinKarpQuery query :
          Stream.of(false, true).map(fold -> query("a".repeat(20_000) + "b", fold)).toList()) {
        for (RabinKarpQuery variant : List.of(query, query.withoutFingerprints())) {
          SearchStatistics statistics = new SearchStatistics();
          assertEquals(List.of(0), index.search(variant.withStatistics(statistics)));
          assertTrue(statistics.toString(), statistics.bytesVerified() < 2L * 3 * run.length());
        }
      }
    }
  }
}
