package dev.rabinkarp.index.internal.keyword;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedSetDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.SlowCodecReaderWrapper;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.BooleanClause.Occur;
import org.apache.lucene.search.BooleanQuery;
import org.apache.lucene.search.FieldDoc;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.RegexpQuery;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortedSetSelector;
import org.apache.lucene.search.SortedSetSortField;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.TopDocs;
import org.apache.lucene.search.similarities.BM25Similarity;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Every document has the same values in a view and in a real keyword field. */
public class TestViewAgainstKeywordField extends ViewTestCase {
  private static final String KEYWORD = "keyword";

  private RandomText text;
  private List<List<String>> pool;
  private Sort indexSort;

  public void testRandomHistories() throws IOException {
    for (int round = atLeast(6); round > 0; round--) {
      docValues =
          RandomPicks.randomFrom(
              random(),
              List.of(DocValuesType.SORTED_SET, DocValuesType.SORTED, DocValuesType.NONE));
      indexSort =
          docValues == DocValuesType.SORTED_SET && random().nextBoolean()
              ? new Sort(new SortedSetSortField(VIEW, random().nextBoolean()))
              : null;
      text = new RandomText(random());
      pool = text.documents(5 + random().nextInt(100), 700);
      try (Directory directory = newDirectory()) {
        for (int session = 0; session < 3; session++) {
          scheme = random().nextInt(3) == 0 ? randomScheme() : scheme;
          Codec codec = random().nextInt(5) == 0 ? TestUtil.getDefaultCodec() : codec();
          try (IndexWriter writer = new IndexWriter(directory, config().setCodec(codec))) {
            change(writer);
            try (DirectoryReader reader = DirectoryReader.open(writer)) {
              compare(reader);
            }
          }
        }
      }
    }
  }

  private IndexWriterConfig config() {
    IndexWriterConfig config = newIndexWriterConfig().setCodec(codec());
    return indexSort == null ? config : config.setIndexSort(indexSort);
  }

  private void change(IndexWriter writer) throws IOException {
    add(writer, random().nextInt(80));
    if (random().nextInt(3) == 0) {
      addIndex(writer);
    }
    if (random().nextBoolean()) {
      writer.updateNumericDocValue(new Term(VIEW, value()), "count", 7);
    }
    if (random().nextBoolean()) {
      Term term = new Term(VIEW, value());
      writer.deleteDocuments(term);
      checkDeleted(writer, new TermQuery(new Term(KEYWORD, term.bytes())), -1);
    }
    Function<String, Query> query = query();
    if (random().nextBoolean() && !(query.apply(VIEW) instanceof FuzzyQuery)) {
      int left;
      try (DirectoryReader before = DirectoryReader.open(writer)) {
        left = before.numDocs() - new IndexSearcher(before).count(query.apply(KEYWORD));
      }
      writer.deleteDocuments(query.apply(VIEW));
      checkDeleted(writer, query.apply(KEYWORD), left);
    }
    add(writer, random().nextInt(20));
    if (random().nextBoolean()) {
      writer.forceMerge(1 + random().nextInt(2));
    }
  }

  private static void checkDeleted(IndexWriter writer, Query gone, int left) throws IOException {
    try (DirectoryReader reader = DirectoryReader.open(writer)) {
      assertEquals(0, new IndexSearcher(reader).count(gone));
      assertTrue(left < 0 || left == reader.numDocs());
    }
  }

  private void add(IndexWriter writer, int count) throws IOException {
    boolean sparse = random().nextInt(4) == 0;
    boolean single = docValues == DocValuesType.SORTED || random().nextInt(3) == 0;
    for (int i = 0; i < count; i++) {
      List<String> values = new ArrayList<>(RandomPicks.randomFrom(random(), pool));
      if (sparse && random().nextInt(5) > 0) {
        values.clear();
      } else if (single) {
        values = List.of(value());
      } else if (random().nextInt(5) == 0) {
        values.addAll(List.copyOf(values));
      }
      Document document = document(values);
      document.add(new NumericDocValuesField("count", i));
      for (String value : values) {
        document.add(new StringField(KEYWORD, value, Field.Store.NO));
        document.add(new SortedSetDocValuesField(KEYWORD, new BytesRef(value)));
      }
      writer.addDocument(document);
    }
  }

