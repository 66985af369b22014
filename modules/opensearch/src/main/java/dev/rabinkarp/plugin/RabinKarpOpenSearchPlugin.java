package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.query.RequestQuery;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.opensearch.common.settings.Setting;
import org.opensearch.index.IndexModule;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecServiceFactory;
import org.opensearch.index.mapper.Mapper;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.MapperPlugin;
import org.opensearch.plugins.Plugin;
import org.opensearch.plugins.SearchPlugin;
import org.opensearch.search.fetch.FetchSubPhase;

/** Adds the {@code rabinkarp} field type, its queries and its highlighting to OpenSearch. */
public final class RabinKarpOpenSearchPlugin extends Plugin
    implements MapperPlugin, SearchPlugin, EnginePlugin {

  /** Called by OpenSearch. */
  public RabinKarpOpenSearchPlugin() {}

  @Override
  public Map<String, Mapper.TypeParser> getMappers() {
    return Map.of(
        FieldOptions.TYPE,
        new ParametrizedFieldMapper.TypeParser(
            (name, context) -> new RabinKarpFieldMapper.Builder(name)));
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
    ShardListener listener = new ShardListener();
    module.addIndexOperationListener(listener);
    module.addSearchOperationListener(listener);
  }

  @Override
  public List<Setting<?>> getSettings() {
    return List.of(BlockAccessCodecs.ENABLED);
  }

  @Override
  public Optional<CodecServiceFactory> getCustomCodecServiceFactory(IndexSettings settings) {
    return BlockAccessCodecs.appliesTo(settings)
        ? Optional.of(BlockAccessCodecs::new)
        : Optional.empty();
  }
}
