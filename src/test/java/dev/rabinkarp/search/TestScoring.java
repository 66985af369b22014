package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.BoostQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.tests.search.CheckHits;

public class TestScoring extends EverySourceTestCase {
  public TestScoring(TextSource source) {
    super(source);
  }

  public void testMoreOccurrencesAndShorterTextsRankHigher() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "ab......", "ab.ab.ab", "ab", "......")) {
      Query query = new RabinKarpQuery(FIELD, "ab").scored();
      ScoreDoc[] hits = index.searcher.search(new BoostQuery(query, 3), 10).scoreDocs;
      assertEquals(List.of(1, 2, 0), Arrays.stream(hits).map(hit -> index.id(hit.doc)).toList());
      assertEquals(3 * 3 / (3 + 1.2 * (0.25 + 0.75 * 8 / 6)), hits[0].score, 1e-6);
      assertEquals(3 * 1 / (1 + 1.2 * (0.25 + 0.75 * 2 / 6)), hits[1].score, 1e-6);
    }
  }

  public void testOnlyScoresReadPastTheFirstOccurrence() throws IOException {
    try (SampleIndex index = SampleIndex.of(source, "needle ".repeat(10_000))) {
      for (RabinKarpQuery query :
          List.of(
              new RabinKarpQuery(FIELD, "needle"),
              RabinKarpQuery.anyOf(FIELD, List.of("needle", "le ne")),
              RabinKarpQuery.wildcard(FIELD, "*ne*le*"),
              RabinKarpQuery.regexp(FIELD, ".*ne+dle.*"))) {
        SearchStatistics constant = new SearchStatistics();
        index.searcher.search(query.withStatistics(constant), 1);
        index.searcher.count(query.scored().withStatistics(constant));
        assertTrue(query + ": " + constant, constant.bytesVerified() < 5_000);
        SearchStatistics scored = new SearchStatistics();
        index.searcher.search(query.scored().withStatistics(scored), 1);
        assertTrue(query + ": " + scored, scored.bytesVerified() > 65_000);
      }
    }
  }

  public void testCountsExplanationsAndTopHits() throws IOException {
    RandomText text = new RandomText(random());
    List<List<String>> documents = text.documents(60, 3000);
    try (SampleIndex index = SampleIndex.randomized(source, documents)) {
      for (int i = 0; i < 20; i++) {
        String pattern = text.pattern(documents);
        RabinKarpQuery query = new RabinKarpQuery(FIELD, pattern).ignoringCase();
        Frequencies.check(index, query, values -> Oracle.occurrences(values, pattern, true).size());
        Query either =
            new BooleanQuery.Builder()
                .add(new BoostQuery(query.scored(), 2.5f), Occur.SHOULD)
                .add(
                    new RabinKarpQuery(FIELD, text.text(2)).scored(),
                    random().nextBoolean() ? Occur.SHOULD : Occur.MUST)
                .build();
        Query ranked = random().nextBoolean() ? either : new BoostQuery(query.scored(), 0.3f);
        ScoreDoc[] all = index.searcher.search(ranked, 100).scoreDocs;
        ScoreDoc[] best = Arrays.copyOf(all, Math.min(3, all.length));
        CheckHits.checkEqual(ranked, best, index.searcher.search(ranked, 3).scoreDocs);
        if (i % 4 == 0) {
          CheckHits.checkTopScores(random(), ranked, index.searcher);
          CheckHits.checkExplanations(ranked, FIELD, index.searcher, true);
        }
      }
    }
  }
}
