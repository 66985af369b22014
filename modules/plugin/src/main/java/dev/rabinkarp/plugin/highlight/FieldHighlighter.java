package dev.rabinkarp.plugin.highlight;

import dev.rabinkarp.index.RabinKarpValues;
import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Matches;
import org.apache.lucene.search.MatchesIterator;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.join.BitSetProducer;
import org.jspecify.annotations.Nullable;

/**
 * Highlights one field for the hits of one request. Text and offsets both come from the index, so
 * they agree whatever {@code _source} holds.
 */
final class FieldHighlighter {
  private final String field;
  private final Fragmenter fragmenter;
  private final @Nullable BitSetProducer roots;
  private final QueryParts parts;
  private final List<Weight> weights = new ArrayList<>();

  /**
   * Prepares those parts of the query that search the field and are not negated.
   *
   * @param roots the documents that are not nested, or null if the index has no nested ones
   */
  FieldHighlighter(
      IndexReader reader,
      @Nullable BitSetProducer roots,
      String field,
      Query query,
      Fragmenter fragmenter)
      throws IOException {
    this.field = field;
    this.fragmenter = fragmenter;
    this.roots = roots;
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    parts = new QueryParts(field);
    query.visit(parts);
    for (Query part : parts.substrings) {
      weights.add(searcher.createWeight(searcher.rewrite(part), ScoreMode.COMPLETE_NO_SCORES, 1));
    }
  }

  /** The fragments of a hit, from its nested documents if it lacks the field itself. */
  List<String> highlight(LeafReaderContext leaf, int doc) throws IOException {
    if (parts.isEmpty() && fragmenter.noMatchSize() <= 0) {
      return List.of();
    }
    List<MarkedValue> values = mark(leaf, doc, doc + 1);
    if (values.isEmpty() && roots != null && doc > 0) {
      var isRoot = roots.getBitSet(leaf);
      if (isRoot != null && isRoot.get(doc)) {
        values = mark(leaf, isRoot.prevSetBit(doc - 1) + 1, doc);
      }
    }
    return fragmenter.fragments(values);
  }

  private List<MarkedValue> mark(LeafReaderContext leaf, int fromDoc, int toDoc)
      throws IOException {
    List<MarkedValue> values = new ArrayList<>();
    for (int doc = fromDoc; doc < toDoc; doc++) {
      List<String> texts = RabinKarpValues.get(leaf.reader(), field, doc);
      if (!texts.isEmpty()) {
        split(texts, matched(leaf, doc), values);
      }
    }
    return values;
  }

  private BitSet matched(LeafReaderContext leaf, int doc) throws IOException {
    BitSet marks = new BitSet();
    for (Weight weight : weights) {
      Matches matches = weight.matches(leaf, doc);
      MatchesIterator match = matches == null ? null : matches.getMatches(field);
      while (match != null && match.next()) {
        marks.set(match.startOffset(), match.endOffset());
      }
    }
    return marks;
  }

  /** Gives each value its marks; the offsets of matches count one character between values. */
  private void split(List<String> texts, BitSet marks, List<MarkedValue> values) {
    int offset = 0;
    for (String value : texts) {
      BitSet own = marks.get(offset, offset + value.length());
      if (parts.matchesWhole(value)) {
        own.set(0, value.length());
      }
      values.add(new MarkedValue(value, own));
      offset += value.length() + 1;
    }
  }
}
