package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.tests.search.QueryUtils;

/** The query as a Lucene citizen, and the work that it does. */
public class TestRabinKarpQuery extends EverySourceTestCase {
  private static final QueryCachingPolicy ALWAYS_CACHE =
      new QueryCachingPolicy() {
        @Override
        public void onUse(Query query) {}

        @Override
        public boolean shouldCache(Query query) {
          return true;
        }
      };

  public TestRabinKarpQuery(TextSource source) {
    super(source);
  }

  public void testEquality() {
    String stem = "x".repeat(5000);
    RabinKarpQuery query = new RabinKarpQuery("f", stem + "a");
    QueryUtils.checkEqual(query, new RabinKarpQuery("f", stem + "a"));
    QueryUtils.checkEqual(query.ignoringCase(), query.ignoringCase().ignoringCase());
    QueryUtils.checkUnequal(query, new RabinKarpQuery("g", stem + "a"));
    QueryUtils.checkUnequal(query, new RabinKarpQuery("f", stem + "b"));
    QueryUtils.checkUnequal(query, query.ignoringCase());
    QueryUtils.checkUnequal(query, query.withoutFingerprints());
    assertNotEquals(query, query.withStatistics(new SearchStatistics()));
    assertTrue(query.ramBytesUsed() > stem.length());
    assertEquals("f:contains(\"a\\\"b\")", new RabinKarpQuery("f", "a\"b").toString());
  }

  public void testVisit() {
    Query query = new RabinKarpQuery("f", "a long pattern with many grams");
    List<Query> leaves = new ArrayList<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public void visitLeaf(Query leaf) {
            leaves.add(leaf);
          }
        });
    assertEquals(List.of(query), leaves);
  }

  public void testRefusedPatterns() {
    for (String pattern : List.of("\uD83D", "a\uDE00", "\uDE00\uD83D", "😀\uD83Dx")) {
      Exception e =
          expectThrows(IllegalArgumentException.class, () -> new RabinKarpQuery("f", pattern));
      assertTrue(e.getMessage(), e.getMessage().contains("unpaired surrogate"));
    }
    String tooLong = "a".repeat(RabinKarpQuery.MAX_PATTERN_LENGTH + 1);
    Exception e =
        expectThrows(IllegalArgumentException.class, () -> new RabinKarpQuery("f", tooLong));
    assertTrue(e.getMessage(), e.getMessage().contains("limit is 10000000"));
  }

  public void testCaseIsPartOfTheCacheKey() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "Abcd", "abcd")) {
      IndexSearcher searcher = new IndexSearcher(index.reader);
      LRUQueryCache cache = new LRUQueryCache(10, 1 << 20, leaf -> true, Float.POSITIVE_INFINITY);
      searcher.setQueryCache(cache);
      searcher.setQueryCachingPolicy(ALWAYS_CACHE);
      for (int i = 0; i < 2; i++) {
        for (String pattern : List.of("abc", "abcd")) {
          assertEquals(1, searcher.count(new RabinKarpQuery(FIELD, pattern)));
          assertEquals(2, searcher.count(new RabinKarpQuery(FIELD, pattern).ignoringCase()));
        }
      }
      assertTrue(cache.getHitCount() > 0);
    }
  }

  public void testSelectiveSiblingSparesVerification() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "a needle", "the needle", "needles")) {
      for (String id : List.of("absent", "1")) {
        SearchStatistics statistics = new SearchStatistics();
        Query both =
            new BooleanQuery.Builder()
                .add(new RabinKarpQuery(FIELD, "needle").withStatistics(statistics), Occur.MUST)
                .add(new TermQuery(new Term(SampleIndex.ID, id)), Occur.FILTER)
                .build();
        int hits = new IndexSearcher(index.reader).count(both);
        assertEquals(id.equals("1") ? 1 : 0, hits);
        assertEquals(hits, statistics.candidates());
        assertEquals((long) hits * "the needle".length(), statistics.bytesVerified());
      }
    }
  }

  public void testOnlyCandidateBlocksAreVerified() throws IOException {
    RandomText hay = new RandomText(random(), "abcdefgh ");
    String needle = "The quick brown fox jumps over the lazy dog";
    try (SampleIndex index = SampleIndex.of(source, hay.text(150_000) + needle + hay.text(9000))) {
      for (int length : new int[] {5, 12, needle.length()}) {
        SearchStatistics statistics = new SearchStatistics();
        RabinKarpQuery query =
            new RabinKarpQuery(FIELD, needle.substring(0, length)).withStatistics(statistics);
        IndexSearcher searcher = new IndexSearcher(index.reader);
        assertEquals(1, searcher.count(query.ignoringCase()));
        assertEquals(1, statistics.matches());
        // The end of each of the many tiny packs is searched too.
        int most = source.hasPacks() ? 16_384 : 4096;
        assertTrue(statistics.toString(), statistics.bytesVerified() < most);
        assertEquals(1, searcher.count(query.withoutFingerprints()));
        assertTrue(statistics.toString(), statistics.bytesVerified() > 150_000);
      }
    }
  }

  public void testTrigramsProveShortPatterns() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "ends in q", "Quiz", "none", "qui")) {
      for (String pattern : List.of("q", "qu", "qui", "#")) {
        SearchStatistics statistics = new SearchStatistics();
        index.search(new RabinKarpQuery(FIELD, pattern).withStatistics(statistics));
        assertEquals("only terms prove", source.hasPacks(), statistics.bytesVerified() > 0);
        index.check(pattern, false);
        index.check(pattern, true);
      }
    }
  }

  public void testExplain() throws IOException {
    List<List<String>> documents = List.of(List.of("abcd"), List.of("abc bcd"), List.of("xyz"));
    try (SampleIndex index =
        new SampleIndex(source, List.of(FingerprintScheme.DEFAULT), documents, false)) {
      Query query = new BoostQuery(new RabinKarpQuery(FIELD, "abcd"), 3);
      // Packed documents share their blocks.
      String unrelated = source.hasPacks() ? "0.0 = " : "0.0 = no candidate";
      List<String> expected = List.of("3.0 = ", "0.0 = candidate rejected", unrelated);
      for (int doc = 0; doc < 3; doc++) {
        String explanation = index.searcher.explain(query, doc).toString();
        assertTrue(explanation, explanation.startsWith(expected.get(index.id(doc))));
      }
      assertEquals(3, index.searcher.search(query, 1).scoreDocs[0].score, 0);
    }
  }
}
