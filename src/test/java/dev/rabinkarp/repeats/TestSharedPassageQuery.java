package dev.rabinkarp.repeats;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import com.carrotsearch.randomizedtesting.annotations.ParametersFactory;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.tests.analysis.MockAnalyzer;
import org.apache.lucene.tests.search.CheckHits;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

public class TestSharedPassageQuery extends LuceneTestCase {
  private final TextSource source;

  public TestSharedPassageQuery(TextSource source) {
    this.source = source;
  }

  @ParametersFactory
  public static List<Object[]> sources() {
    return Stream.of(TextSource.BLOCK_DOC_VALUES, TextSource.PACKED, TextSource.FAST)
        .map(source -> new Object[] {source})
        .toList();
  }

  private SampleIndex index(String... texts) throws IOException {
    // Without trigrams, long texts are quick to index.
    return new SampleIndex(
        source, List.of(FingerprintScheme.COMPACT), Stream.of(texts).map(List::of).toList(), false);
  }

  private static SharedPassageQuery query(String text, int k) {
    return new SharedPassageQuery(FIELD, text, k);
  }

  private static IndexSearcher uncached(IndexReader reader) {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  public void testRanksByHowMuchIsShared() throws IOException {
    try (SampleIndex index =
        index("a quick brown", "the quick brown fox", "QUICK BROWN", "brown")) {
      Query query = new BoostQuery(query("the quick brown fox jumps", 6), 2);
      List<String> hits = new ArrayList<>();
      for (ScoreDoc hit : index.searcher.search(query, 10).scoreDocs) {
        hits.add(index.id(hit.doc) + "=" + hit.score);
      }
      assertEquals(List.of("1=38.0", "0=24.0"), hits);
      CheckHits.checkExplanations(query, FIELD, index.searcher, true);
      CheckHits.checkTopScores(random(), query, index.searcher);
    }
  }

  public void testEdgesOfTheText() throws IOException {
    List<List<String>> documents =
        List.of(List.of("foo", "bar"), List.of("foobar"), List.of("😁a\uD800b"));
    try (SampleIndex index =
        new SampleIndex(
            TextSource.STOCK_DOC_VALUES, List.of(FingerprintScheme.DEFAULT), documents, false)) {
      assertEquals(List.of(1), index.search(query("oob oo\0b", 3)));
      assertEquals(List.of(), index.search(query("😀", 1)));
      assertEquals(List.of(2), index.search(query("a\uDC00b", 3)));
      assertEquals(List.of(), index.search(query("", 1)));
      assertEquals(List.of(), index.search(query("foobar", Integer.MAX_VALUE)));
      assertEquals(List.of(), index.search(new SharedPassageQuery("absent", "foobar", 1)));
      assertEquals(List.of(0), index.search(new SharedPassageQuery(SampleIndex.ID, "0", 1)));
      expectThrows(
          IllegalStateException.class, () -> index.search(new SharedPassageQuery("order", "0", 1)));
    }
  }

  public void testValueSemantics() {
    String text = "x".repeat(100);
    QueryUtils.checkEqual(query(text, 5), query(text, 5).withCancellation(searcher -> () -> {}));
    QueryUtils.checkUnequal(query(text + "a", 5), query(text + "b", 5));
    QueryUtils.checkUnequal(query(text, 5), query(text, 6));
    QueryUtils.checkUnequal(query(text, 5), query(text, 5).withoutFingerprints());
    QueryUtils.checkUnequal(query(text, 5), new SharedPassageQuery("other", text, 5));
    assertEquals("body:sharedPassage(\"a\\\"\\n\", k=2)", query("a\"\n", 2).toString());
    assertTrue(
        query(text.repeat(100), 2).toString(FIELD).endsWith("x\"... of 10000 characters, k=2)"));
    assertTrue(query(text.repeat(100), 2).ramBytesUsed() > 10_000);
    expectThrows(IllegalArgumentException.class, () -> query(text, 0));
    expectThrows(
        IllegalArgumentException.class,
        () -> query("x".repeat(SharedPassageQuery.MAX_TEXT_LENGTH + 1), 5));

    List<Query> leaves = new ArrayList<>();
    query(text, 5)
        .visit(
            new QueryVisitor() {
              @Override
              public void visitLeaf(Query leaf) {
                leaves.add(leaf);
              }
            });
    assertEquals(List.of(query(text, 5)), leaves);
  }

  public void testHighlighting() throws IOException {
    try (SampleIndex index = index("😀 one two, three four")) {
      IndexSearcher searcher = uncached(index.reader);
      Query query = query("ree f|ne tw", 4);
      UnifiedHighlighter highlighter =
          UnifiedHighlighter.builder(searcher, new MockAnalyzer(random())).build();
      assertEquals(
          "😀 o<b>ne tw</b>o, th<b>ree f</b>our",
          highlighter.highlight(FIELD, query, searcher.search(query, 1))[0]);
      Query either =
          new BooleanQuery.Builder()
              .add(query, Occur.SHOULD)
              .add(new RabinKarpQuery(FIELD, "😀"), Occur.SHOULD)
              .add(new RabinKarpQuery(FIELD, ","), Occur.SHOULD)
              .build();
      assertEquals(
          "<b>😀</b> o<b>ne tw</b>o<b>,</b> th<b>ree f</b>our",
          highlighter.highlight(FIELD, either, searcher.search(either, 1))[0]);
    }
  }

  /** A cancellation check runs once for so much work, so counting them measures the work. */
  private static int checks(
      IndexSearcher searcher, SharedPassageQuery query, Query sibling, int hits)
      throws IOException {
    AtomicInteger checks = new AtomicInteger();
    Query counted = query.withCancellation(unused -> checks::incrementAndGet);
    Query both =
        new BooleanQuery.Builder().add(counted, Occur.MUST).add(sibling, Occur.FILTER).build();
    assertEquals(hits, searcher.search(both, 100).scoreDocs.length);
    return checks.get();
  }

  public void testReadsOnlyWhatItMust() throws IOException {
    String[] texts =
        Stream.generate(() -> TestUtil.randomSimpleString(random(), 70_000, 70_000))
            .limit(3)
            .toArray(String[]::new);
    // The schemes that users have: in a test's tiny packs, a scan may be the cheaper way.
    FingerprintScheme scheme =
        switch (source) {
          case PACKED -> FingerprintScheme.PACKED;
          case FAST -> FingerprintScheme.FAST;
          default -> FingerprintScheme.COMPACT;
        };
    try (SampleIndex index =
        new SampleIndex(source, List.of(scheme), Stream.of(texts).map(List::of).toList(), false)) {
      IndexSearcher searcher = uncached(index.reader);
      SharedPassageQuery query = query("<" + texts[1].substring(50_000, 50_060) + ">", 50);
      Query all = new FieldExistsQuery(FIELD);
      assertTrue(checks(searcher, query.withoutFingerprints(), all, 1) >= 3);
      assertEquals(0, checks(searcher, query, all, 1));
      assertEquals(
          0,
          checks(
              searcher,
              query.withoutFingerprints(),
              new TermQuery(new Term(SampleIndex.ID, "absent")),
              0));
    }
  }

  public void testPeriodicTextAndTimeOuts() throws IOException {
    try (SampleIndex index = index("a".repeat(300_000) + "b" + "a".repeat(200_000))) {
      Query query = query("a".repeat(250_000), 100_000);
      IndexSearcher searcher = uncached(index.reader);
      assertEquals(500_000, searcher.search(query, 1).scoreDocs[0].score, 0);
      index.check(query, values -> List.of(new Hit(0, 300_000), new Hit(300_001, 500_001)));

      // The searcher asks once before it reaches the only document.
      AtomicInteger asked = new AtomicInteger();
      searcher.setTimeout(() -> asked.incrementAndGet() > 2);
      assertFalse(
          searcher
              .createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1)
              .isCacheable(index.reader.leaves().get(0)));
      assertEquals(0, searcher.search(query, 1).scoreDocs.length);
      assertTrue(searcher.timedOut());

      Query cancelled =
          query("ab", 2)
              .withCancellation(
                  unused ->
                      () -> {
                        throw new CancellationException();
                      });
      expectThrows(CancellationException.class, () -> uncached(index.reader).count(cancelled));

      AtomicInteger polls = new AtomicInteger();
      DirectoryReader exitable =
          ExitableDirectoryReader.wrap(index.reader, () -> polls.decrementAndGet() == 0);
      polls.set(6);
      expectThrows(
          ExitableDirectoryReader.ExitingReaderException.class,
          () -> CommonSubstring.longest(exitable, FIELD, "c"));
    }
  }

  public void testLongestCommonSubstringOverShards() throws IOException {
    try (SampleIndex first = index("genius");
        SampleIndex second = index("😀 sharpener");
        IndexReader both =
            new MultiReader(new IndexReader[] {first.reader, second.reader}, false)) {
      assertEquals(
          Optional.of(new CommonSubstring("arpen", 5, new Span(1, 6), new Place(1, 5, 10))),
          CommonSubstring.longest(both, FIELD, "carpenter"));
      assertEquals(Optional.empty(), CommonSubstring.longest(both, FIELD, ""));
      assertEquals(Optional.empty(), CommonSubstring.longest(both, "absent", "genius"));
    }
  }
}
