package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.Allocation;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.search.QueryUtils;

/** Lucene's own queries on a keyword field, folded to ignore case, say which values match. */
public class TestRangeAndFuzzy extends EverySourceTestCase {
  private RandomText text;
  private List<String> seeds;
  private boolean fold;

  public TestRangeAndFuzzy(TextSource source) {
    super(source);
  }

  public void testAgainstAKeywordField() throws IOException {
    for (int round = atLeast(3); round > 0; round--) {
      text = new RandomText(random());
      seeds = IntStream.range(0, 5).mapToObj(i -> text.text(random().nextInt(2 << i) + i)).toList();
      fold = random().nextInt(3) == 0;
      List<List<String>> documents = new ArrayList<>(text.documents(10, 300));
      for (int i = 0; i < 70; i++) {
        documents.add(random().nextInt(4) == 0 ? List.of(near(), near()) : List.of(near()));
      }
      try (SampleIndex index = SampleIndex.randomized(source, documents);
          Directory directory = new ByteBuffersDirectory();
          DirectoryReader keywords = indexValues(directory, documents)) {
        for (int i = 0; i < 12; i++) {
          compareRange(index, new IndexSearcher(keywords));
          compareFuzzy(index, new IndexSearcher(keywords));
        }
      }
    }
  }

  /** Returns a seed after up to three edits. */
  private String near() {
    String seed = seeds.get(random().nextInt(seeds.size()));
    List<String> letters =
        seed.codePoints().mapToObj(Character::toString).collect(Collectors.toList());
    for (int edits = random().nextInt(4); edits > 0; edits--) {
      int at = random().nextInt(letters.size() + 1);
      int kind = at == letters.size() ? 0 : random().nextInt(4);
      switch (kind) {
        case 0 -> letters.add(at, text.text(1));
        case 1 -> letters.set(at, text.text(1));
        case 2 -> letters.remove(at);
        default -> Collections.swap(letters, at, Math.max(0, at - 1));
      }
    }
    return String.join("", letters);
  }

  private void compareRange(SampleIndex index, IndexSearcher keywords) throws IOException {
    String lower = random().nextInt(6) == 0 ? null : near();
    String upper = random().nextInt(6) == 0 ? null : near();
    if (lower != null && random().nextBoolean()) {
      upper = lower + text.text(random().nextInt(3));
    }
    boolean withLower = random().nextBoolean();
    boolean withUpper = random().nextBoolean();
    compare(
        index,
        RabinKarpQuery.range(FIELD, lower, upper, withLower, withUpper),
        keywords,
        TermRangeQuery.newStringRange(FIELD, key(lower), key(upper), withLower, withUpper));
  }

  private void compareFuzzy(SampleIndex index, IndexSearcher keywords) throws IOException {
    String value = near();
    int edits = random().nextInt(4) == 0 ? random().nextInt(2) : 2;
    int prefix = random().nextBoolean() ? 0 : random().nextInt(6);
    // Whether a deleted document's value still takes a place depends on merges.
    int most =
        index.deleted.isEmpty() && random().nextBoolean()
            ? 1 + random().nextInt(6)
            : Integer.MAX_VALUE;
    boolean swaps = random().nextBoolean();
    compare(
        index,
        RabinKarpQuery.fuzzy(FIELD, value, edits, prefix, most, swaps),
        keywords,
        new FuzzyQuery(new Term(FIELD, key(value)), edits, prefix, most, swaps));
  }

  private String key(String value) {
    return value == null ? null : Oracle.normalize(value, fold);
  }

  private void compare(
      SampleIndex index, RabinKarpQuery exact, IndexSearcher keywords, Query lucene)
      throws IOException {
    Set<String> matching = new HashSet<>();
    for (ScoreDoc hit : keywords.search(lucene, 1000).scoreDocs) {
      matching.add(keywords.storedFields().document(hit.doc).get("value"));
    }
    RabinKarpQuery ours = fold ? exact.ignoringCase() : exact;
    index.check(
        random().nextBoolean() ? ours : ours.scored(),
        values -> {
          List<Hit> hits = new ArrayList<>();
          int start = 0;
          for (String value : values) {
            if (matching.contains(key(value))) {
              hits.add(new Hit(start, start + value.length()));
            }
            start += value.length() + 1;
          }
          return hits;
        });
    if (index.deleted.isEmpty() && random().nextInt(30) == 0) {
      QueryUtils.check(random(), ours, index.searcher, false);
    }
  }

