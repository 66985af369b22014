package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;

public class TestAnyOf extends EverySourceTestCase {
  public TestAnyOf(TextSource source) {
    super(source);
  }

  public void testAgainstOracle() throws IOException {
    for (int round = atLeast(4); round > 0; round--) {
      RandomText text = new RandomText(random());
      List<List<String>> documents = text.documents(25, 1500);
      try (SampleIndex index = SampleIndex.randomized(source, documents)) {
        for (int i = 0; i < 8; i++) {
          int shortest = random().nextInt(1 << random().nextInt(6));
          List<String> patterns =
              IntStream.range(0, random().nextInt(2 << random().nextInt(6)))
                  .mapToObj(n -> text.pattern(documents))
                  .filter(pattern -> pattern.length() >= shortest)
                  .toList();
          check(index, patterns, random().nextBoolean());
        }
      }
    }
  }

  /** Enough text for postings to beat a scan, both side by side and gathered. */
  public void testChoosesBetweenPostingsAndScan() throws IOException {
    RandomText text = new RandomText(random(), "abcdefghijklmnopqrstuvwxyzKS\u212A雨");
    String[] texts = new String[12];
    for (int i = 0; i < texts.length; i++) {
      texts[i] = text.text(1500) + " ".repeat(40_000) + text.text(1500);
    }
    try (SampleIndex index = SampleIndex.merged(source, texts)) {
      for (int count : new int[] {3, 17, 2000}) {
        List<String> patterns = new ArrayList<>();
        for (int i = 0; i < count; i++) {
          int start = random().nextInt(1400) + (random().nextBoolean() ? 0 : 41_500);
          patterns.add(
              i < 15 ? texts[i % 3].substring(start, start + 40) : "not in the text, number " + i);
        }
        SearchStatistics statistics = new SearchStatistics();
        index.searcher.count(RabinKarpQuery.anyOf(FIELD, patterns).withStatistics(statistics));
        // Each pattern is searched at the end of every pack, and the packs of tests are tiny.
        if (count != 17 || !source.hasPacks()) {
          assertEquals(
              statistics.toString(), count == 2000, statistics.candidates() == texts.length);
        }
        if (count < 2000) {
          check(index, patterns, random().nextBoolean());
        }
      }
    }
  }

  /** Schemes share their trigrams but not their hashed grams, which may thus look rarer. */
  public void testOnlyATrigramProvesAMatch() throws IOException {
    List<List<String>> documents =
        IntStream.range(0, 100).mapToObj(i -> List.of(i % 4 == 0 ? "ab bc" : "abc")).toList();
    List<FingerprintScheme> schemes =
        List.of(FingerprintScheme.DEFAULT, FingerprintScheme.DEFAULT.withTiers("2:1,3:1"));
    try (SampleIndex index = new SampleIndex(source, schemes, documents, false)) {
      check(index, List.of("abc"), false);
    }
  }

  public void testPeriodicTextAndPatterns() throws IOException {
    String unit = random().nextBoolean() ? "k" : "ak";
    String run = unit.repeat(1500);
    List<String> patterns = List.of(run + "b", run + "0", run + unit, "b" + unit, "K".repeat(900));
    String text = unit.repeat(4000) + "b" + "\u212A".repeat(1000) + unit.repeat(2000) + "0";
    try (SampleIndex index = SampleIndex.of(source, unit.repeat(1400), text, run + "c" + run)) {
      check(index, patterns, false);
      check(index, patterns, true);
    }
  }

  public void testManyPatternsThatShareTheirStart() throws IOException {
    List<String> patterns =
        IntStream.range(0, 27_000)
            .mapToObj(i -> "id-" + ("" + (100_000 + i)).substring(1) + ";")
            .toList();
    String padding = "-".repeat(1020);
    try (SampleIndex index =
        SampleIndex.of(source, "x id-00042; y", "none", padding + "id-26999;", "id-27000;")) {
      assertEquals(List.of(0, 2), index.search(RabinKarpQuery.anyOf(FIELD, patterns)));
    }
  }

  /** No window of these is rare, and some are the start of others. */
  public void testPatternsThatShareMostOfTheirText() throws IOException {
    List<String> lines = LogLines.random(random(), 600, 3);
    List<String> patterns = new ArrayList<>();
    for (String line : lines.subList(0, 300)) {
      int from = random().nextInt(3) == 0 ? random().nextInt(20) : 0;
      int cut = random().nextInt(3) == 0 ? random().nextInt(20) : 0;
      String piece = line.substring(from, line.length() - cut);
      patterns.add(random().nextInt(8) == 0 ? piece.toUpperCase(Locale.ROOT) : piece);
    }
    List<String> texts = new ArrayList<>(lines.subList(280, 330));
    texts.add(String.join("\n", lines));
    try (SampleIndex index = SampleIndex.of(source, texts.toArray(String[]::new))) {
      check(index, patterns, false);
      check(index, patterns, true);
    }
  }

