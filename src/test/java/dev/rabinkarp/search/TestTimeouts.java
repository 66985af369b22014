package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.KnnFloatVectorField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.ExitableDirectoryReader.ExitingReaderException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.KnnFloatVectorQuery;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCachingPolicy;
import org.apache.lucene.search.QueryRescorer;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.util.IOUtils;

/** Time is counted in polls here, so that no test depends on a clock. */
public class TestTimeouts extends EverySourceTestCase {
  private static final int LENGTH = 1_000_000;

  private final LRUQueryCache cache =
      new LRUQueryCache(100, 1 << 26, leaf -> true, Float.MAX_VALUE);
  private Directory directory;
  private DirectoryReader reader;

  public TestTimeouts(TextSource source) {
    super(source);
  }

  /** One long document, which the searcher's own checks between documents cannot interrupt. */
  private void index() throws IOException {
    directory = new ByteBuffersDirectory();
    try (IndexWriter writer =
        new IndexWriter(directory, new IndexWriterConfig().setCodec(source.codec(FIELD)))) {
      Document document = new Document();
      source.add(
          document, FIELD, List.of("ab".repeat(LENGTH / 2) + "needle"), FingerprintScheme.COMPACT);
      document.add(new KnnFloatVectorField("vector", new float[] {1}));
      writer.addDocument(document);
    }
    reader = DirectoryReader.open(directory);
  }

  @Override
  public void tearDown() throws Exception {
    IOUtils.close(reader, directory);
    super.tearDown();
  }

  /** Each matches only at the very end of the text. */
  private static List<RabinKarpQuery> slowQueries() {
    List<String> many = new ArrayList<>(IntStream.range(0, 500).mapToObj(i -> "no" + i).toList());
    many.add("needle");
    return List.of(
        new RabinKarpQuery(FIELD, "needle").withoutFingerprints(),
        RabinKarpQuery.anyOf(FIELD, many),
        RabinKarpQuery.suffix(FIELD, "needle"),
        RabinKarpQuery.wildcard(FIELD, "*a?a*b?e*"),
        RabinKarpQuery.regexp(FIELD, "[ab]*ne+dle"));
  }

  public void testEveryWayToStop() throws IOException {
    index();
    int cached = 0;
    for (RabinKarpQuery query : slowQueries()) {
      checkSearcherTimeout(query);
      checkWorkOutsideCollection(query);
      checkHook(query);
      checkExitableReader(query);
      assertEquals(cached, cache.getCacheSize());
      assertEquals(query.toString(), 1, cachingSearcher(reader).count(query));
      assertEquals(++cached, cache.getCacheSize());
    }
    checkGatheringStops();
    checkTimeoutThatTakesItselfBack();
  }

  private void checkSearcherTimeout(RabinKarpQuery query) throws IOException {
    SearchStatistics statistics = new SearchStatistics();
    Query negated =
        new BooleanQuery.Builder()
            .add(new MatchAllDocsQuery(), Occur.MUST)
            .add(query, Occur.MUST_NOT)
            .build();
    for (Query outer :
        List.of(
            query.withStatistics(statistics),
            query.scored(),
            new ConstantScoreQuery(query),
            negated)) {
      IndexSearcher searcher = cachingSearcher(reader);
      Polls polls = new Polls(3);
      searcher.setTimeout(polls);
      assertEquals(outer.toString(), 0, searcher.search(outer, 1).scoreDocs.length);
      assertTrue(outer.toString(), searcher.timedOut());
      assertTrue("went on after the time-out: " + outer, polls.count.get() <= 5);
      assertTrue("what follows a search is not cut off", searcher.explain(query, 0).isMatch());
    }
    assertEquals(0, statistics.candidates());
  }

  /** Wherever the time-out falls: before the hit, while it is scored again, or after that. */
  private void checkWorkOutsideCollection(RabinKarpQuery query) throws IOException {
    Query compound =
        new BooleanQuery.Builder()
            .add(query.scored(), Occur.SHOULD)
            .add(new RabinKarpQuery(FIELD, "absent").withoutFingerprints(), Occur.SHOULD)
            .build();
    for (Query outer : List.of(query.scored(), compound)) {
      IndexSearcher searcher = plainSearcher(reader);
      Polls all = new Polls(Integer.MAX_VALUE);
      searcher.setTimeout(all);
      float score = searcher.search(outer, 1, Sort.INDEXORDER, true).scoreDocs[0].score;
      searcher.setTimeout(new Polls(all.count.get() - 3));
      assertEquals(score, searcher.search(outer, 1, Sort.INDEXORDER, true).scoreDocs[0].score, 0);
      assertFalse("nothing was left out", searcher.timedOut());
    }
    IndexSearcher searcher = plainSearcher(reader);
    searcher.setTimeout(new Polls(3));
    searcher.search(new KnnFloatVectorQuery("vector", new float[] {1}, 1, query), 1);
    TopDocs first = plainSearcher(reader).search(query, 1);
    assertEquals(3, QueryRescorer.rescore(searcher, first, query, 2, 1).scoreDocs[0].score, 0);
  }