  /** Gives each value a document of its own. */
  private DirectoryReader indexValues(Directory directory, List<List<String>> documents)
      throws IOException {
    try (IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      for (String value : documents.stream().flatMap(List::stream).map(this::key).toList()) {
        writer.addDocument(
            List.of(
                new StringField(FIELD, value, Field.Store.NO), new StoredField("value", value)));
      }
    }
    return DirectoryReader.open(directory);
  }

  public void testTheIndexSelectsCandidates() throws IOException {
    String[] values =
        IntStream.range(0, 300).mapToObj(i -> "/var/log/" + i + ".txt").toArray(String[]::new);
    values[7] = "C:/Windows/powershell.exe";
    try (SampleIndex index = SampleIndex.merged(source, values)) {
      for (RabinKarpQuery query :
          List.of(
              RabinKarpQuery.range(FIELD, "C:/a", "C:/z", true, true).ignoringCase(),
              RabinKarpQuery.fuzzy(FIELD, "C:/Widnows/powershel.exe", 2))) {
        SearchStatistics statistics = new SearchStatistics();
        assertEquals(List.of(7), index.search(query.withStatistics(statistics)));
        assertTrue(statistics.toString(), statistics.candidates() < 20);
      }
    }
  }

  public void testLongValuesAndCancellation() throws IOException {
    String value = "ab".repeat(100_000);
    try (SampleIndex index = SampleIndex.merged(source, value + "c", "b" + value, value)) {
      RabinKarpQuery range = RabinKarpQuery.range(FIELD, value, value + "d", false, true);
      RabinKarpQuery nearest = RabinKarpQuery.fuzzy(FIELD, value + "c", 1, 0, 1, true);
      assertEquals(List.of(0), index.search(range));
      assertEquals(List.of(0, 2), index.search(RabinKarpQuery.fuzzy(FIELD, value + "x", 1)));
      assertEquals(List.of(0), index.search(nearest));
      for (RabinKarpQuery query : List.of(range, nearest)) {
        Runnable stop =
            () -> {
              throw new CancellationException();
            };
        IndexSearcher searcher = new IndexSearcher(index.reader);
        searcher.setQueryCache(null);
        expectThrows(
            CancellationException.class, () -> searcher.count(query.withCancellation(s -> stop)));
        assertEquals(1, (double) query.ramBytesUsed() / Allocation.heldBytes(query), 0.5);
      }
    }
  }

  public void testArgumentsTellQueriesApartOrAreRefused() {
    List<Query> queries =
        List.of(
            RabinKarpQuery.range(FIELD, "a", "b", true, true),
            RabinKarpQuery.range(FIELD, "a", "b", true, true).ignoringCase(),
            RabinKarpQuery.range(FIELD, "a", "b", true, false),
            RabinKarpQuery.range(FIELD, "a", null, true, true),
            RabinKarpQuery.range(FIELD, null, "a", true, true),
            RabinKarpQuery.fuzzy(FIELD, "a", 1),
            RabinKarpQuery.fuzzy(FIELD, "a", 1).ignoringCase(),
            RabinKarpQuery.fuzzy(FIELD, "a", 2),
            RabinKarpQuery.fuzzy(FIELD, "a", 1, 0, 5, true),
            RabinKarpQuery.fuzzy(FIELD, "a", 1, 1, 5, true),
            RabinKarpQuery.fuzzy(FIELD, "a", 1, 1, 5, false));
    assertEquals(queries.size(), new HashSet<>(queries).size());
    assertEquals(queries.size(), queries.stream().map(Query::toString).distinct().count());
    for (int[] bad : new int[][] {{3, 0, 1}, {-1, 0, 1}, {1, -1, 1}, {1, 0, 0}}) {
      expectThrows(
          IllegalArgumentException.class,
          Arrays.toString(bad),
          () -> RabinKarpQuery.fuzzy(FIELD, "a", bad[0], bad[1], bad[2], true));
    }
    expectThrows(IllegalArgumentException.class, () -> RabinKarpQuery.fuzzy(FIELD, "\ud800", 1));
    expectThrows(
        IllegalArgumentException.class,
        () -> RabinKarpQuery.range(FIELD, "\ud800", "", true, true));
  }
}
