package dev.rabinkarp.index;

import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.search.SearchStatistics;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Keeps a model of an index with a packed field, and compares readers with it. */
abstract class PackedTestCase extends LuceneTestCase {
  static final String FIELD = "body";

  /** The live documents' values, by id. */
  final Map<String, List<String>> model = new TreeMap<>();

  private int ids;

  static FingerprintScheme tinyScheme() {
    int blockSize = 8 << random().nextInt(4);
    return (random().nextBoolean() ? FingerprintScheme.PACKED : FingerprintScheme.FAST)
        .withBlockSize(blockSize)
        .withPackSize(TestUtil.nextInt(random(), 64, blockSize << (3 + random().nextInt(6))))
        .withHashBits(random().nextBoolean() ? 16 : 1 + random().nextInt(6))
        .withSeed(random().nextLong());
  }

  static IndexWriterConfig config() {
    return new IndexWriterConfig().setCodec(new RabinKarpCodec(FIELD));
  }

  Document document(String id, List<String> values, FingerprintScheme scheme) {
    model.put(id, values);
    Document document = new Document();
    document.add(new StringField("id", id, Store.YES));
    document.add(new NumericDocValuesField("order", random().nextInt(100)));
    if (!values.isEmpty()) {
      document.add(new RabinKarpField(FIELD, values, Store.NO, scheme));
    }
    return document;
  }

  /** Adds a document, and returns its id. */
  String add(IndexWriter writer, List<String> values, FingerprintScheme scheme) throws IOException {
    String id = Integer.toString(ids++);
    writer.addDocument(document(id, values, scheme));
    return id;
  }

  /** Checks every value, and some searches. */
  @SuppressWarnings("deprecation") // Lucene 9 has only the constructor of MatchAllDocsQuery
  void check(IndexReader reader, RandomText text) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    Map<String, List<String>> found = new TreeMap<>();
    for (ScoreDoc hit : searcher.search(new MatchAllDocsQuery(), 1 + reader.maxDoc()).scoreDocs) {
      found.put(id(searcher, hit), RabinKarpValues.get(reader, FIELD, hit.doc));
    }
    assertEquals(model, found);
    assertEquals(
        model.values().stream().filter(values -> !values.isEmpty()).count(),
        searcher.count(new FieldExistsQuery(FIELD)));
    List<List<String>> documents = new ArrayList<>(model.values());
    for (int i = 0; i < 25 && !documents.isEmpty(); i++) {
      check(searcher, text.pattern(documents), random().nextBoolean());
    }
  }

  void check(IndexSearcher searcher, String pattern, boolean ignoreCase) throws IOException {
    Set<String> expected = new TreeSet<>(model.keySet());
    expected.removeIf(id -> Oracle.occurrences(model.get(id), pattern, ignoreCase).isEmpty());
    RabinKarpQuery exact = new RabinKarpQuery(FIELD, pattern);
    Query query = ignoreCase ? exact.ignoringCase() : exact;
    Set<String> found = new TreeSet<>();
    for (ScoreDoc hit : searcher.search(query, 1 + model.size()).scoreDocs) {
      found.add(id(searcher, hit));
    }
    assertEquals(query.toString(), expected, found);
  }

  private static String id(IndexSearcher searcher, ScoreDoc hit) throws IOException {
    return searcher.storedFields().document(hit.doc).get("id");
  }

  /** Returns the bytes that a search reads, which must have so many hits. */
  static long bytesRead(IndexReader reader, String pattern, int hits) throws IOException {
    SearchStatistics statistics = new SearchStatistics();
    Query query = new RabinKarpQuery(FIELD, pattern).withStatistics(statistics);
    assertEquals(hits, new IndexSearcher(reader).count(query));
    return statistics.bytesVerified();
  }
}
