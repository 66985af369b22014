package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.RabinKarpValues;
import dev.rabinkarp.index.internal.ShowsValues;
import dev.rabinkarp.index.internal.order.ViewSorted;
import dev.rabinkarp.index.internal.order.ViewTerms;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.apache.lucene.codecs.PostingsFormat;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.index.Terms;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.MockAnalyzer;
import org.apache.lucene.tests.index.FieldFilterLeafReader;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** What a keyword field cannot show, and what the view must survive. */
public class TestKeywordView extends ViewTestCase {
  private static int count(LeafReader reader, Query query) throws IOException {
    return new IndexSearcher(reader).count(query);
  }

  private static void assertFromText(LeafReader reader) throws IOException {
    assertTrue(reader.terms(VIEW) instanceof ViewTerms);
    assertTrue(DocValues.unwrapSingleton(reader.getSortedSetDocValues(VIEW)) instanceof ViewSorted);
  }

  private static long bytesOfView(Directory directory) throws IOException {
    long bytes = 0;
    for (String file : directory.listAll()) {
      if (file.contains(KeywordView.FORMAT) || file.contains("order")) {
        bytes += directory.fileLength(file);
      }
    }
    return bytes;
  }

  private static IndexWriterConfig withoutCompoundFiles() {
    IndexWriterConfig config = plainConfig().setUseCompoundFile(false);
    config.getMergePolicy().setNoCFSRatio(0);
    return config;
  }

  public void testMergesDropTheCopyOfAnotherCodec() throws IOException {
    RandomText text = new RandomText(random(), "abcdefghijklmnopqrstuvwxyz");
    try (Directory directory = newDirectory()) {
      try (IndexWriter writer =
          new IndexWriter(directory, plainConfig().setCodec(TestUtil.getDefaultCodec()))) {
        for (int i = 0; i < 500; i++) {
          writer.addDocument(document(text.text(100)));
        }
      }
      try (IndexWriter writer = new IndexWriter(directory, withoutCompoundFiles())) {
        for (int merge = 0; merge < 2; merge++) {
          writer.addDocument(document("one more"));
          writer.forceMerge(1);
          try (DirectoryReader reader = DirectoryReader.open(writer)) {
            checkView(reader);
            assertFromText(getOnlyLeafReader(reader));
          }
        }
      }
      assertTrue(bytesOfView(directory) + " bytes", bytesOfView(directory) < 500 * 3 + 1000);
    }
  }

