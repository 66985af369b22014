package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.analysis.en.EnglishAnalyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.uhighlight.DefaultPassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;

public class TestHighlighting extends EverySourceTestCase {
  public TestHighlighting(TextSource source) {
    super(source);
  }

  public void testRangeAndFuzzyMarkTheValue() throws IOException {
    try (SampleIndex index = index("İ😀 Food")) {
      assertMarks("[İ😀 Food]", index, RabinKarpQuery.range(FIELD, "İ", null, true, true));
      assertMarks("[İ😀 Food]", index, RabinKarpQuery.fuzzy(FIELD, "İ fooD", 1).ignoringCase());
      assertMarks("[İ😀 Food]", index, RabinKarpQuery.fuzzy(FIELD, "İ😀 oFo", 2, 1, 50, true));
    }
  }

  public void testEveryKindMarksItsCharacters() throws IOException {
    try (SampleIndex index = index("İ😀 the foo12 Food. foo")) {
      assertMarks("İ😀 t[he f]oo12 Food. foo", index, new RabinKarpQuery(FIELD, "he f"));
      assertMarks(
          "İ😀 the [foo]12 [Foo]d. [foo]", index, new RabinKarpQuery(FIELD, "FOO").ignoringCase());
      assertMarks(
          "İ[😀] the [foo12] Food. [foo]",
          index,
          RabinKarpQuery.anyOf(FIELD, List.of("😀", "foo", "oo12", "bar")));
      assertMarks("[İ😀] the foo12 Food. foo", index, RabinKarpQuery.prefix(FIELD, "İ😀"));
      assertMarks("İ😀 the foo12 Food. [foo]", index, RabinKarpQuery.suffix(FIELD, "foo"));
      assertMarks(
          "[İ]😀[ t]he foo[1]2[ F]ood. f[oo]",
          index,
          RabinKarpQuery.wildcard(FIELD, "İ? t*1? F*oo"));
      assertMarks("İ😀 the [foo]12 Food. [foo]", index, RabinKarpQuery.wildcard(FIELD, "*foo*"));
      assertMarks(
          "İ😀 the [foo12] Food. [foo]", index, RabinKarpQuery.regexp(FIELD, ".*foo[0-9]*.*"));
      assertMarks("[İ😀 the] foo12 Food. foo", index, RabinKarpQuery.regexp(FIELD, "..[ a-z]+e.*"));
      assertMarks("İ😀 the foo12 Foo[d. foo]", index, RabinKarpQuery.regexp(FIELD, ".*d.*o"));
      assertMarks("İ😀 the foo[12] Food. foo", index, RabinKarpQuery.regexp(FIELD, ".*[0-9]*.*"));
      assertMarks("İ😀 the foo12 Food. foo", index, RabinKarpQuery.wildcard(FIELD, "?*"));
      assertMarks("İ😀 the foo12 Food. foo", index, RabinKarpQuery.regexp(FIELD, ".*"));
      assertMarks("İ😀 the foo12 Food. foo", index, new RabinKarpQuery(FIELD, ""));
    }
  }

  public void testSeveralValues() throws IOException {
    try (SampleIndex index = index("a foo", "bar", "", "foobar")) {
      assertMarks("f[oob]ar", index, new RabinKarpQuery(FIELD, "oob"));
      assertMarks("[bar]", index, RabinKarpQuery.equalTo(FIELD, "bar"));
      assertMarks("[f]oob[a]r", index, RabinKarpQuery.wildcard(FIELD, "*f*a*"));
      assertMarks("[bar]|foo[bar]", index, RabinKarpQuery.regexp(FIELD, ".*b.r"));
    }
  }

  public void testPastTheDefaultLength() throws IOException {
    String padding = "so much text ".repeat(2000);
    try (SampleIndex index = index(padding + "a needle")) {
      assertMarks(padding + "a n[eed]le", index, new RabinKarpQuery(FIELD, "eed"));
      assertMarks(padding + "a [n]ee[dl]e", index, RabinKarpQuery.wildcard(FIELD, "*n*dl?"));
    }
  }

