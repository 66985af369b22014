package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.query.RequestQuery;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.elasticsearch.action.support.ActionFilter;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexModule;
import org.elasticsearch.index.IndexSettingProvider;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.Mapper;
import org.elasticsearch.plugins.ActionPlugin;
import org.elasticsearch.plugins.EnginePlugin;
import org.elasticsearch.plugins.MapperPlugin;
import org.elasticsearch.plugins.Plugin;
import org.elasticsearch.plugins.SearchPlugin;
import org.elasticsearch.search.fetch.FetchSubPhase;
import org.elasticsearch.search.fetch.subphase.highlight.Highlighter;

/** Adds the {@code rabinkarp} field type, its queries and its highlighting to Elasticsearch. */
public final class RabinKarpElasticsearchPlugin extends Plugin
    implements MapperPlugin, SearchPlugin, EnginePlugin, ActionPlugin {

  private final ShardEngines engines = new ShardEngines();

  /** Called by Elasticsearch. */
  public RabinKarpElasticsearchPlugin() {}

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    return Map.of(
        FieldOptions.TYPE,
        new FieldMapper.TypeParser(
            (name, context) ->
                new RabinKarpFieldMapper.Builder(
                    name, context.getIndexSettings(), context.getIndexAnalyzers(), engines)));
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
    return Map.of(PercolatedHighlighter.NAME, new PercolatedHighlighter());
  }

  @Override
  public void onIndexModule(IndexModule module) {
    ShardListener listener =
        new ShardListener(ShardEngines.FORMAT.get(module.getSettings()) == IndexFormat.KEYWORDS);
    module.addIndexOperationListener(listener);
    module.addSearchOperationListener(listener);
  }

  @Override
  public List<ActionFilter> getActionFilters() {
    return List.of(new RequestFilter(engines));
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(ShardEngines.FORMAT);
  }

  @Override
  public Collection<?> createComponents(PluginServices services) {
    return List.of(engines);
  }

  @Override
  public Collection<IndexSettingProvider> getAdditionalIndexSettingProviders(
      IndexSettingProvider.Parameters node) {
    return List.of(Base.settingProvider(engines::settingsOfNew));
  }

  @Override
  public Settings additionalSettings() {
    return Settings.builder()
        .put("node.attr." + IndexFormat.NODE_ATTRIBUTE, IndexFormat.KEYWORDS)
        .build();
  }

  @Override
  public Optional<EngineFactory> getEngineFactory(IndexSettings index) {
    return engines.factory(index);
  }
}
