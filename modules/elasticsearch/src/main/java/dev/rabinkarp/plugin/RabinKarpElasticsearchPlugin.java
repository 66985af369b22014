package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.query.RequestQuery;
import java.util.List;
import java.util.Map;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.plugins.MapperPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.fetch.FetchSubPhase;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;

/** Adds the {@code rabinkarp} field type, its queries and its highlighting to Elasticsearch. */
public final class RabinKarpElasticsearchPlugin extends Plugin
    implements MapperPlugin, SearchPlugin {

  /** Called by Elasticsearch. */
  public RabinKarpElasticsearchPlugin() {}

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    return Map.of(
        FieldOptions.TYPE,
        new FieldMapper.TypeParser(
            (name, context) ->
                new RabinKarpFieldMapper.Builder(
                    name, IndexSettings.IGNORE_ABOVE_SETTING.get(context.getSettings()))));
  }

  @Override
  public List<QuerySpec<?>> getQueries() {
    return RequestQuery.NAMES.stream()
        .<QuerySpec<?>>map(
            name ->
                new QuerySpec<>(
                    name,
                    in -> new RabinKarpQueryBuilder(name, in),
                    parser -> new RabinKarpQueryBuilder(new RequestQuery(name, parser.map()))))
        .toList();
  }

  @Override
  public List<FetchSubPhase> getFetchSubPhases(FetchPhaseConstructionContext context) {
    return List.of(new SubstringHighlightPhase());
  }

  @Override
  public Map<String, Highlighter> getHighlighters() {
    return Map.of(FieldOptions.TYPE, new SubstringHighlightPhase.Deferred());
  }

  @Override
  public void onIndexModule(IndexModule module) {
    ShardListener listener = new ShardListener();
    module.addIndexOperationListener(listener);
    module.addSearchOperationListener(listener);
  }
}