  public void testValuesTooLongForATerm() throws IOException {
    String start = "é".repeat(IndexWriter.MAX_TERM_LENGTH / 2);
    List<String> values =
        List.of(start + "b", start, start + "a".repeat(9000) + "z", start + "b", start + "a");
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, newIndexWriterConfig().setCodec(codec()))) {
      for (String value : values) {
        writer.addDocument(document(value));
      }
      writer.deleteDocuments(new Term(VIEW, start));
      writer.flush();
      writer.addDocument(document(start + "c", "x", start + "b"));
      writer.deleteDocuments(new RegexpQuery(new Term(VIEW, ".*az")));
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        checkView(reader);
        assertEquals(4, reader.numDocs());
        assertEquals(
            3, count(getOnlyLeafReader(reader), new TermQuery(new Term(VIEW, start + "b"))));
        mergeUnderAnotherCodec(getOnlyLeafReader(reader));
      }
    }
    KeywordView.field(VIEW, start, docValues, false);
    Exception refused =
        expectThrows(
            IllegalArgumentException.class,
            () -> KeywordView.field(VIEW, start + "a", docValues, false));
    assertTrue(refused.getMessage(), refused.getMessage().contains("32766 bytes"));
  }

  private void mergeUnderAnotherCodec(LeafReader reader) throws IOException {
    IndexWriterConfig stock = plainConfig().setCodec(TestUtil.getDefaultCodec());
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, stock)) {
      writer.addIndexes(SlowCodecReaderWrapper.wrap(reader));
      writer.addDocument(document("short"));
      writer.forceMerge(1);
      try (DirectoryReader copied = DirectoryReader.open(writer)) {
        checkView(copied);
      }
    }
  }

  public void testAPlainKeywordFieldMadeAViewLosesNothing() throws IOException {
    Query query = new RabinKarpQuery(VIEW, "ew");
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, plainConfig())) {
      writer.addDocument(
          List.of(
              new StringField(VIEW, "old", Field.Store.NO),
              new SortedSetDocValuesField(VIEW, new BytesRef("old")),
              new StoredField(ViewOracle.STORED, "old")));
      for (int merge = 0; merge < 2; merge++) {
        writer.flush();
        writer.addDocument(document("new"));
        writer.forceMerge(1);
        try (DirectoryReader reader = DirectoryReader.open(writer)) {
          checkView(reader);
          LeafReader leaf = getOnlyLeafReader(reader);
          assertFalse(KeywordView.isComplete(leaf, VIEW));
          expectThrows(IllegalStateException.class, () -> count(leaf, query));
        }
      }
      writer.deleteDocuments(new Term(VIEW, "old"));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertEquals(2, count(getOnlyLeafReader(reader), query));
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        checkView(reader);
        assertFromText(getOnlyLeafReader(reader));
      }
    }
  }

  public void testDocumentsThatFailHalfWay() throws IOException {
    Field immense = new StringField("other", "x".repeat(40_000), Field.Store.NO);
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, newIndexWriterConfig().setCodec(codec()))) {
      for (int failAt = 0; failAt < 3; failAt++) {
        List<IndexableField> fields = new ArrayList<>(document("lost").getFields());
        Collections.shuffle(fields, random());
        fields.add(failAt, immense);
        expectThrows(IllegalArgumentException.class, () -> writer.addDocument(fields));
        writer.addDocument(random().nextBoolean() ? document("kept") : new Document());
        writer.addDocument(new Document());
        writer.commit();
        TestUtil.checkIndex(directory);
      }
      writer.addDocument(document("last"));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        assertEquals(1, new IndexSearcher(reader).count(new RabinKarpQuery(VIEW, "st")));
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        checkView(reader);
      }
    }
  }

  public void testFieldLevelSecurityFollowsTheView() throws IOException {
    Query query = new RabinKarpQuery(VIEW, "secret");
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, plainConfig())) {
      writer.addDocument(document("top secret"));
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        LeafReader leaf = getOnlyLeafReader(reader);
        LeafReader granted = new FieldFilterLeafReader(leaf, Set.of(VIEW), false);
        assertEquals(1, count(granted, query));
        assertEquals(4, firstOffset(granted, query));
        LeafReader denied = new FieldFilterLeafReader(leaf, Set.of(VIEW), true);
        assertEquals(0, count(denied, query));
        assertFalse(SortedValues.open(denied, VIEW).advanceExact(0));
        LeafReader masked =
            new FilterLeafReader(denied) {
              @Override
              public FieldInfos getFieldInfos() {
                return leaf.getFieldInfos();
              }

              @Override
              public CacheHelper getCoreCacheHelper() {
                return null;
              }

              @Override
              public CacheHelper getReaderCacheHelper() {
                return null;
              }
            };
        assertEquals(0, count(masked, query));
        assertFalse(SortedValues.open(masked, VIEW).advanceExact(0));
        assertEquals(List.of(), RabinKarpValues.get(masked, VIEW, 0));
      }
    }
  }

  private static int firstOffset(LeafReader reader, Query query) throws IOException {
    var marks =
        new IndexSearcher(reader)
            .createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1)
            .matches(reader.getContext(), 0)
            .getMatches(VIEW);
    assertTrue(marks.next());
    return marks.startOffset();
  }

  public void testMemoryIndex() {
    MemoryIndex index =
        MemoryIndex.fromDocument(document("top secret", "other"), new MockAnalyzer(random()));
    assertTrue(index.search(new RabinKarpQuery(VIEW, "p sec")) > 0);
    assertTrue(index.search(new TermQuery(new Term(VIEW, "other"))) > 0);
    assertEquals(0, index.search(new RabinKarpQuery(VIEW, "secret other")), 0);
  }

  public void testTextInAnotherFormatIsOrderedOnTheHeap() throws IOException {
    docValues = DocValuesType.NONE;
    IndexWriterConfig config =
        plainConfig()
            .setCodec(TestUtil.alwaysPostingsFormat(PostingsFormat.forName(KeywordView.FORMAT)));
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<String> values : new RandomText(random()).documents(60, 700)) {
        writer.addDocument(document(values));
      }
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        checkView(reader);
        assertEquals(
            new IndexSearcher(reader).count(new RegexpQuery(new Term(VIEW, ".*a.*"))),
            new IndexSearcher(reader).count(new RabinKarpQuery(VIEW, "a")));
      }
    }
  }

  public void testHeapViewOfAFieldWithoutOne() throws IOException {
    IndexWriterConfig config = random().nextBoolean() ? newIndexWriterConfig() : plainConfig();
    try (Directory directory = newDirectory();
        IndexWriter writer = new IndexWriter(directory, config)) {
      for (List<String> values : new RandomText(random()).documents(60, 700)) {
        Document document = new Document();
        if (!values.isEmpty()) {
          document.add(new RabinKarpField(VIEW, values, Field.Store.NO, scheme));
          values.forEach(value -> document.add(new StoredField(ViewOracle.STORED, value)));
        }
        writer.addDocument(document);
      }
      writer.forceMerge(1);
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        LeafReader leaf = getOnlyLeafReader(reader);
        ViewOracle oracle = new ViewOracle(leaf);
        oracle.check(HeapView.terms(leaf, VIEW));
        oracle.check(SortedValues.open(leaf, VIEW));
        LeafReader showing = new ValuesReader(leaf);
        assertEquals(
            count(showing, new RegexpQuery(new Term(VIEW, ".*a.*"))),
            count(showing, new RabinKarpQuery(VIEW, "a")));
      }
    }
  }

  private static final class ValuesReader extends FilterLeafReader implements ShowsValues {
    ValuesReader(LeafReader in) {
      super(in);
    }

    @Override
    public boolean showsValues(String field) {
      return field.equals(VIEW);
    }

    @Override
    public Terms terms(String field) throws IOException {
      return showsValues(field) ? HeapView.terms(in, field) : in.terms(field);
    }

    @Override
    public CacheHelper getCoreCacheHelper() {
      return null;
    }

    @Override
    public CacheHelper getReaderCacheHelper() {
      return null;
    }
  }
}
