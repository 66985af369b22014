package dev.rabinkarp.search;

import static dev.rabinkarp.testing.Allocation.allocatedBytes;
import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.matchhighlight.FieldValueHighlighters;
import org.apache.lucene.search.matchhighlight.MatchHighlighter;
import org.apache.lucene.search.matchhighlight.OffsetRange;
import org.apache.lucene.search.matchhighlight.OffsetsRetrievalStrategy;
import org.apache.lucene.search.matchhighlight.PassageFormatter;
import org.apache.lucene.search.uhighlight.DefaultPassageFormatter;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.search.uhighlight.WholeBreakIterator;

/** What Lucene's highlighters need of matches, and what they cost. */
public class TestHighlighters extends EverySourceTestCase {
  /** As docs/queries.md has it. */
  private static final OffsetsRetrievalStrategy OFFSETS =
      (matches, document) -> {
        List<OffsetRange> ranges = new ArrayList<>();
        while (matches.next()) {
          ranges.add(new OffsetRange(matches.startOffset(), matches.endOffset()));
        }
        return ranges;
      };

  public TestHighlighters(TextSource source) {
    super(source);
  }

  public void testMatchHighlighterMarksByOffsetsAndNeverByPositions() throws IOException {
    String rest = " three four five six seven eight nine ten";
    try (SampleIndex index = SampleIndex.of(source, "one two" + rest);
        Analyzer analyzer = new StandardAnalyzer()) {
      for (Query query :
          List.of(new RabinKarpQuery(FIELD, "two"), new SharedPassageQuery(FIELD, "-two-", 3))) {
        assertEquals(
            "one [two]" + rest,
            marks(new MatchHighlighter(index.searcher, analyzer, field -> OFFSETS), index, query));
        MatchHighlighter byPositions = new MatchHighlighter(index.searcher, analyzer);
        Exception e = expectThrows(Exception.class, () -> marks(byPositions, index, query));
        assertTrue(e.toString(), e.toString().contains("negative positions for field: " + FIELD));
      }
    }
  }

  private static String marks(MatchHighlighter highlighter, SampleIndex index, Query query)
      throws IOException {
    return highlighter
        .appendFieldHighlighter(
            FieldValueHighlighters.highlighted(
                100, 1, new PassageFormatter("...", "[", "]"), FIELD::equals))
        .highlight(index.searcher.search(query, 1), query)
        .toList()
        .get(0)
        .fields
        .get(FIELD)
        .get(0);
  }

  public void testClausesMergeInTheOrderOfTheText() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "one two three two")) {
      Query query =
          new BooleanQuery.Builder()
              .add(new RabinKarpQuery(FIELD, "two"), Occur.SHOULD)
              .add(new SharedPassageQuery(FIELD, "three", 4), Occur.SHOULD)
              .add(RabinKarpQuery.prefix(FIELD, "on"), Occur.SHOULD)
              .build();
      assertEquals(List.of("[on]e [two] [three] [two]"), unified(index, query));
    }
  }

  /** The highlighter gives up on a text in which its analyzer finds no token. */
  public void testOurAnalyzerServesTextWithoutWords() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "=> != ->", "!")) {
      assertEquals(List.of("=> [!=] ->"), unified(index, new RabinKarpQuery(FIELD, "!=")));
      assertEquals(List.of("[!]"), unified(index, RabinKarpQuery.equalTo(FIELD, "!")));
    }
  }

  public void testPatternLongerThanATerm() throws IOException {
    String pattern = "雨😀".repeat(7000);
    try (SampleIndex index = SampleIndex.of(source, "a" + pattern + "b")) {
      for (Query query :
          List.of(
              new RabinKarpQuery(FIELD, pattern),
              RabinKarpQuery.anyOf(FIELD, List.of(pattern, "c")),
              RabinKarpQuery.wildcard(FIELD, "?" + pattern + "*"))) {
        assertEquals(List.of("a[" + pattern + "]b"), unified(index, query));
      }
    }
  }

  public void testOverlappingMarksCostTheSameWhateverTheirLength() throws Exception {
    long few = bytesToMarkRuns(1000);
    long many = bytesToMarkRuns(10_000);
    assertTrue(few + " and " + many, many < 20 * few);
  }

  private long bytesToMarkRuns(int length) throws Exception {
    String run = "a".repeat(length);
    try (SampleIndex index = SampleIndex.of(source, run.repeat(3))) {
      Query query = RabinKarpQuery.anyOf(FIELD, List.of(run, run + "a"));
      long before = allocatedBytes();
      assertEquals(List.of("[" + run.repeat(3) + "]"), unified(index, query));
      return allocatedBytes() - before;
    }
  }

  public void testShortHitsBesideALongValue() throws Exception {
    int longest = 2_000_000;
    String[] texts = new String[101];
    Arrays.fill(texts, "a needle");
    texts[50] = " ".repeat(longest);
    try (SampleIndex index = SampleIndex.merged(source, texts)) {
      long before = allocatedBytes();
      assertEquals(
          Collections.nCopies(100, "a [needle]"),
          unified(index, new RabinKarpQuery(FIELD, "needle")));
      IndexSearcher searcher = new IndexSearcher(index.reader);
      for (int doc = 0; doc < texts.length; doc++) {
        boolean matches = searcher.explain(new RabinKarpQuery(FIELD, "needle"), doc).isMatch();
        assertEquals(index.id(doc) != 50, matches);
      }
      long allocated = allocatedBytes() - before;
      assertTrue(allocated + " bytes", allocated < 40L * longest);
    }
  }

  public void testMatchesOfManyDocumentsAreReadSideBySide() throws IOException {
    String[] texts = new String[20];
    Arrays.setAll(texts, i -> "x".repeat(i) + "needle" + " ".repeat(600 + i) + "needle");
    try (SampleIndex index = SampleIndex.merged(source, texts)) {
      Weight weight =
          index.searcher.createWeight(new RabinKarpQuery(FIELD, "needle"), ScoreMode.COMPLETE, 1);
      LeafReaderContext leaf = index.searcher.getLeafContexts().get(0);
      int[] docs = random().ints(30, 0, texts.length).toArray();
      List<MatchesIterator> open = new ArrayList<>();
      for (int doc : docs) {
        open.add(weight.matches(leaf, doc).getMatches(FIELD));
      }
      for (int i = 0; i < docs.length; i++) {
        assertTrue(open.get(i).next());
        assertTrue(open.get(i).next());
        assertEquals(texts[index.id(docs[i])].lastIndexOf("needle"), open.get(i).startOffset());
      }
    }
  }

  private static List<String> unified(SampleIndex index, Query query) throws IOException {
    IndexSearcher searcher = new IndexSearcher(index.reader);
    try (Analyzer analyzer = new RabinKarpAnalyzer(FingerprintScheme.COMPACT)) {
      return List.of(
          UnifiedHighlighter.builder(searcher, analyzer)
              .withMaxLength(100_000)
              .withBreakIterator(WholeBreakIterator::new)
              .withFormatter(new DefaultPassageFormatter("[", "]", "|", false))
              .build()
              .highlight(FIELD, query, searcher.search(query, 200)));
    }
  }
}
