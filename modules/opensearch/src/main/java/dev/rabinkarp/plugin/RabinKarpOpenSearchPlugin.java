package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.query.RequestQuery;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opensearch.action.support.ActionFilter;
import org.opensearch.common.inject.Module;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.engine.EngineFactory;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.shard.IndexSettingProvider;
import org.opensearch.plugins.ActionPlugin;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.MapperPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.search.fetch.FetchSubPhase;
import org.opensearch.search.fetch.subphase.highlight.Highlighter;

/** Adds the {@code rabinkarp} field type, its queries and its highlighting to OpenSearch. */
public final class RabinKarpOpenSearchPlugin extends Plugin
    implements MapperPlugin, SearchPlugin, EnginePlugin, ActionPlugin {

  private final ShardEngines engines = new ShardEngines();

  /** Called by OpenSearch. */
  public RabinKarpOpenSearchPlugin() {}

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    return Map.of(FieldOptions.TYPE, RabinKarpFieldMapper.parser(engines));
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
    return List.of(ShardEngines.FORMAT, ShardEngines.BLOCK_ACCESS);
  }

  @Override
  public Map<String, Highlighter> getHighlighters() {
    return Map.of(PercolatedHighlighter.NAME, new PercolatedHighlighter());
  }

  @Override
  public Collection<Module> createGuiceModules() {
    return List.of(binder -> binder.bind(ShardEngines.class).toInstance(engines));
  }

  @Override
  public Collection<IndexSettingProvider> getAdditionalIndexSettingProviders() {
    return List.of(engines);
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
