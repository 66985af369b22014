package dev.rabinkarp.repeats;

import com.carrotsearch.randomizedtesting.annotations.ParametersFactory;
import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.repeats.internal.shared.GivenText;
import dev.rabinkarp.repeats.internal.shared.Strategy;
import dev.rabinkarp.testing.Allocation;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.uhighlight.UnifiedHighlighter;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** What a shared-passage query builds, it builds late, once and under the time-out, and counts. */
public class TestSharedPassageWork extends LuceneTestCase {
  private static final int LENGTH = 300_000;
  private static final String FIELD = SampleIndex.FIELD;

  private final TextSource source;

  public TestSharedPassageWork(TextSource source) {
    this.source = source;
  }

  @ParametersFactory
  public static List<Object[]> sources() {
    return Stream.of(TextSource.BLOCK_DOC_VALUES, TextSource.PACKED, TextSource.FAST)
        .map(source -> new Object[] {source})
        .toList();
  }

  private static String letters(int length) {
    return TestUtil.randomSimpleString(random(), length, length);
  }

  private static IndexSearcher searcher(SampleIndex index) {
    IndexSearcher searcher = new IndexSearcher(index.reader);
    searcher.setQueryCache(null);
    return searcher;
  }

  private long bytesAfterSearch(String text, String document, int hits) throws IOException {
    try (SampleIndex index = SampleIndex.of(source, document)) {
      SharedPassageQuery query = new SharedPassageQuery(FIELD, text, 50);
      assertEquals(hits, searcher(index).count(query));
      assertEquals(1, (double) query.ramBytesUsed() / (double) Allocation.heldBytes(query), 0.75);
      return query.ramBytesUsed();
    }
  }

  public void testBuildsOnlyWhatACandidateNeeds() throws IOException {
    String text = letters(LENGTH);
    assertTrue(bytesAfterSearch(text, "tiny", 0) < 3 * LENGTH);
    assertTrue(bytesAfterSearch(text, "0123456789".repeat(9), 0) < 20 * LENGTH);
    assertTrue(bytesAfterSearch(text, text.substring(7, 77), 1) > 50 * LENGTH);
  }

  public void testHoldsNoMoreThanItToldACache() throws IOException {
    String text = letters(LENGTH);
    try (SampleIndex index = SampleIndex.of(source, text.substring(7, 77))) {
      SharedPassageQuery query = new SharedPassageQuery(FIELD, text, 50);
      long told = query.ramBytesUsed();
      assertEquals(1, searcher(index).count(query));
      assertEquals(told, query.ramBytesUsed());
      assertTrue(Allocation.heldBytes(query) <= told + 1000);
    }
  }

  public void testEveryStageOfBuildingStops() throws IOException {
    String text = letters(LENGTH);
    try (SampleIndex index = SampleIndex.of(source, text.substring(7, 77))) {
      for (int polls : new int[] {3, 40, 150}) {
        IndexSearcher searcher = searcher(index);
        AtomicInteger asked = new AtomicInteger();
        searcher.setTimeout(() -> asked.incrementAndGet() > polls);
        SharedPassageQuery query = new SharedPassageQuery(FIELD, text, 50);
        assertEquals(0, searcher.search(query, 1).scoreDocs.length);
        assertTrue(searcher.timedOut());
        assertTrue(query.ramBytesUsed() < 20 * LENGTH);
        assertEquals(1, searcher(index).count(query));
      }
    }
  }

  public void testHighlightingBuildsNothingAgain() throws Exception {
    String text = letters(LENGTH);
    String[] parts =
        IntStream.range(0, 20)
            .mapToObj(i -> text.substring(100 * i, 100 * i + 60))
            .toArray(String[]::new);
    try (SampleIndex index = SampleIndex.of(source, parts);
        StandardAnalyzer analyzer = new StandardAnalyzer()) {
      IndexSearcher searcher = searcher(index);
      SharedPassageQuery query = new SharedPassageQuery(FIELD, text, 50);
      TopDocs hits = searcher.search(query, parts.length);
      long before = Allocation.allocatedBytes();
      String[] marked =
          UnifiedHighlighter.builder(searcher, analyzer).build().highlight(FIELD, query, hits);
      assertTrue(Allocation.allocatedBytes() - before < query.ramBytesUsed());
      assertEquals(
          Stream.of(parts).map(part -> "<b>" + part + "</b>").collect(Collectors.toSet()),
          Set.of(marked));
    }
  }

  /** Each slice of a segment asks the weight for a scorer of its own. */
  public void testProbesASegmentOnce() throws IOException {
    String text = letters(20_000);
    try (SampleIndex index = SampleIndex.merged(source, text)) {
      AtomicInteger polls = new AtomicInteger();
      Query query =
          new SharedPassageQuery(
              FIELD, new GivenText(text, 50), Strategy.PROBE, unused -> polls::incrementAndGet);
      Weight weight = searcher(index).createWeight(query, ScoreMode.COMPLETE, 1);
      assertEquals(
          0,
          weight.scorer(index.reader.leaves().get(0)).twoPhaseIterator().approximation().nextDoc());
      assertTrue(polls.getAndSet(0) > 10);
      assertEquals(
          0,
          weight.scorer(index.reader.leaves().get(0)).twoPhaseIterator().approximation().nextDoc());
      assertEquals(0, polls.get());
    }
  }

  public void testManyPiecesAreProbedInBatches() throws IOException {
    String text = letters(100_000);
    String[] parts =
        IntStream.range(0, 40)
            .mapToObj(i -> "<" + text.substring(2563 * i, 2563 * i + 40) + ">")
            .toArray(String[]::new);
    try (SampleIndex index =
        SampleIndex.merged(RandomPicks.randomFrom(random(), TextSource.values()), parts)) {
      assertEquals(
          parts.length,
          searcher(index)
              .count(new SharedPassageQuery(FIELD, new GivenText(text, 40), Strategy.PROBE, null)));
    }
  }
}
