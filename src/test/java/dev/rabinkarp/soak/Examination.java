package dev.rabinkarp.soak;

import static dev.rabinkarp.soak.SetUp.FIELD;
import static org.apache.lucene.tests.util.LuceneTestCase.createTempDir;
import static org.apache.lucene.tests.util.LuceneTestCase.newSearcher;
import static org.apache.lucene.tests.util.LuceneTestCase.random;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.index.RabinKarpValues;
import dev.rabinkarp.repeats.CommonSubstring;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.Oracle.Hit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.NumericDocValues;
import org.apache.lucene.index.SortedSetDocValues;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;

/** Compares what one reader answers with the documents that it should have. */
final class Examination {
  private final SetUp setUp;
  private final Map<Integer, Entry> expected;
  private final Faults faults;
  private final IndexReader reader;
  private final IndexSearcher searcher;

  /** By document number; -1 where the document is deleted. */
  private final int[] ids;

  private final Questions questions;

  /** Where reads are to fail, the searcher has no threads, which would leave the time to chance. */
  private final boolean readsFail = random().nextInt(3) == 0;

  Examination(
      SetUp setUp, Texts texts, Faults faults, Map<Integer, Entry> expected, IndexReader bare)
      throws IOException {
    this.setUp = setUp;
    this.faults = faults;
    this.expected = expected;
    searcher = readsFail || random().nextBoolean() ? new IndexSearcher(bare) : newSearcher(bare);
    reader = searcher.getIndexReader();
    ids = new int[reader.maxDoc()];
    for (LeafReaderContext leaf : reader.leaves()) {
      NumericDocValues values = DocValues.getNumeric(leaf.reader(), SetUp.ID);
      Bits live = leaf.reader().getLiveDocs();
      for (int doc = 0; doc < leaf.reader().maxDoc(); doc++) {
        boolean isLive = (live == null || live.get(doc)) && values.advanceExact(doc);
        ids[leaf.docBase + doc] = isLive ? (int) values.longValue() : -1;
      }
    }
    List<Integer> live = Arrays.stream(ids).filter(id -> id >= 0).boxed().toList();
    assertEquals(expected.keySet().stream().sorted().toList(), live.stream().sorted().toList());
    questions = new Questions(setUp, texts, live.stream().map(expected::get).toList());
  }

  void run() throws IOException {
    checkValues();
    if (setUp.kind == SetUp.Kind.KEYWORD_VIEW) {
      checkKeywords();
    }
    for (int i = 0; i < 40; i++) {
      ask(questions.next());
    }
    for (int i = 0; i < 3; i++) {
      checkOffsets(questions.pattern(), random().nextBoolean());
    }
    if (random().nextInt(6) == 0) {
      checkRepeats();
    }
  }

  private void checkValues() throws IOException {
    for (int doc = 0; doc < ids.length; doc++) {
      if (ids[doc] >= 0) {
        assertEquals(expected.get(ids[doc]).values(), RabinKarpValues.get(reader, FIELD, doc));
      }
    }
    Tally.count("documents read back", expected.size());
  }

  private void checkKeywords() throws IOException {
    for (LeafReaderContext leaf : reader.leaves()) {
      SortedSetDocValues keywords = DocValues.getSortedSet(leaf.reader(), FIELD);
      for (int doc = 0; doc < leaf.reader().maxDoc(); doc++) {
        Entry entry = expected.get(ids[leaf.docBase + doc]);
        if (entry != null) {
          List<BytesRef> found = new ArrayList<>();
          for (int n = keywords.advanceExact(doc) ? keywords.docValueCount() : 0; n > 0; n--) {
            found.add(BytesRef.deepCopyOf(keywords.lookupOrd(keywords.nextOrd())));
          }
          assertEquals(
              entry.values().stream().map(BytesRef::new).sorted().distinct().toList(), found);
        }
      }
    }
  }

  private void ask(Question question) throws IOException {
    List<Integer> hits =
        expected.keySet().stream()
            .filter(id -> question.oracle().test(id, expected.get(id)))
            .sorted()
            .toList();
    if (readsFail) {
      faults.duringSearch(() -> compare(question, hits));
    }
    // Nothing that a failed search left behind may change the answer.
    compare(question, hits);
    Tally.count("queries");
    Tally.count("queries: " + question.kind());
    Tally.count("queries with hits", Math.min(1, hits.size()));
  }

  private void compare(Question question, List<Integer> hits) throws IOException {
    String name = question.query().toString();
    ScoreDoc[] all = searcher.search(question.query(), ids.length + 1).scoreDocs;
    assertEquals(name, hits, Arrays.stream(all).map(hit -> ids[hit.doc]).sorted().toList());
    assertEquals(name, hits.size(), searcher.count(question.query()));
    ScoreDoc[] best = searcher.search(question.query(), 2).scoreDocs;
    assertEquals(name, Math.min(2, all.length), best.length);
    for (int i = 0; i < best.length; i++) {
      assertTrue(name, hits.contains(ids[best[i].doc]));
      assertEquals(name, all[i].score, best[i].score, 1e-4 * all[i].score);
    }
  }

  private void checkOffsets(String pattern, boolean fold) throws IOException {
    if (pattern.isEmpty()) {
      return;
    }
    RabinKarpQuery exact = new RabinKarpQuery(FIELD, pattern);
    Weight weight =
        searcher.createWeight(
            searcher.rewrite(fold ? exact.ignoringCase() : exact), ScoreMode.COMPLETE, 1);
    Map<Integer, List<Hit>> wanted = new TreeMap<>();
    Map<Integer, List<Hit>> found = new TreeMap<>();
    for (LeafReaderContext leaf : reader.leaves()) {
      for (int doc = 0; doc < leaf.reader().maxDoc(); doc += 1 + ids.length / 50) {
        int id = ids[leaf.docBase + doc];
        if (id >= 0) {
          wanted.put(id, Oracle.occurrences(expected.get(id).values(), pattern, fold));
          found.put(id, offsets(weight.matches(leaf, doc)));
        }
      }
    }
    assertEquals(weight.getQuery().toString(), wanted, found);
    Tally.count("queries");
    Tally.count("queries: offsets of a literal");
  }

  private static List<Hit> offsets(Matches matches) throws IOException {
    List<Hit> hits = new ArrayList<>();
    if (matches != null) {
      for (MatchesIterator each = matches.getMatches(FIELD); each.next(); ) {
        hits.add(new Hit(each.startOffset(), each.endOffset()));
      }
    }
    return hits;
  }

  private void checkRepeats() throws IOException {
    List<String> values = expected.values().stream().flatMap(e -> e.values().stream()).toList();
    if (values.stream().allMatch(String::isEmpty)) {
      return;
    }
    int k = 1 + random().nextInt(4 << random().nextInt(4));
    Repeats repeats = new Repeats(reader, FIELD).withTemporaryDirectory(createTempDir());
    assertEquals("k=" + k, Naive.coverage(values, k), repeats.coverage(k).covered());
    String text = questions.patchwork();
    assertEquals(
        text,
        Naive.longestCommon(values, text),
        (int) CommonSubstring.longest(reader, FIELD, text).map(CommonSubstring::length).orElse(0));
    Tally.count("queries", 2);
    Tally.count("queries: coverage and longest common substring", 2);
  }
}