  public void testInsideBooleanQuery() throws IOException {
    try (SampleIndex index = index("one two three")) {
      assertMarks(
          "o[ne] two [thr]ee",
          index,
          new BooleanQuery.Builder()
              .add(new RabinKarpQuery(FIELD, "ne"), Occur.MUST)
              .add(RabinKarpQuery.wildcard(FIELD, "*"), Occur.FILTER)
              .add(new TermQuery(new Term(SampleIndex.ID, "1")), Occur.FILTER)
              .add(RabinKarpQuery.regexp(FIELD, ".*th?r.*").scored(), Occur.SHOULD)
              .add(new RabinKarpQuery(FIELD, "four"), Occur.MUST_NOT)
              .build());
    }
  }

  /** Lazy stars place the parts of a wildcard pattern where we do. */
  public void testOffsetsOfWildcardsAgainstJavaRegex() throws IOException {
    RandomText text = new RandomText(random(), "ab雨😀");
    List<List<String>> documents = text.documents(30, 60);
    try (SampleIndex index = SampleIndex.randomized(source, documents)) {
      for (int i = 0; i < 30; i++) {
        String first = text.text(1 + random().nextInt(2));
        String second = text.text(1 + random().nextInt(2));
        String third = text.text(1 + random().nextInt(3));
        Pattern regex = Pattern.compile("(" + first + ").(" + second + ").*?(" + third + ")");
        RabinKarpQuery query =
            RabinKarpQuery.wildcard(FIELD, "*" + first + "?" + second + "*" + third + "*");
        index.check(query, values -> groups(regex, values));
        Frequencies.check(index, query, values -> groups(regex, values).size() / 3);
      }
    }
  }

  /** For these expressions, Java's greedy matches are the leftmost and longest. */
  public void testOffsetsOfRegexpsAgainstJavaRegex() throws IOException {
    List<List<String>> documents = new RandomText(random(), "ab雨😀").documents(30, 900);
    try (SampleIndex index = SampleIndex.randomized(source, documents)) {
      for (String core : List.of("a+b", "雨[ab]*", "😀.😀", "ab.*ba", "[ab]{2,3}", "b[^b]{3}")) {
        Pattern regex = Pattern.compile("(" + core + ")");
        RabinKarpQuery query = RabinKarpQuery.regexp(FIELD, ".*" + core + ".*");
        index.check(query, values -> groups(regex, values));
        Frequencies.check(index, query, values -> groups(regex, values).size());
      }
    }
  }

  public void testRegexpTooComplexToReadBackwardsMarksTheValue() throws IOException {
    String value = "x" + "b".repeat(20) + "a";
    try (SampleIndex index = index(value + "!")) {
      assertMarks("[" + value + "!]", index, RabinKarpQuery.regexp(FIELD, ".*x[ab]{20}a[ab]*.*"));
    }
  }

  private static List<Hit> groups(Pattern regex, List<String> values) {
    List<Hit> hits = new ArrayList<>();
    int base = 0;
    for (String value : values) {
      for (Matcher matcher = regex.matcher(value); matcher.find(); ) {
        for (int group = 1; group <= matcher.groupCount(); group++) {
          hits.add(new Hit(base + matcher.start(group), base + matcher.end(group)));
        }
      }
      base += value.length() + 1;
    }
    return hits;
  }

  /** Indexes the values as document 1, behind one without the field. */
  private SampleIndex index(String... values) throws IOException {
    return new SampleIndex(
        source, List.of(FingerprintScheme.DEFAULT), List.of(List.of(), List.of(values)), false);
  }

  private static void assertMarks(String expected, SampleIndex index, Query query)
      throws IOException {
    TopDocs hits = index.searcher.search(query, 2);
    assertEquals(query.toString(), 1, hits.scoreDocs.length);
    for (Analyzer analyzer :
        List.of(
            new StandardAnalyzer(),
            new EnglishAnalyzer(),
            new KeywordAnalyzer(),
            new RabinKarpAnalyzer())) {
      try (analyzer) {
        UnifiedHighlighter highlighter =
            UnifiedHighlighter.builder(index.searcher, analyzer)
                .withMaxLength(100_000)
                .withBreakIterator(WholeBreakIterator::new)
                .withFormatter(new DefaultPassageFormatter("[", "]", "|", false))
                .build();
        assertEquals(expected, highlighter.highlight(FIELD, query, hits, 9)[0]);
      }
    }
  }
}
