package dev.rabinkarp.plugin;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.highlight.Encoder;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.search.Queries;
import org.opensearch.core.common.text.Text;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.search.fetch.FetchContext;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.FetchSubPhaseProcessor;
import org.opensearch.search.fetch.subphase.highlight.HighlightField;
import org.opensearch.search.fetch.subphase.highlight.HighlightUtils.Encoders;
import org.opensearch.search.fetch.subphase.highlight.SearchHighlightContext;

/**
 * Runs after the engine's highlighting and replaces its result for our fields. A highlighter of our
 * own would have to be named in every request.
 */
final class SubstringHighlightPhase implements FetchSubPhase {
  @Override
  public @Nullable FetchSubPhaseProcessor getProcessor(FetchContext fetch) throws IOException {
    if (fetch.highlight() == null) {
      return null;
    }
    Map<String, FieldHighlighter> highlighters = new HashMap<>();
    for (SearchHighlightContext.Field wanted : fetch.highlight().fields()) {
      for (String name : fetch.mapperService().simpleMatchToFullName(wanted.field())) {
        MappedFieldType type = fetch.mapperService().fieldType(name);
        if (RabinKarpFieldType.is(type)) {
          highlighters.put(name, highlighter(fetch, type.name(), wanted.fieldOptions()));
        }
      }
    }
    return highlighters.isEmpty() ? null : new Processor(highlighters);
  }

  private static FieldHighlighter highlighter(
      FetchContext fetch, String field, SearchHighlightContext.FieldOptions options)
      throws IOException {
    Encoder encoder = options.encoder().equals("html") ? Encoders.HTML : Encoders.DEFAULT;
    return new FieldHighlighter(
        fetch.searcher().getIndexReader(),
        fetch.mapperService().hasNested()
            ? fetch.getQueryShardContext().bitsetFilter(Queries.newNonNestedFilter())
            : null,
        field,
        Objects.requireNonNullElse(options.highlightQuery(), fetch.parsedQuery().query()),
        new Fragmenter(
            options.preTags()[0],
            options.postTags()[0],
            encoder::encodeText,
            options.fragmentCharSize(),
            options.numberOfFragments(),
            options.scoreOrdered(),
            options.noMatchSize()));
  }

  private record Processor(Map<String, FieldHighlighter> highlighters)
      implements FetchSubPhaseProcessor {
    @Override
    public void setNextReader(LeafReaderContext leaf) {}

    @Override
    public void process(HitContext hit) throws IOException {
      Map<String, HighlightField> fields = new HashMap<>(hit.hit().getHighlightFields());
      for (Map.Entry<String, FieldHighlighter> entry : highlighters.entrySet()) {
        List<String> fragments = entry.getValue().highlight(hit.readerContext(), hit.docId());
        Text[] texts = fragments.stream().map(Text::new).toArray(Text[]::new);
        fields.compute(
            entry.getKey(),
            (name, old) -> texts.length == 0 ? null : new HighlightField(name, texts));
      }
      hit.hit().highlightFields(fields);
    }
  }
}