  /** The first documents are collected before the time-out, and scored after it. */
  public void testScoresOfASortedSearchThatTimedOut() throws IOException {
    String[] texts = new String[8];
    Arrays.fill(texts, "ab".repeat(50_000) + "needle");
    try (SampleIndex index = SampleIndex.merged(source, texts)) {
      IndexSearcher searcher = plainSearcher(index.reader);
      searcher.setTimeout(new Polls(6));
      Query query = new RabinKarpQuery(FIELD, "needle").withoutFingerprints().scored();
      ScoreDoc[] hits = searcher.search(query, 10, Sort.INDEXORDER, true).scoreDocs;
      assertTrue(searcher.timedOut());
      assertTrue(hits.length + " hits", hits.length > 0 && hits.length < texts.length);
      assertEquals(searcher.explain(query, hits[0].doc).getValue().floatValue(), hits[0].score, 0);
    }
  }

  private void checkHook(RabinKarpQuery query) throws IOException {
    Polls polls = new Polls(Integer.MAX_VALUE);
    assertEquals(1, plainSearcher(reader).count(query.withCancellation(s -> polls::shouldExit)));
    assertTrue(query + " polled " + polls.count, polls.count.get() >= LENGTH / 100_000);
    Query cancelled =
        query.withCancellation(
            searcher ->
                () -> {
                  throw new CancellationException();
                });
    assertEquals(query, cancelled);
    expectThrows(CancellationException.class, () -> cachingSearcher(reader).count(cancelled));
  }

  private void checkExitableReader(RabinKarpQuery query) throws IOException {
    // Planning polls as well, so the limit is set from the end of a search that runs through.
    Polls all = new Polls(Integer.MAX_VALUE);
    assertEquals(1, plainSearcher(ExitableDirectoryReader.wrap(reader, all)).count(query));
    assertTrue(query + " polled " + all.count, all.count.get() >= LENGTH / 100_000);
    DirectoryReader exitable = ExitableDirectoryReader.wrap(reader, new Polls(all.count.get() - 5));
    expectThrows(ExitingReaderException.class, () -> cachingSearcher(exitable).count(query));
  }

  /** Looking up many patterns happens inside the search, where a time-out is caught. */
  private void checkGatheringStops() throws IOException {
    List<String> absent = IntStream.range(0, 40).mapToObj(i -> (i + " absent").repeat(8)).toList();
    Query query = RabinKarpQuery.anyOf(FIELD, absent);
    IndexSearcher searcher = cachingSearcher(reader);
    searcher.setTimeout(new Polls(2));
    assertEquals(0, searcher.count(query));
    assertTrue(searcher.timedOut());
  }

  private void checkTimeoutThatTakesItselfBack() {
    AtomicInteger polls = new AtomicInteger();
    IndexSearcher searcher = plainSearcher(reader);
    searcher.setTimeout(() -> polls.incrementAndGet() == 3);
    expectThrows(ExitingReaderException.class, () -> searcher.count(slowQueries().get(0)));
  }

  private static IndexSearcher plainSearcher(DirectoryReader over) {
    IndexSearcher searcher = new IndexSearcher(over);
    searcher.setQueryCache(null);
    return searcher;
  }

  private IndexSearcher cachingSearcher(DirectoryReader over) {
    IndexSearcher searcher = new IndexSearcher(over);
    searcher.setQueryCache(cache);
    searcher.setQueryCachingPolicy(
        new QueryCachingPolicy() {
          @Override
          public void onUse(Query query) {}

          @Override
          public boolean shouldCache(Query query) {
            return query instanceof RabinKarpQuery;
          }
        });
    return searcher;
  }

  /** Expires for good after so many polls. */
  private static final class Polls implements QueryTimeout {
    final AtomicInteger count = new AtomicInteger();
    private final int allowed;

    Polls(int allowed) {
      this.allowed = allowed;
    }

    @Override
    public boolean shouldExit() {
      return count.incrementAndGet() > allowed;
    }
  }
}
