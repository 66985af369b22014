package dev.rabinkarp.search;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.RabinKarpTokenFilter;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.testing.CountingPostings;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import java.util.function.UnaryOperator;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.LowerCaseFilter;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.analysis.Tokenizer;
import org.apache.lucene.analysis.charfilter.MappingCharFilter;
import org.apache.lucene.analysis.charfilter.NormalizeCharMap;
import org.apache.lucene.analysis.core.KeywordTokenizer;
import org.apache.lucene.analysis.miscellaneous.LengthFilter;
import org.apache.lucene.analysis.miscellaneous.LimitTokenCountFilter;
import org.apache.lucene.analysis.standard.StandardAnalyzer;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.IntPoint;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.document.TextField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.LRUQueryCache;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryCache;
import org.apache.lucene.search.UsageTrackingQueryCachingPolicy;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.MockAnalyzer;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;

/** A document without usable fingerprints is scanned, and one without text is an error. */
public class TestFaultyFields extends LuceneTestCase {
  private static final String TEXT = "Some Text with a needle in it";
  private static final List<String> PATTERNS = List.of("n", "nee", "needle", "with a needle in it");

  private static IndexWriter writer(Directory directory, Analyzer analyzer) throws IOException {
    return new IndexWriter(
        directory, new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE));
  }

  private static int count(Analyzer analyzer, IOConsumer<IndexWriter> fill, String pattern)
      throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = writer(directory, analyzer)) {
      fill.accept(writer);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return new IndexSearcher(reader).count(new RabinKarpQuery("f", pattern));
      }
    }
  }

  /** Expects {@code hits}, among which the first document is scanned for {@code reason}. */
  private static void assertScanned(
      String reason, int hits, Analyzer analyzer, IOConsumer<IndexWriter> fill) throws IOException {
    try (Directory directory = newDirectory();
        IndexWriter writer = writer(directory, analyzer)) {
      fill.accept(writer);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        for (String pattern : PATTERNS) {
          RabinKarpQuery query = new RabinKarpQuery("f", pattern);
          assertEquals(hits, searcher.count(query));
          assertEquals(hits, searcher.search(query.scored(), 10).scoreDocs.length);
          assertEquals(hits, searcher.count(RabinKarpQuery.wildcard("f", "S*" + pattern + "*")));
          assertEquals(hits, searcher.count(RabinKarpQuery.anyOf("f", List.of(pattern, "zebra"))));
          String explanation = searcher.explain(query, 0).toString();
          assertTrue(explanation, explanation.contains("scanned, because " + reason));
        }
        assertEquals(hits, searcher.count(new RabinKarpQuery("f", "")));
        assertEquals(hits, searcher.count(new SharedPassageQuery("f", TEXT, 20)));
        assertEquals(0, searcher.count(new RabinKarpQuery("f", "neetle")));
      }
    }
  }

  private static void assertRefused(
      String message, Analyzer analyzer, IOConsumer<IndexWriter> fill) {
    for (String pattern : PATTERNS) {
      Exception e = expectThrows(IllegalStateException.class, () -> count(analyzer, fill, pattern));
      assertTrue(e.getMessage(), e.getMessage().startsWith("field \"f\" "));
      assertTrue(e.getMessage(), e.getMessage().contains(message));
    }
  }

  private static void assertOneHit(IOConsumer<IndexWriter> fill) throws IOException {
    for (String pattern : PATTERNS) {
      assertEquals(1, count(new RabinKarpAnalyzer(), fill, pattern));
    }
  }

  private static IOConsumer<IndexWriter> document(Field... fields) {
    return writer -> writer.addDocument(List.of(fields));
  }

  private static Field storedText() {
    return new TextField("f", TEXT, Store.YES);
  }

  private static Field tokens(String term) {
    return new TextField("f", new CannedTokenStream(new Token(term, 0, 1)));
  }

  private static Analyzer chain(UnaryOperator<Reader> before, UnaryOperator<TokenStream> after) {
    return new Analyzer() {
      @Override
      protected Reader initReader(String field, Reader reader) {
        return before.apply(reader);
      }

      @Override
      protected TokenStreamComponents createComponents(String field) {
        Tokenizer source = new KeywordTokenizer();
        return new TokenStreamComponents(source, after.apply(new RabinKarpTokenFilter(source)));
      }
    };
  }

  public void testNoFingerprints() throws IOException {
    String reason = "it has no fingerprints";
    assertScanned(reason, 1, new StandardAnalyzer(), document(storedText()));
    assertScanned(
        reason,
        1,
        new StandardAnalyzer(),
        writer -> writer.addDocuments(List.of(List.of(new StoredField("f", TEXT)), List.of())));
  }

  public void testSomeDocumentsWithoutFingerprints() throws IOException {
    for (TokenStream foreign : List.of(tokens("x").tokenStreamValue(), new CannedTokenStream())) {
      assertScanned(
          "it has no fingerprints",
          2,
          new RabinKarpAnalyzer(),
          writer -> {
            writer.addDocument(List.of(new TextField("f", foreign), new StoredField("f", TEXT)));
            writer.addDocument(List.of(storedText()));
          });
    }
  }

  public void testFieldFromWhichNoTokenWasMade() throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setOmitNorms(true);
    assertEquals(1, count(new StandardAnalyzer(), document(new Field("f", "=> !=", type)), "!="));
  }

  public void testRabinKarpFieldBesideTheTokenFilter() throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setOmitNorms(true);
    assertScanned(
        "the field mixes",
        2,
        new RabinKarpAnalyzer(),
        writer -> {
          writer.addDocument(
              List.of(
                  new Field("f", TEXT, type), new BinaryDocValuesField("f", new BytesRef("x"))));
          writer.addDocument(List.of(new RabinKarpField("f", TEXT, Store.NO)));
        });
  }

  /**
   * A newer reader's cached answer, from which a deletion took a document, is not an older one's.
   */
  public void testTheCacheHidesNeitherMatchNorError() throws IOException {
    for (boolean stored : List.of(true, false)) {
      try (Directory directory = newDirectory();
          IndexWriter writer = writer(directory, new RabinKarpAnalyzer())) {
        Field text = new StoredField(stored ? "f" : "other", TEXT);
        writer.addDocument(List.of(tokens("x"), text, new StringField("id", "old", Store.NO)));
        writer.addDocument(List.of(storedText()));
        try (DirectoryReader before = DirectoryReader.open(writer)) {
          writer.deleteDocuments(new Term("id", "old"));
          try (DirectoryReader after = DirectoryReader.open(writer)) {
            QueryCache cache = new LRUQueryCache(10, 1 << 20, leaf -> true, Float.MAX_VALUE);
            assertEquals(1, cachedCount(after, cache));
            if (stored) {
              assertEquals(2, cachedCount(before, cache));
            } else {
              expectThrows(IllegalStateException.class, () -> cachedCount(before, cache));
            }
          }
        }
      }
    }
  }

  private static int cachedCount(DirectoryReader reader, QueryCache cache) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(cache);
    searcher.setQueryCachingPolicy(
        new UsageTrackingQueryCachingPolicy() {
          @Override
          public boolean shouldCache(Query query) {
            return true;
          }
        });
    return searcher.count(new RabinKarpQuery("f", "needle"));
  }

  /** Such a reader is surveyed at every search. */
  public void testReaderWithoutCacheKeyIsNotWalked() throws IOException {
    int documents = 3000;
    try (Directory directory = newDirectory();
        IndexWriter writer = writer(directory, new RabinKarpAnalyzer())) {
      FingerprintScheme scheme = FingerprintScheme.DEFAULT.withBlockSize(8);
      FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
      type.setOmitNorms(true);
      for (int i = 0; i < documents; i++) {
        writer.addDocument(List.of(new RabinKarpField("f", "-".repeat(40), Store.NO, scheme)));
      }
      writer.addDocument(
          List.of(
              new Field("f", "=".repeat(9000), type) {
                @Override
                public TokenStream tokenStream(Analyzer ignored, TokenStream reuse) {
                  return super.tokenStream(new MockAnalyzer(random()), null);
                }
              },
              new RabinKarpField("f", TEXT, Store.NO, scheme)));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        CountingPostings counting = new CountingPostings(getOnlyLeafReader(reader));
        assertEquals(1, new IndexSearcher(counting).count(new RabinKarpQuery("f", "a needle in")));
        assertTrue("moves: " + counting.moves, counting.moves < documents / 100);
      }
    }
  }

  public void testCompletedMigration() throws IOException {
    assertOneHit(
        writer -> {
          writer.addDocument(List.of(tokens("needle"), new StringField("id", "old", Store.NO)));
          writer.addDocument(List.of(new StringField("id", "keeps the segment", Store.NO)));
          writer.commit();
          writer.updateDocument(new Term("id", "old"), List.of(storedText()));
        });
  }

  public void testNameSharedWithAnotherField() throws IOException {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setOmitNorms(true);
    assertScanned(
        "a RabinKarpField shares its name",
        1,
        new StandardAnalyzer(),
        document(
            new Field("f", "a title", type),
            new RabinKarpField("f", TEXT + " ".repeat(9000), Store.NO)));
  }

  public void testNoText() {
    for (Field field :
        List.of(
            new TextField("f", TEXT, Store.NO),
            new StringField("f", "#1", Store.NO),
            new StoredField("f", 1),
            new IntPoint("f", 1),
            new BinaryDocValuesField("f", new BytesRef(TEXT)))) {
      assertRefused("no text to verify", new RabinKarpAnalyzer(), document(field));
    }
    assertRefused(
        "no text to verify",
        new RabinKarpAnalyzer(),
        writer -> writer.addDocuments(List.of(List.of(storedText()), List.of(tokens("needle")))));
  }

  public void testFiltersBehindOurs() throws IOException {
    UnaryOperator<Reader> none = UnaryOperator.identity();
    assertScanned("it has no", 1, chain(none, LowerCaseFilter::new), document(storedText()));
    assertScanned(
        "a value lost its last tokens",
        1,
        chain(none, in -> new LimitTokenCountFilter(in, 9)),
        document(storedText()));
    assertScanned("a ", 1, chain(none, in -> new LengthFilter(in, 4, 100)), document(storedText()));
  }

  public void testCharFilterThatKeepsTheLength() throws IOException {
    NormalizeCharMap.Builder map = new NormalizeCharMap.Builder();
    map.add("d", "t");
    NormalizeCharMap built = map.build();
    assertScanned(
        "a stored value differs from what was indexed",
        1,
        chain(in -> new MappingCharFilter(built, in), UnaryOperator.identity()),
        document(storedText()));
  }

  public void testFormatFromTheFuture() {
    assertRefused(
        "version 3, and this release reads up to version 2; upgrade",
        new StandardAnalyzer(),
        writer -> writer.addDocument(List.of(tokens("\0Rk3;whatever"))));
  }

  public void testForeignDocValuesAreNotTakenForText() throws IOException {
    assertOneHit(document(storedText(), new BinaryDocValuesField("f", new BytesRef("other"))));
  }

  public void testFieldWithoutPositions() throws IOException {
    FieldType type = new FieldType(TextField.TYPE_STORED);
    type.setIndexOptions(IndexOptions.DOCS);
    assertOneHit(document(new Field("f", "-".repeat(9000) + TEXT, type)));
    Analyzer compact = new RabinKarpAnalyzer(FingerprintScheme.COMPACT);
    Field otherScheme =
        new Field("f", "-".repeat(TEXT.length()), type) {
          @Override
          public TokenStream tokenStream(Analyzer ignored, TokenStream reuse) {
            return super.tokenStream(compact, null);
          }
        };
    assertOneHit(document(new Field("f", TEXT, type), otherScheme));
  }

  /** Its terms are in the segment and its text is not; it counts as deleted. */
  public void testDocumentThatFailedToIndex() throws IOException {
    assertOneHit(
        writer -> {
          Field field = new RabinKarpField("f", TEXT, Store.NO);
          expectThrows(
              IllegalArgumentException.class, () -> writer.addDocument(List.of(field, field)));
          writer.addDocument(List.of(field));
        });
  }
}
