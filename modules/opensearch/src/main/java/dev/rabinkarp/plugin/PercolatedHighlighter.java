package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.highlight.Highlights;
import dev.rabinkarp.plugin.mapping.Refusals;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.fetch.subphase.highlight.FieldHighlightContext;
import org.opensearch.search.fetch.subphase.highlight.HighlightBuilder;
import org.opensearch.search.fetch.subphase.highlight.HighlightField;
import org.opensearch.search.fetch.subphase.highlight.Highlighter;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext.Field;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext.FieldOptions;

/**
 * Highlights percolated documents, which only a highlighter gets to see. Hits from the index it
 * leaves to {@link SubstringHighlightPhase}, and so spares them the engine's highlighters.
 */
final class PercolatedHighlighter implements Highlighter {
  static final String NAME = "rabinkarp";

  /** A request's fields, with ours named one by one and given to this highlighter. */
  static SearchHighlightContext chosenIn(SearchHighlightContext request, QueryShardContext shard) {
    HighlightBuilder ours = new HighlightBuilder().highlighterType(NAME);
    SubstringHighlightPhase.wanted(request, shard)
        .forEach(
            (name, given) ->
                ours.field(new HighlightBuilder.Field(name).options(Map.of(NAME, given))));
    if (ours.fields().isEmpty()) {
      return request;
    }
    List<Field> fields = new ArrayList<>(request.fields());
    try {
      fields.addAll(ours.build(shard).fields());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new SearchHighlightContext(fields);
  }

  /** The options that the request gave a field, which {@link #chosenIn} passes along. */
  static FieldOptions given(Field field) {
    Map<String, Object> passed = field.fieldOptions().options();
    return passed != null && passed.get(NAME) instanceof FieldOptions given
        ? given
        : field.fieldOptions();
  }

  @Override
  public boolean canHighlight(MappedFieldType type) {
    return RabinKarpFieldType.optionsOf(type) != null;
  }

  @Override
  public @Nullable HighlightField highlight(FieldHighlightContext field) throws IOException {
    if (!canHighlight(field.fieldType)) {
      throw Refusals.wrongType(NAME, field.fieldName, field.fieldType.typeName());
    }
    if (field.context.searcher().getLeafContexts().contains(field.hitContext.readerContext())) {
      return null;
    }
    QueryShardContext shard = field.context.getQueryShardContext();
    List<Object> values =
        field
            .fieldType
            .valueFetcher(shard, shard.lookup(), null)
            .fetchValues(field.hitContext.sourceLookup());
    FieldOptions options = given(field.field);
    Query query = Objects.requireNonNullElse(options.highlightQuery(), field.query);
    List<String> fragments =
        Highlights.ofValues(
            field.fieldName, values, query, SubstringHighlightPhase.fragmenter(options));
    return fragments.isEmpty() ? null : SubstringHighlightPhase.field(field.fieldName, fragments);
  }
}