  /** Packed, these lie end to end, where patterns also occur across their bounds. */
  public void testManyShortDocuments() throws IOException {
    RandomText text = new RandomText(random(), random().nextBoolean() ? "abk" : "aKk\u212A雨ſs");
    List<List<String>> documents = text.documents(400, 30);
    String joined = documents.stream().flatMap(List::stream).collect(Collectors.joining());
    int[] all =
        joined
            .codePoints()
            .map(c -> Character.getType(c) == Character.SURROGATE ? 'a' : c)
            .toArray();
    try (SampleIndex index = SampleIndex.randomized(source, documents)) {
      for (int round = 0; round < 6; round++) {
        int shortest = 1 + random().nextInt(12);
        List<String> patterns = new ArrayList<>();
        for (int left = 17 + random().nextInt(100); left > 0; left--) {
          int start = random().nextInt(all.length);
          int length = shortest + random().nextInt(1 << random().nextInt(7));
          patterns.add(new String(all, start, Math.min(length, all.length - start)));
        }
        check(index, patterns, random().nextBoolean());
      }
    }
  }

  /** More text without a hit than one move reads, and then text that needs the automaton. */
  public void testShortDocumentsFarApart() throws IOException {
    String[] texts = new String[900];
    Arrays.setAll(texts, i -> (i < 700 ? "-" : "a").repeat(500) + (i % 800 == 3 ? "b" : ""));
    List<String> patterns = new ArrayList<>(List.of("-b"));
    IntStream.range(400, 600).forEach(i -> patterns.add("a".repeat(i) + "b"));
    try (SampleIndex index = SampleIndex.merged(source, texts)) {
      assertEquals(List.of(3, 803), index.search(RabinKarpQuery.anyOf(FIELD, patterns)));
    }
  }

  public void testMatchesNameThePattern() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "ushers")) {
      List<String> patterns = List.of("hers", "he", "SHE", "she", "his", "he");
      RabinKarpQuery query = RabinKarpQuery.anyOf(FIELD, patterns);
      assertNull(query.getPattern());
      assertEquals(List.of("she@1", "he@2", "hers@2"), named(index, query));
      assertEquals(List.of("SHE@1", "she@1", "he@2", "hers@2"), named(index, query.ignoringCase()));
      query = RabinKarpQuery.equalToAny(FIELD, List.of("USHERS", "usher", "ushers"));
      assertEquals(List.of("ushers@0"), named(index, query));
      assertEquals(List.of("ushers@0", "USHERS@0"), named(index, query.ignoringCase()));
    }
  }

  private static List<String> named(SampleIndex index, Query query) throws IOException {
    MatchesIterator each =
        index
            .searcher
            .createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1)
            .matches(index.searcher.getLeafContexts().get(0), 0)
            .getMatches(FIELD);
    List<String> named = new ArrayList<>();
    while (each.next()) {
      named.add(((RabinKarpQuery) each.getQuery()).getPattern() + "@" + each.startOffset());
    }
    return named;
  }

  private static void check(SampleIndex index, List<String> patterns, boolean ignoreCase)
      throws IOException {
    RabinKarpQuery query = RabinKarpQuery.anyOf(FIELD, patterns);
    query = ignoreCase ? query.ignoringCase() : query;
    index.check(query, values -> occurrences(values, patterns, ignoreCase));
    Frequencies.check(index, query, values -> occurrences(values, patterns, ignoreCase).size());
  }

  private static List<Hit> occurrences(List<String> values, List<String> patterns, boolean fold) {
    // No pattern has this character, so none is found across values.
    String text = Oracle.normalize(String.join("\uFFFF", values), fold);
    List<Hit> hits = new ArrayList<>();
    for (String pattern : new HashSet<>(patterns)) {
      String needle = Oracle.normalize(pattern, fold);
      int at = values.isEmpty() ? -1 : text.indexOf(needle);
      for (; at >= 0; at = needle.isEmpty() ? -1 : text.indexOf(needle, at + 1)) {
        hits.add(new Hit(at, at + needle.length()));
      }
    }
    hits.sort(Comparator.comparingInt(Hit::start).thenComparingInt(Hit::end));
    return hits;
  }
}
