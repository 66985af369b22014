package dev.rabinkarp.bench.passages;

import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.repeats.SharedPassageQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;

/** Scores every document of a corpus against texts cut from it: by query, and by scanning. */
final class QueryRun {
  static final List<String> COLUMNS =
      List.of(
          "corpus",
          "text",
          "k",
          "documents found",
          "query, ms",
          "slowest",
          "without fingerprints",
          "scan mod prime",
          "ratio",
          "scan mod 2^64",
          "ratio");

  /** How many documents match, and a checksum of their scores. */
  private record Answer(int documents, long checksum) {
    Answer plus(int doc, int score) {
      return score == 0 ? this : new Answer(documents + 1, checksum + (doc + 1L) * score);
    }
  }

  private final Corpus corpus;
  private final IndexSearcher searcher;
  private final List<int[]> decoded;

  QueryRun(Corpus corpus, IndexSearcher searcher) {
    this.corpus = corpus;
    this.searcher = searcher;
    this.decoded = corpus.documents().stream().map(text -> text.codePoints().toArray()).toList();
  }

  /** Returns a row of geometric means. A text may run from one document into the next. */
  List<Object> measure(int count, int length, int k) throws IOException {
    Corpus joined =
        new Corpus(corpus.name(), List.of(String.join("\n", corpus.documents())), corpus.bytes());
    List<String> texts = joined.cut(new Random(1), count, length);
    for (String text : texts) {
      search(new SharedPassageQuery(Setup.FIELD, text, k));
    }
    double[][] columns = new double[5][count];
    for (int i = 0; i < count; i++) {
      String text = texts.get(i);
      SharedPassageQuery query = new SharedPassageQuery(Setup.FIELD, text, k);
      Answer answer = search(query);
      columns[0][i] = answer.documents;
      columns[1][i] = Stopwatch.best(2, answer, () -> search(query));
      columns[2][i] = Stopwatch.best(1, answer, () -> search(query.withoutFingerprints()));
      columns[3][i] = Stopwatch.best(1, answer, () -> scan(new RollingScan(text, k, true)));
      columns[4][i] = Stopwatch.best(1, answer, () -> scan(new RollingScan(text, k, false)));
    }
    double[] means = Arrays.stream(columns).mapToDouble(Table::geometricMean).toArray();
    List<Object> row = new ArrayList<>(List.of(corpus.name(), length, k, means[0], means[1]));
    row.addAll(List.of(Arrays.stream(columns[1]).max().orElseThrow(), means[2]));
    row.addAll(List.of(means[3], means[3] / means[1], means[4], means[4] / means[1]));
    return row;
  }

  private Answer search(Query query) throws IOException {
    Answer answer = new Answer(0, 0);
    Weight weight = searcher.createWeight(query, ScoreMode.COMPLETE, 1);
    for (LeafReaderContext leaf : searcher.getIndexReader().leaves()) {
      Scorer scorer = weight.scorer(leaf);
      DocIdSetIterator docs = scorer.iterator();
      while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
        answer = answer.plus(leaf.docBase + docs.docID(), (int) scorer.score());
      }
    }
    return answer;
  }

  private Answer scan(RollingScan scan) {
    Answer answer = new Answer(0, 0);
    for (int doc = 0; doc < decoded.size(); doc++) {
      answer = answer.plus(doc, scan.covered(decoded.get(doc)));
    }
    return answer;
  }
}
