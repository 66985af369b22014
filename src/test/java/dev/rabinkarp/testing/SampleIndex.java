package dev.rabinkarp.testing;

import static org.apache.lucene.tests.util.LuceneTestCase.newDirectory;
import static org.apache.lucene.tests.util.LuceneTestCase.newIndexWriterConfig;
import static org.apache.lucene.tests.util.LuceneTestCase.newSearcher;
import static org.apache.lucene.tests.util.LuceneTestCase.random;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.Oracle.Hit;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Sort;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.Weight;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.analysis.MockAnalyzer;
import org.apache.lucene.tests.index.RandomIndexWriter;
import org.apache.lucene.util.IOUtils;

/**
 * An index of known documents, numbered by their place in the list, in random segments and perhaps
 * sorted. For use in a {@code LuceneTestCase}.
 */
public final class SampleIndex implements Closeable {
  public static final String FIELD = "body";
  public static final String ID = "id";

  public final List<List<String>> documents;
  public final Set<Integer> deleted = new TreeSet<>();
  public final Directory directory = newDirectory();
  public final DirectoryReader reader;
  public final IndexSearcher searcher;

  /** By Lucene's document number. */
  private final int[] ids;

  /** Indexes each document under one of {@code schemes}, and deletes some if asked to. */
  public SampleIndex(
      TextSource source,
      List<FingerprintScheme> schemes,
      List<List<String>> documents,
      boolean deleteSome)
      throws IOException {
    this(source, schemes, documents, deleteSome, random().nextInt(3) == 0);
  }

  private SampleIndex(
      TextSource source,
      List<FingerprintScheme> schemes,
      List<List<String>> documents,
      boolean deleteSome,
      boolean merge)
      throws IOException {
    this.documents = documents;
    MockAnalyzer gaps = new MockAnalyzer(random());
    gaps.setPositionIncrementGap(random().nextInt(3) * 50);
    IndexWriterConfig config = newIndexWriterConfig(gaps).setCodec(source.codec(FIELD));
    if (random().nextInt(4) == 0) {
      config.setIndexSort(new Sort(new SortField("order", SortField.Type.LONG)));
    }
    try (RandomIndexWriter writer = new RandomIndexWriter(random(), directory, config)) {
      for (int id = 0; id < documents.size(); id++) {
        Document document = new Document();
        document.add(new StringField(ID, Integer.toString(id), Field.Store.YES));
        document.add(new NumericDocValuesField("order", random().nextInt()));
        source.add(
            document, FIELD, documents.get(id), schemes.get(random().nextInt(schemes.size())));
        writer.addDocument(document);
        if (deleteSome && random().nextInt(8) == 0) {
          int victim = random().nextInt(id + 1);
          writer.deleteDocuments(new Term(ID, Integer.toString(victim)));
          deleted.add(victim);
        }
      }
      if (merge) {
        writer.forceMerge(1);
      }
      reader = writer.getReader();
    }
    // Half the searchers are bare: wrapped readers hide block-wise access.
    searcher = random().nextBoolean() ? newSearcher(reader) : new IndexSearcher(reader);
    ids = new int[searcher.getIndexReader().maxDoc()];
    StoredFields stored = searcher.storedFields();
    for (int doc = 0; doc < ids.length; doc++) {
      ids[doc] = Integer.parseInt(stored.document(doc).get(ID));
    }
  }

  /** Indexes one value a document, with the default scheme. */
  public static SampleIndex of(TextSource source, String... texts) throws IOException {
    return new SampleIndex(
        source,
        List.of(FingerprintScheme.DEFAULT),
        Arrays.stream(texts).map(List::of).toList(),
        false);
  }

  /** Like {@link #of}, in one segment. */
  public static SampleIndex merged(TextSource source, String... texts) throws IOException {
    List<List<String>> documents = Arrays.stream(texts).map(List::of).toList();
    return new SampleIndex(source, List.of(FingerprintScheme.DEFAULT), documents, false, true);
  }

  /** Indexes with deletions, under one to three random schemes. */
  public static SampleIndex randomized(TextSource source, List<List<String>> documents)
      throws IOException {
    List<FingerprintScheme> schemes = new ArrayList<>();
    for (int left = random().nextInt(3) == 0 ? 2 + random().nextInt(2) : 1; left > 0; left--) {
      schemes.add(RandomText.scheme(random()));
    }
    return new SampleIndex(source, schemes, documents, random().nextBoolean());
  }

  /** Returns the place in {@link #documents} of the searcher's document {@code doc}. */
  public int id(int doc) {
    return ids[doc];
  }

  /** Returns the ids that match, in order. */
  public List<Integer> search(Query query) throws IOException {
    List<Integer> found = new ArrayList<>();
    for (ScoreDoc hit : searcher.search(query, ids.length + 1).scoreDocs) {
      found.add(ids[hit.doc]);
    }
    found.sort(null);
    return found;
  }

  /** Returns what {@code Weight.matches} reports in the searcher's document {@code doc}. */
  public List<Hit> occurrences(Weight weight, int doc) throws IOException {
    Matches matches = matches(weight, doc);
    List<Hit> hits = new ArrayList<>();
    MatchesIterator each = matches == null ? null : matches.getMatches(FIELD);
    if (each != null) {
      while (each.next()) {
        hits.add(new Hit(each.startOffset(), each.endOffset()));
        assertNull(each.getSubMatches());
      }
    }
    return hits;
  }

  private Matches matches(Weight weight, int doc) throws IOException {
    List<LeafReaderContext> leaves = searcher.getIndexReader().leaves();
    LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(doc, leaves));
    return weight.matches(leaf, doc - leaf.docBase);
  }

  /** Checks a literal against the {@link Oracle}. */
  public void check(String pattern, boolean ignoreCase) throws IOException {
    RabinKarpQuery query = new RabinKarpQuery(FIELD, pattern);
    check(
        ignoreCase ? query.ignoringCase() : query,
        values -> Oracle.occurrences(values, pattern, ignoreCase));
  }

  /** Checks hits, count, offsets and explanations against what {@code oracle} finds in values. */
  public void check(Query query, Function<List<String>, List<Hit>> oracle) throws IOException {
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE, 1);
    List<Integer> expected = new ArrayList<>();
    for (int doc = 0; doc < ids.length; doc++) {
      if (deleted.contains(ids[doc])) {
        continue;
      }
      List<Hit> hits = oracle.apply(documents.get(ids[doc]));
      if (!hits.isEmpty()) {
        expected.add(ids[doc]);
      }
      if (random().nextInt(ids.length) < 8) {
        List<Hit> marked = hits.stream().filter(hit -> hit.start() < hit.end()).toList();
        assertEquals(query + " in " + ids[doc], marked, occurrences(weight, doc));
        assertEquals(query.toString(), !hits.isEmpty(), matches(weight, doc) != null);
        assertEquals(query.toString(), !hits.isEmpty(), searcher.explain(query, doc).isMatch());
      }
    }
    expected.sort(null);
    assertEquals(query.toString(), expected, search(query));
    assertEquals(query.toString(), expected.size(), searcher.count(query));
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(reader, directory);
  }
}
