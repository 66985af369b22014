package dev.rabinkarp.bench.family;

import static dev.rabinkarp.bench.Setup.FIELD;

import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.bench.WildcardDesign;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.apache.lucene.search.IndexSearcher;

/** Counts the documents that match {@code *a*b*}, for two literals cut from one document. */
final class Wildcards {
  private static final int LITERAL = 8;

  private Wildcards() {}

  /** Returns geometric means over {@code count} patterns, and the least ratio of any one. */
  static Table measure(Corpus corpus, Schemes ours, IndexSearcher peer, int count, int millis)
      throws IOException {
    List<String> names =
        List.of("wildcard design", "packed", "fast", "terms", "packed, regexp .*a.*b.*");
    IndexSearcher packed = ours.packed().searcher(false);
    IndexSearcher fast = ours.fast().searcher(false);
    IndexSearcher terms = ours.terms().searcher(false);
    double[][] times = new double[names.size()][count];
    Random random = new Random(1);
    for (int i = 0; i < count; i++) {
      int[] piece =
          corpus.cut(random, 1, 2 * LITERAL + random.nextInt(48)).get(0).codePoints().toArray();
      String a = new String(piece, 0, LITERAL);
      String b = new String(piece, piece.length - LITERAL, LITERAL);
      String wildcard = "*" + escape(a) + "*" + escape(b) + "*";
      String regexp = ".*" + escape(a) + ".*" + escape(b) + ".*";
      double[] medians =
          Race.run(
              millis / count,
              List.of(
                  () -> peer.count(WildcardDesign.query(List.of(a, b))),
                  () -> packed.count(RabinKarpQuery.wildcard(FIELD, wildcard)),
                  () -> fast.count(RabinKarpQuery.wildcard(FIELD, wildcard)),
                  () -> terms.count(RabinKarpQuery.wildcard(FIELD, wildcard)),
                  () -> packed.count(RabinKarpQuery.regexp(FIELD, regexp))));
      for (int contender = 0; contender < medians.length; contender++) {
        times[contender][i] = medians[contender];
      }
    }
    Table table = new Table(List.of("query", "ms", "ratio", "least ratio"));
    for (int contender = 0; contender < times.length; contender++) {
      double least = Double.MAX_VALUE;
      for (int i = 0; i < count; i++) {
        least = Math.min(least, times[0][i] / times[contender][i]);
      }
      double mean = Table.geometricMean(times[contender]);
      table.row(List.of(names.get(contender), mean, Table.geometricMean(times[0]) / mean, least));
    }
    return table;
  }

  private static String escape(String literal) {
    return literal.replaceAll("\\p{Punct}", "\\\\$0");
  }
}
