package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.highlight.Fragmenter;
import dev.rabinkarp.plugin.highlight.Highlights;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.highlight.Encoder;
import org.elasticsearch.common.lucene.search.Queries;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.search.fetch.FetchContext;
import org.elasticsearch.search.fetch.FetchSubPhase;
import org.elasticsearch.search.fetch.FetchSubPhaseProcessor;
import org.elasticsearch.search.fetch.StoredFieldsSpec;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightField;
import org.elasticsearch.search.fetch.subphase.highlight.HighlightUtils.Encoders;
import org.elasticsearch.search.fetch.subphase.highlight.SearchHighlightContext;
import org.elasticsearch.xcontent.Text;
import org.jspecify.annotations.Nullable;

/**
 * Runs after the engine's highlighting and replaces its result for our fields. Unlike a
 * highlighter, it also serves patterns of field names, and requests that name another highlighter.
 */
final class SubstringHighlightPhase implements FetchSubPhase {
  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext fetch) throws IOException {
    if (fetch.highlight() == null) {
      return null;
    }
    SearchExecutionContext shard = fetch.getSearchExecutionContext();
    Highlights highlights =
        new Highlights(
            fetch.searcher().getIndexReader(),
            shard.nestedLookup().getNestedMappers().isEmpty()
                ? null
                : shard.bitsetFilter(Queries.newNonNestedFilter(shard.indexVersionCreated())),
            fetch.parsedQuery().query());
    for (var field : wanted(fetch.highlight(), shard).entrySet()) {
      String name = field.getKey();
      var options = field.getValue();
      highlights.add(
          name, shard.getFieldType(name).name(), options.highlightQuery(), fragmenter(options));
    }
    return highlights.isEmpty() ? null : new Processor(highlights);
  }

  /** Those of our fields that a request names, directly or by a pattern. */
  static Map<String, SearchHighlightContext.FieldOptions> wanted(
      SearchHighlightContext request, SearchExecutionContext shard) {
    Map<String, SearchHighlightContext.FieldOptions> fields = new HashMap<>();
    for (SearchHighlightContext.Field field : request.fields()) {
      for (String name : shard.getMatchingFieldNames(field.field())) {
        if (RabinKarpFieldType.optionsOf(shard.getFieldType(name)) != null) {
          fields.put(name, PercolatedHighlighter.given(field));
        }
      }
    }
    return fields;
  }

  static HighlightField field(String name, List<String> fragments) {
    return new HighlightField(name, fragments.stream().map(Text::new).toArray(Text[]::new));
  }

  static Fragmenter fragmenter(SearchHighlightContext.FieldOptions options) {
    Encoder encoder = options.encoder().equals("html") ? Encoders.HTML : Encoders.DEFAULT;
    return new Fragmenter(
        options.preTags()[0],
        options.postTags()[0],
        encoder::encodeText,
        options.fragmentCharSize(),
        options.numberOfFragments(),
        options.scoreOrdered(),
        options.noMatchSize());
  }

  private record Processor(Highlights highlights) implements FetchSubPhaseProcessor {
    @Override
    public void setNextReader(LeafReaderContext leaf) {}

    @Override
    public StoredFieldsSpec storedFieldsSpec() {
      return StoredFieldsSpec.NO_REQUIREMENTS;
    }

    @Override
    public void process(HitContext hit) throws IOException {
      var found = hit.hit().getHighlightFields();
      hit.hit()
          .highlightFields(
              highlights.replace(
                  found, hit.readerContext(), hit.docId(), SubstringHighlightPhase::field));
    }
  }
}
