package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.highlight.Fragmenter;
import dev.rabinkarp.plugin.highlight.Highlights;
import java.io.IOException;
import java.util.List;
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
    Highlights highlights =
        new Highlights(
            fetch.searcher().getIndexReader(),
            fetch.mapperService().hasNested()
                ? fetch.getQueryShardContext().bitsetFilter(Queries.newNonNestedFilter())
                : null,
            fetch.parsedQuery().query());
    for (SearchHighlightContext.Field wanted : fetch.highlight().fields()) {
      for (String name : fetch.mapperService().simpleMatchToFullName(wanted.field())) {
        MappedFieldType type = fetch.mapperService().fieldType(name);
        if (RabinKarpFieldType.is(type)) {
          var options = wanted.fieldOptions();
          highlights.add(name, type.name(), options.highlightQuery(), fragmenter(options));
        }
      }
    }
    return highlights.isEmpty() ? null : new Processor(highlights);
  }

  private static HighlightField field(String name, List<String> fragments) {
    return new HighlightField(name, fragments.stream().map(Text::new).toArray(Text[]::new));
  }

  private static Fragmenter fragmenter(SearchHighlightContext.FieldOptions options) {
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
    public void process(HitContext hit) throws IOException {
      var found = hit.hit().getHighlightFields();
      hit.hit()
          .highlightFields(
              highlights.replace(
                  found, hit.readerContext(), hit.docId(), SubstringHighlightPhase::field));
    }
  }
}
