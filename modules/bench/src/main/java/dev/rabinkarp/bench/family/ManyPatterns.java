package dev.rabinkarp.bench.family;

import static dev.rabinkarp.bench.Setup.FIELD;

import com.hankcs.algorithm.AhoCorasickDoubleArrayTrie;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Scorer;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.FixedBitSet;

/**
 * Finds all documents with any of many patterns of 16 to 64 characters. The time of anyOf includes
 * creating the query. Aho-Corasick gets its automaton for free, and scans strings on the heap.
 */
final class ManyPatterns {
  /** Where the patterns come from. */
  enum Kind {
    /** All are cut from the corpus. */
    PRESENT,

    /** Cut from the corpus, and all but one in a hundred changed in one character. */
    NEAR_MISSES,

    /** One in a hundred is cut from the corpus, and the others are random hexadecimal digits. */
    DIGESTS;

    List<String> patterns(Corpus corpus, int count) {
      Random random = new Random(count);
      List<String> patterns = new ArrayList<>();
      for (int length = 16; length <= 64; length++) {
        for (String piece : corpus.cut(random, (count - patterns.size()) / (65 - length), length)) {
          patterns.add(
              this == PRESENT || patterns.size() % 100 == 0 ? piece : alter(piece, random));
        }
      }
      return patterns;
    }

    private String alter(String piece, Random random) {
      int[] text = piece.codePoints().toArray();
      if (this == DIGESTS) {
        text =
            random.ints(text.length, 0, 16).map(digit -> Character.forDigit(digit, 16)).toArray();
      } else {
        int at = random.nextInt(text.length);
        text[at] = text[at] == 'q' ? 'z' : 'q';
      }
      return new String(text, 0, text.length);
    }
  }

  private ManyPatterns() {}

  static Table measure(Corpus corpus, Schemes indexes, List<Integer> counts, int millis)
      throws IOException {
    IndexSearcher terms = indexes.terms().searcher(false);
    IndexSearcher packed = indexes.packed().searcher(false);
    IndexSearcher fast = indexes.fast().searcher(false);
    Table table =
        new Table(
            List.of(
                "patterns",
                "kind",
                "hits",
                "terms, ms",
                "packed",
                "fast",
                "a query each, terms",
                "Aho-Corasick"));
    for (int count : counts) {
      for (Kind kind : Kind.values()) {
        List<String> patterns = kind.patterns(corpus, count);
        AhoCorasickDoubleArrayTrie<String> automaton = automaton(patterns);
        double[] times =
            Race.run(
                millis,
                List.of(
                    () -> search(terms, RabinKarpQuery.anyOf(FIELD, patterns)),
                    () -> search(packed, RabinKarpQuery.anyOf(FIELD, patterns)),
                    () -> search(fast, RabinKarpQuery.anyOf(FIELD, patterns)),
                    () ->
                        search(
                            terms,
                            patterns.stream()
                                .map(p -> new RabinKarpQuery(FIELD, p))
                                .toArray(Query[]::new)),
                    () -> scan(corpus, automaton::matches)));
        table.row(
            List.of(
                count,
                kind.name().toLowerCase(Locale.ROOT).replace('_', ' '),
                terms.count(RabinKarpQuery.anyOf(FIELD, patterns)),
                times[0],
                times[1],
                times[2],
                times[3],
                times[4]));
      }
    }
    return table;
  }

  private static AhoCorasickDoubleArrayTrie<String> automaton(List<String> patterns) {
    TreeMap<String, String> keys = new TreeMap<>();
    patterns.forEach(pattern -> keys.put(pattern, pattern));
    AhoCorasickDoubleArrayTrie<String> automaton = new AhoCorasickDoubleArrayTrie<>();
    automaton.build(keys);
    return automaton;
  }

  static FixedBitSet scan(Corpus corpus, Predicate<String> matcher) {
    FixedBitSet hits = new FixedBitSet(corpus.documents().size());
    for (int doc = 0; doc < hits.length(); doc++) {
      if (matcher.test(corpus.documents().get(doc))) {
        hits.set(doc);
      }
    }
    return hits;
  }

  static FixedBitSet search(IndexSearcher searcher, Query... queries) throws IOException {
    FixedBitSet hits = new FixedBitSet(searcher.getIndexReader().maxDoc());
    for (Query query : queries) {
      Weight weight = searcher.createWeight(query, ScoreMode.COMPLETE_NO_SCORES, 1);
      for (LeafReaderContext leaf : searcher.getLeafContexts()) {
        Scorer scorer = weight.scorer(leaf);
        DocIdSetIterator docs = scorer == null ? DocIdSetIterator.empty() : scorer.iterator();
        while (docs.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
          hits.set(leaf.docBase + docs.docID());
        }
      }
    }
    return hits;
  }
}
