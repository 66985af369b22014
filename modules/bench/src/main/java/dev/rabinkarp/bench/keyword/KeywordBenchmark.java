package dev.rabinkarp.bench.keyword;

import static dev.rabinkarp.bench.Setup.FIELD;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.bench.family.Race;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.internal.keyword.KeywordCodec;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.KeywordField;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.MultiTerms;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;

/** Measures what the view adds to a text, and how it compares with a keyword field. */
public final class KeywordBenchmark {
  private static final FingerprintScheme SCHEME = FingerprintScheme.PACKED;
  private static final int BUDGET_MILLIS = 700;

  private final Table table = new Table(List.of("ms", "keyword", "view", "ratio"));
  private final IndexSearcher keyword;
  private final IndexSearcher view;
  private final List<String> values;

  private interface Task {
    Object run(IndexSearcher searcher) throws IOException;
  }

  private KeywordBenchmark(IndexSearcher keyword, IndexSearcher view, Corpus corpus) {
    this.keyword = keyword;
    this.view = view;
    values =
        new Random(1)
            .ints(100, 0, corpus.documents().size())
            .mapToObj(corpus.documents()::get)
            .toList();
  }

  /** Runs the benchmark; the optional arguments are a corpus, and a folder for the indexes. */
  public static void main(String[] args) throws IOException {
    Corpus corpus = keywords(Corpus.load(args.length > 0 ? args[0] : "records"));
    Path work = Path.of(args.length > 1 ? args[1] : "target/bench");
    Corpus warmUp =
        new Corpus("warm-up", corpus.documents().subList(0, corpus.documents().size() / 10), 0);
    new BenchIndex(warmUp, view(), work, false).close();
    try (BenchIndex keyword = new BenchIndex(corpus, keyword(), work, false);
        BenchIndex text = new BenchIndex(corpus, Setup.ours("text", SCHEME), work, false);
        BenchIndex view = new BenchIndex(corpus, view(), work, false)) {
      Table costs = new Table(List.of("field", "size / text", "seconds to index"));
      costs.row(cost("keyword", keyword, corpus));
      costs.row(cost("text", text, corpus));
      costs.row(cost("text and view", view, corpus));
      System.out.println(costs);
      System.out.print(
          new KeywordBenchmark(keyword.searcher(false), view.searcher(false), corpus).run());
    }
  }

  /** Leaves out the documents that a keyword field refuses. */
  private static Corpus keywords(Corpus all) {
    List<String> documents = new ArrayList<>();
    long bytes = 0;
    for (String document : all.documents()) {
      int length = new BytesRef(document).length;
      if (length <= IndexWriter.MAX_TERM_LENGTH) {
        documents.add(document);
        bytes += length;
      }
    }
    return new Corpus(all.name(), documents, bytes);
  }

  private static List<Object> cost(String name, BenchIndex index, Corpus corpus)
      throws IOException {
    double bytes = (double) index.bytes();
    return List.of(name, bytes / corpus.bytes(), index.seconds());
  }

  private static Setup keyword() {
    return new Setup(
        "keyword",
        new StandardAnalyzer(),
        Codec.getDefault(),
        text -> List.of(new KeywordField(FIELD, text, Field.Store.NO)));
  }

  private static Setup view() {
    return new Setup(
        "view",
        new StandardAnalyzer(),
        new KeywordCodec(Codec.getDefault()),
        text ->
            List.of(
                new RabinKarpField(KeywordView.textField(FIELD), text, Field.Store.NO, SCHEME),
                (Field) KeywordView.field(FIELD, text, DocValuesType.SORTED_SET, true)));
  }

  private Table run() throws IOException {
    count("100 term queries", values, value -> new TermQuery(new Term(FIELD, value)));
    count(
        "100 prefixes of half a value",
        values,
        value -> new PrefixQuery(new Term(FIELD, value.substring(0, value.length() / 2))));
    count("10 fuzzy queries", values.subList(0, 10), v -> new FuzzyQuery(new Term(FIELD, v)));
    Sort sort = new Sort(new SortedSetSortField(FIELD, true));
    race(
        "the first 100 by value",
        searcher ->
            Arrays.stream(searcher.search(new MatchAllDocsQuery(), 100, sort).scoreDocs)
                .map(hit -> hit.doc)
                .toList());
    race("reading every term", KeywordBenchmark::readTerms);
    return table;
  }

  private static long readTerms(IndexSearcher searcher) throws IOException {
    long sum = 0;
    TermsEnum each = MultiTerms.getTerms(searcher.getIndexReader(), FIELD).iterator();
    for (BytesRef term = each.next(); term != null; term = each.next()) {
      sum = 31 * sum + term.hashCode();
    }
    return sum;
  }

  private void count(String name, List<String> arguments, Function<String, Query> query)
      throws IOException {
    race(
        name,
        searcher -> {
          List<Integer> counts = new ArrayList<>();
          for (String argument : arguments) {
            counts.add(searcher.count(query.apply(argument)));
          }
          return counts;
        });
  }

  private void race(String name, Task task) throws IOException {
    double[] millis =
        Race.run(BUDGET_MILLIS, List.of(() -> task.run(keyword), () -> task.run(view)));
    table.row(List.of(name, millis[0], millis[1], millis[1] / millis[0]));
  }
}
