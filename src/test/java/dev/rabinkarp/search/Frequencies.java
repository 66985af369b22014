package dev.rabinkarp.search;

import static org.junit.Assert.assertEquals;

import dev.rabinkarp.testing.SampleIndex;
import java.io.IOException;
import java.util.List;
import java.util.function.ToIntFunction;
import org.apache.lucene.search.Explanation;
import org.apache.lucene.search.ScoreDoc;

/** Checks the number of occurrences behind scores. */
final class Frequencies {
  private Frequencies() {}

  /** The best hits' scores must be those explained, and rest on what {@code oracle} counts. */
  static void check(SampleIndex index, RabinKarpQuery query, ToIntFunction<List<String>> oracle)
      throws IOException {
    for (ScoreDoc hit : index.searcher.search(query.scored(), 4).scoreDocs) {
      Explanation explanation = index.searcher.explain(query.scored(), hit.doc);
      assertEquals(query.toString(), hit.score, explanation.getValue().floatValue(), 0);
      assertEquals(
          query.toString(),
          oracle.applyAsInt(index.documents.get(index.id(hit.doc))),
          explanation.getDetails()[1].getDetails()[0].getValue().intValue());
    }
  }
}
