package dev.rabinkarp.plugin.highlight;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.index.internal.SourceTexts;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.plugin.query.RawTermQueries;
import dev.rabinkarp.repeats.SharedPassageQuery;
import dev.rabinkarp.search.RabinKarpQuery;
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
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.search.join.BitSetProducer;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Highlights one field for the hits of one request. Text and offsets both come from the index, so
 * they agree whatever {@code _source} holds.
 */
final class FieldHighlighter {
  private final String field;
  private final Fragmenter fragmenter;
  private final @Nullable BitSetProducer roots;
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
    for (Query part : parts(new RawTermQueries(field::equals).repair(query), field)) {
      weights.add(searcher.createWeight(searcher.rewrite(part), ScoreMode.COMPLETE_NO_SCORES, 1));
    }
  }

  private static List<Query> parts(Query query, String field) {
    List<Query> parts = new ArrayList<>();
    query.visit(
        new QueryVisitor() {
          @Override
          public boolean acceptField(String name) {
            return name.equals(field);
          }

          @Override
          public void visitLeaf(Query leaf) {
            if (leaf instanceof RabinKarpQuery || leaf instanceof SharedPassageQuery) {
              parts.add(leaf);
            }
          }
        });
    return parts;
  }

  /** The fragments of a hit, from its nested documents if it lacks the field itself. */
  List<String> highlight(LeafReaderContext leaf, int doc) throws IOException {
    if (weights.isEmpty() && fragmenter.noMatchSize() <= 0) {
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
    SourceText source = SourceTexts.open(leaf.reader(), field);
    for (int doc = fromDoc; source != null && doc < toDoc; doc++) {
      if (source.advanceExact(doc)) {
        split(source.read(0, source.length()), matched(leaf, doc), values);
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

  /** Splits the text into its values; the offsets of matches count one character between them. */
  private static void split(BytesRef text, BitSet marks, List<MarkedValue> values) {
    int limit = text.offset + text.length;
    int start = text.offset;
    int offset = 0;
    for (int end = start; end <= limit; end++) {
      if (end == limit || text.bytes[end] == SourceText.SEPARATOR) {
        String value = new String(text.bytes, start, end - start, UTF_8);
        values.add(new MarkedValue(value, marks.get(offset, offset + value.length())));
        offset += value.length() + 1;
        start = end + 1;
      }
    }
  }
}
