package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.tests.util.LuceneTestCase;

/** Patterns whose naive treatment costs text times pattern. */
public class TestLinearWork extends LuceneTestCase {
  /** Returns how often a search checks for cancellation, which it does at fixed steps of work. */
  private static int checks(SampleIndex index, int gap) throws IOException {
    AtomicInteger checks = new AtomicInteger();
    Query query =
        RabinKarpQuery.wildcard(FIELD, "*é" + "?".repeat(gap) + "b*")
            .withCancellation(searcher -> checks::incrementAndGet);
    IndexSearcher searcher = new IndexSearcher(index.reader);
    assertEquals(1, searcher.count(query));
    return checks.get();
  }

  public void testLongGap() throws IOException {
    // An odd gap fits only where the last "b" breaks the period.
    try (SampleIndex index =
        SampleIndex.of(TextSource.BLOCK_DOC_VALUES, "éb".repeat(50_000) + "b")) {
      int few = checks(index, 41);
      int many = checks(index, 2001);
      assertTrue(few + " and " + many, few > 0 && many < 4 * few);
    }
  }

  /** Only stretches of such a pattern are fingerprinted. */
  public void testVeryLongLiteral() throws IOException {
    String pattern = new RandomText(random(), "abcdK雨😀").text(150_000);
    TextSource source = random().nextBoolean() ? TextSource.BLOCK_DOC_VALUES : TextSource.FAST;
    try (SampleIndex index =
        SampleIndex.of(source, "-" + pattern, pattern.substring(0, pattern.length() - 2))) {
      assertEquals(List.of(0), index.search(new RabinKarpQuery(FIELD, pattern)));
      assertEquals(List.of(0), index.search(new RabinKarpQuery(FIELD, pattern).ignoringCase()));
    }
  }

  /** Counting each end in the text would walk to and fro over some 10^10 bytes. */
  public void testOffsetsOfShortAndLongPatterns() throws IOException {
    int length = 200_000;
    Query query = RabinKarpQuery.anyOf(FIELD, List.of("a", "a".repeat(length / 2)));
    try (SampleIndex index = SampleIndex.of(TextSource.BLOCK_DOC_VALUES, "a".repeat(length))) {
      List<Hit> hits =
          index.occurrences(index.searcher.createWeight(query, ScoreMode.COMPLETE, 1), 0);
      assertEquals(length + length / 2 + 1, hits.size());
      assertEquals(new Hit(length / 2, length), hits.get(length + 1));
    }
  }
}
