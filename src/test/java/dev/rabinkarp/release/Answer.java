package dev.rabinkarp.release;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;

/**
 * A query of a fixture and what it must find: the ids of the documents, for a substring with the
 * offsets of its occurrences.
 */
record Answer(Kind kind, String pattern, String hits) {
  static final String FIELD = "body";

  /** The least length of a shared passage. */
  static final int K = 20;

  enum Kind {
    SUBSTRING,
    IGNORING_CASE,
    PREFIX,
    SUFFIX,
    EQUAL,
    SHARED_PASSAGE
  }

  /** Works the answer out from the documents alone. */
  static Answer naive(Kind kind, String pattern, Map<String, List<String>> documents) {
    SortedMap<String, List<String>> hits = new TreeMap<>();
    documents.forEach(
        (id, values) -> {
          List<String> places = new ArrayList<>();
          boolean found = false;
          int base = 0;
          for (String value : values) {
            switch (kind) {
              case PREFIX -> found |= value.startsWith(pattern);
              case SUFFIX -> found |= value.endsWith(pattern);
              case EQUAL -> found |= value.equals(pattern);
              case SHARED_PASSAGE -> found |= sharesPassage(value, pattern);
              case SUBSTRING, IGNORING_CASE -> {
                for (int at = 0; at < value.length(); at++) {
                  if (value.regionMatches(
                      kind == Kind.IGNORING_CASE, at, pattern, 0, pattern.length())) {
                    places.add((base + at) + "-" + (base + at + pattern.length()));
                  }
                }
              }
            }
            base += value.length() + 1;
          }
          if (found || !places.isEmpty()) {
            hits.put(id, places);
          }
        });
    return new Answer(kind, pattern, hits.toString());
  }

  private static boolean sharesPassage(String value, String text) {
    int[] codePoints = text.codePoints().toArray();
    return IntStream.rangeClosed(0, codePoints.length - K)
        .anyMatch(at -> value.contains(new String(codePoints, at, K)));
  }

  /** Returns the answer of an index to the same query. */
  Answer ask(IndexSearcher searcher) throws IOException {
    Query query =
        switch (kind) {
          case SUBSTRING -> new RabinKarpQuery(FIELD, pattern);
          case IGNORING_CASE -> new RabinKarpQuery(FIELD, pattern).ignoringCase();
          case PREFIX -> RabinKarpQuery.prefix(FIELD, pattern);
          case SUFFIX -> RabinKarpQuery.suffix(FIELD, pattern);
          case EQUAL -> RabinKarpQuery.equalTo(FIELD, pattern);
          case SHARED_PASSAGE -> new SharedPassageQuery(FIELD, pattern, K);
        };
    Weight weight = searcher.createWeight(searcher.rewrite(query), ScoreMode.COMPLETE_NO_SCORES, 1);
    List<LeafReaderContext> leaves = searcher.getIndexReader().leaves();
    SortedMap<String, List<String>> found = new TreeMap<>();
    for (ScoreDoc hit : searcher.search(query, searcher.getIndexReader().maxDoc()).scoreDocs) {
      List<String> places = new ArrayList<>();
      if (kind == Kind.SUBSTRING || kind == Kind.IGNORING_CASE) {
        LeafReaderContext leaf = leaves.get(ReaderUtil.subIndex(hit.doc, leaves));
        MatchesIterator each = weight.matches(leaf, hit.doc - leaf.docBase).getMatches(FIELD);
        while (each.next()) {
          places.add(each.startOffset() + "-" + each.endOffset());
        }
      }
      found.put(searcher.storedFields().document(hit.doc).get("id"), places);
    }
    return new Answer(kind, pattern, found.toString());
  }

  String toLine() {
    return kind + "\t" + URLEncoder.encode(pattern, UTF_8) + "\t" + hits;
  }

  static Answer fromLine(String line) {
    String[] columns = line.split("\t", -1);
    return new Answer(Kind.valueOf(columns[0]), URLDecoder.decode(columns[1], UTF_8), columns[2]);
  }
}