  private void addIndex(IndexWriter writer) throws IOException {
    try (Directory other = newDirectory()) {
      try (IndexWriter source = new IndexWriter(other, config())) {
        add(source, 20);
      }
      if (random().nextBoolean()) {
        writer.addIndexes(other);
        return;
      }
      try (DirectoryReader reader = DirectoryReader.open(other)) {
        List<CodecReader> leaves = new ArrayList<>();
        for (LeafReaderContext leaf : reader.leaves()) {
          leaves.add(SlowCodecReaderWrapper.wrap(leaf.reader()));
        }
        writer.addIndexes(leaves.toArray(CodecReader[]::new));
      }
    }
  }

  private String value() {
    List<String> values = RandomPicks.randomFrom(random(), pool);
    return values.isEmpty() ? text.text(3) : RandomPicks.randomFrom(random(), values);
  }

  private String start() {
    int[] start = value().codePoints().limit(random().nextInt(30)).toArray();
    return new String(start, 0, start.length);
  }

  private Function<String, Query> query() {
    String value = value();
    String a = start();
    String b = start();
    boolean closed = random().nextBoolean();
    String regexp = ".*\"" + text.text(2) + "\".*";
    return switch (random().nextInt(7)) {
      case 0 -> field -> new TermQuery(new Term(field, value));
      case 1 -> field -> new PrefixQuery(new Term(field, a));
      case 2 -> field -> TermRangeQuery.newStringRange(field, a, b, closed, !closed);
      case 3 -> field -> new FuzzyQuery(new Term(field, a), 2, 0, 3, closed);
      case 4 -> field -> new TermInSetQuery(field, List.of(new BytesRef(value), new BytesRef(a)));
      case 5 -> field -> new RegexpQuery(new Term(field, regexp));
      default ->
          field ->
              new BooleanQuery.Builder()
                  .add(new MatchAllDocsQuery(), Occur.MUST)
                  .add(new RegexpQuery(new Term(field, regexp)), Occur.MUST_NOT)
                  .build();
    };
  }

  private void compare(DirectoryReader reader) throws IOException {
    checkView(reader);
    for (LeafReaderContext leaf : reader.leaves()) {
      new ViewOracle(leaf.reader()).check(SortedValues.open(leaf.reader(), VIEW));
    }
    IndexSearcher searcher = newSearcher(reader, true, true, false);
    searcher.setSimilarity(new BM25Similarity()); // The random one differs by field.
    int all = reader.maxDoc() + 1;
    for (int i = 0; i < 20; i++) {
      Function<String, Query> query = query();
      assertEquals(
          query.apply(VIEW).toString(),
          Arrays.toString(searcher.search(query.apply(KEYWORD), all).scoreDocs),
          Arrays.toString(searcher.search(query.apply(VIEW), all).scoreDocs));
    }
    String start = start();
    assertEquals(
        searcher.count(new PrefixQuery(new Term(KEYWORD, start))),
        searcher.count(RabinKarpQuery.prefix(VIEW, start)));
    if (docValues != DocValuesType.NONE) {
      assertEquals(
          searcher.count(new FieldExistsQuery(KEYWORD)),
          searcher.count(new FieldExistsQuery(VIEW)));
      boolean reverse = random().nextBoolean();
      SortedSetSelector.Type selector =
          RandomPicks.randomFrom(random(), SortedSetSelector.Type.values());
      assertEquals(
          sorted(searcher, new SortedSetSortField(KEYWORD, reverse, selector)),
          sorted(searcher, new SortedSetSortField(VIEW, reverse, selector)));
    }
  }

  private static List<String> sorted(IndexSearcher searcher, SortedSetSortField by)
      throws IOException {
    TopDocs top = searcher.search(new MatchAllDocsQuery(), 30, new Sort(by));
    return Arrays.stream(top.scoreDocs)
        .map(hit -> hit.doc + " " + ((FieldDoc) hit).fields[0])
        .toList();
  }
}
