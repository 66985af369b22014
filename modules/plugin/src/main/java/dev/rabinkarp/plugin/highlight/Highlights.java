package dev.rabinkarp.plugin.highlight;

import dev.rabinkarp.index.RabinKarpField;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.memory.MemoryIndex;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.join.BitSetProducer;
import org.jspecify.annotations.Nullable;

/** The highlighters of one request, by the names under which their fragments are returned. */
public final class Highlights {
  private final Map<String, FieldHighlighter> highlighters = new HashMap<>();
  private final IndexReader reader;
  private final @Nullable BitSetProducer roots;
  private final Query query;

  /**
   * Starts without a field.
   *
   * @param roots the documents that are not nested, or null if the index has no nested ones
   */
  public Highlights(IndexReader reader, @Nullable BitSetProducer roots, Query query) {
    this.reader = reader;
    this.roots = roots;
    this.query = query;
  }

  /**
   * Adds a field.
   *
   * @param field its name in the index, which differs from {@code name} for an alias
   * @param ownQuery its {@code highlight_query}
   */
  public void add(String name, String field, @Nullable Query ownQuery, Fragmenter fragmenter)
      throws IOException {
    Query marked = Objects.requireNonNullElse(ownQuery, query);
    highlighters.put(name, new FieldHighlighter(reader, roots, field, marked, fragmenter));
  }

  /** The fragments of a document that is in no index, such as one that is percolated. */
  public static List<String> ofValues(
      String field, List<Object> values, Query query, Fragmenter fragmenter) throws IOException {
    if (values.isEmpty()) {
      return List.of();
    }
    List<String> texts = values.stream().map(Object::toString).toList();
    MemoryIndex index = new MemoryIndex();
    try (Analyzer unused = new KeywordAnalyzer()) {
      index.addField(new RabinKarpField(field, texts, Field.Store.NO), unused);
    }
    IndexReader reader = index.createSearcher().getIndexReader();
    return new FieldHighlighter(reader, null, field, query, fragmenter)
        .highlight(reader.leaves().get(0), 0);
  }

  public boolean isEmpty() {
    return highlighters.isEmpty();
  }

  /** The engine's highlights of a hit, with ours in place of those for our fields. */
  public <F> Map<String, F> replace(
      Map<String, F> engines,
      LeafReaderContext leaf,
      int doc,
      BiFunction<String, List<String>, F> toField)
      throws IOException {
    Map<String, F> fields = new HashMap<>(engines);
    for (Map.Entry<String, FieldHighlighter> entry : highlighters.entrySet()) {
      List<String> fragments = entry.getValue().highlight(leaf, doc);
      if (!fragments.isEmpty()) {
        fields.put(entry.getKey(), toField.apply(entry.getKey(), fragments));
      }
    }
    return fields;
  }
}
