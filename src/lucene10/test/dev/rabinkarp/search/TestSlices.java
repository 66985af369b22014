package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.Weight;
import org.apache.lucene.tests.search.CheckHits;

/** Lucene 10 can search the parts of one segment on several threads. */
public class TestSlices extends EverySourceTestCase {
  private static final int SLICES = 6;

  public TestSlices(TextSource source) {
    super(source);
  }

  private static IndexSearcher sliced(IndexReader reader, Executor executor) {
    IndexSearcher searcher =
        new IndexSearcher(reader, executor) {
          @Override
          protected LeafSlice[] slices(List<LeafReaderContext> leaves) {
            return slices(leaves, reader.maxDoc() / SLICES + 1, 1, true);
          }
        };
    searcher.setQueryCache(null);
    return searcher;
  }

  public void testEveryKindAnswersAsInOnePiece() throws IOException {
    RandomText text = new RandomText(random(), "abcK雨");
    String[] texts = new String[300];
    Arrays.setAll(texts, i -> text.text(random().nextInt(200)));
    List<String> many = IntStream.range(0, 40).mapToObj(i -> text.text(5 + i % 3)).toList();
    String few = text.text(3);
    try (SampleIndex index = SampleIndex.merged(source, texts);
        ExecutorService threads = Executors.newFixedThreadPool(3)) {
      IndexSearcher whole = new IndexSearcher(index.reader);
      IndexSearcher sliced = sliced(index.reader, threads);
      assertTrue(sliced.getSlices().length > 2);
      for (Query query :
          List.of(
              new RabinKarpQuery(FIELD, few),
              new RabinKarpQuery(FIELD, few + "k").ignoringCase().scored(),
              RabinKarpQuery.anyOf(FIELD, many),
              RabinKarpQuery.anyOf(FIELD, many).ignoringCase().scored(),
              RabinKarpQuery.anyOf(FIELD, many.subList(0, 3)),
              RabinKarpQuery.equalToAny(FIELD, List.of(texts).subList(100, 200)),
              RabinKarpQuery.wildcard(FIELD, "*" + few + "?a*"),
              RabinKarpQuery.regexp(FIELD, ".*" + few + "[ab]+.*").scored(),
              new SharedPassageQuery(FIELD, text.text(300), 7))) {
        assertEquals(sliced.count(query), whole.count(query));
        CheckHits.checkEqual(
            query, sliced.search(query, 300).scoreDocs, whole.search(query, 300).scoreDocs);
      }
    }
  }

  public void testATimeOutEndsEverySlice() throws IOException {
    String[] texts = new String[18];
    Arrays.fill(texts, "ab".repeat(40_000) + "needle");
    try (SampleIndex index = SampleIndex.merged(source, texts);
        ExecutorService threads = Executors.newFixedThreadPool(3)) {
      IndexSearcher sliced = sliced(index.reader, threads);
      AtomicInteger polls = new AtomicInteger();
      sliced.setTimeout(() -> polls.incrementAndGet() > 10);
      Query query = new RabinKarpQuery(FIELD, "needle").withoutFingerprints().scored();
      assertTrue(sliced.search(query, 20, Sort.INDEXORDER, true).scoreDocs.length < texts.length);
      assertTrue(sliced.timedOut());
    }
  }

  /** Looking up the patterns is work enough to run the check, and verifying the hits is not. */
  public void testSlicesShareWhatWasGathered() throws IOException {
    RandomText text = new RandomText(random(), "abcdefghijklmnopqrstuvwxyz");
    String[] texts = new String[12];
    Arrays.setAll(texts, i -> text.text(100) + " ".repeat(150_000));
    List<String> absent = IntStream.range(0, 30).mapToObj(i -> text.text(40)).toList();
    AtomicInteger checks = new AtomicInteger();
    Query query =
        RabinKarpQuery.anyOf(FIELD, absent).withCancellation(searcher -> checks::incrementAndGet);
    try (SampleIndex index = SampleIndex.merged(source, texts)) {
      IndexSearcher searcher = sliced(index.reader, Runnable::run);
      Weight weight = searcher.createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1);
      List<DocIdSetIterator> running = new ArrayList<>();
      List<Integer> checksSoFar = new ArrayList<>();
      for (int slice = 0; slice < SLICES; slice++) {
        running.add(weight.scorer(index.reader.leaves().get(0)).twoPhaseIterator().approximation());
        running.get(slice).advance(2 * slice);
        checksSoFar.add(checks.get());
      }
      assertTrue(checksSoFar.get(0) > 0);
      assertEquals(checksSoFar.get(0), checksSoFar.get(running.size() - 1));
    }
  }
}
