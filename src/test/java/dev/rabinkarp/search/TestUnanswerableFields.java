package dev.rabinkarp.search;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpAnalyzer;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.RabinKarpTokenFilter;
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
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.CannedTokenStream;
import org.apache.lucene.tests.analysis.Token;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.IOConsumer;

/** A field that could miss a match says so; one that only looks odd still answers. */
public class TestUnanswerableFields extends LuceneTestCase {
  private static final String TEXT = "Some Text with a needle in it";
  private static final List<String> PATTERNS = List.of("n", "nee", "needle", "with a needle in it");

  private static int count(Analyzer analyzer, IOConsumer<IndexWriter> fill, String pattern)
      throws IOException {
    IndexWriterConfig config =
        new IndexWriterConfig(analyzer).setMergePolicy(NoMergePolicy.INSTANCE);
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      fill.accept(writer);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        return new IndexSearcher(reader).count(new RabinKarpQuery("f", pattern));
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

  public void testNoFingerprints() {
    String message = "without fingerprints; reindex";
    assertRefused(message, new StandardAnalyzer(), document(storedText()));
    assertRefused(message, new StandardAnalyzer(), document(new StoredField("f", TEXT)));
    assertRefused(message, new StandardAnalyzer(), document(new StringField("f", "#1", Store.NO)));
  }

  public void testSomeDocumentsWithoutFingerprints() throws IOException {
    IOConsumer<IndexWriter> mixed =
        writer -> {
          writer.addDocument(List.of(storedText()));
          writer.addDocument(List.of(tokens("needle"), new StringField("id", "old", Store.NO)));
        };
    assertRefused("without fingerprints", new RabinKarpAnalyzer(), mixed);
    assertOneHit(
        writer -> {
          mixed.accept(writer);
          writer.deleteDocuments(new Term("id", "old"));
        });
  }

  public void testDocumentWithoutTokens() {
    Field noTokens = new TextField("f", new CannedTokenStream());
    assertRefused("without fingerprints", new RabinKarpAnalyzer(), document(noTokens));
    assertRefused(
        "without fingerprints",
        new RabinKarpAnalyzer(),
        writer -> writer.addDocuments(List.of(List.of(noTokens), List.of(storedText()))));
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

  public void testNameSharedWithAnotherField() {
    FieldType type = new FieldType(TextField.TYPE_NOT_STORED);
    type.setOmitNorms(true);
    assertRefused(
        "shares its name",
        new StandardAnalyzer(),
        document(
            new Field("f", "a title", type),
            new RabinKarpField("f", TEXT + " ".repeat(9000), Store.NO)));
  }

  public void testNoText() {
    assertRefused(
        "no text to verify", new RabinKarpAnalyzer(), document(new TextField("f", TEXT, Store.NO)));
  }

  public void testFiltersBehindOurs() {
    UnaryOperator<Reader> none = UnaryOperator.identity();
    assertRefused("reindex", chain(none, LowerCaseFilter::new), document(storedText()));
    assertRefused(
        "do not describe its text",
        chain(none, in -> new LimitTokenCountFilter(in, 9)),
        document(storedText()));
    assertRefused(
        "do not describe its text",
        chain(none, in -> new LengthFilter(in, 4, 100)),
        document(storedText()));
  }

  public void testCharFilterThatKeepsTheLength() {
    NormalizeCharMap.Builder map = new NormalizeCharMap.Builder();
    map.add("d", "t");
    NormalizeCharMap built = map.build();
    assertRefused(
        "differs from what was indexed",
        chain(in -> new MappingCharFilter(built, in), UnaryOperator.identity()),
        document(storedText()));
  }

  public void testFormatFromTheFuture() {
    assertRefused(
        "version 2, and this release reads up to version 1; upgrade",
        new StandardAnalyzer(),
        writer -> writer.addDocument(List.of(tokens("\0Rk2;whatever"))));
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
