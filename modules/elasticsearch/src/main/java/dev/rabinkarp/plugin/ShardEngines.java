package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.query.ExposedFields;
import dev.rabinkarp.plugin.shard.Overlays;
import dev.rabinkarp.plugin.shard.SegmentLayouts;
import dev.rabinkarp.plugin.shard.ShardCodec;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.index.IndexReader;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.IndexNameExpressionResolver;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.settings.IndexScopedSettings;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.codec.perfield.XPerFieldDocValuesFormat;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.index.engine.Segment;
import org.elasticsearch.index.shard.IndexShard;
import org.elasticsearch.indices.IndicesService;
import org.elasticsearch.injection.guice.Inject;
import org.elasticsearch.plugins.EnginePlugin;
import org.elasticsearch.plugins.PluginsService;
import org.elasticsearch.transport.TransportService;
import org.jspecify.annotations.Nullable;

/**
 * Gives new indexes their format, and shards Elasticsearch's engine with our codec and overlays.
 * Every index gets it, since a field can be added at any time; it treats other fields as
 * Elasticsearch does.
 */
public final class ShardEngines {
  static final Setting<Integer> FORMAT =
      Setting.intSetting(
          IndexFormat.SETTING,
          IndexFormat.FINGERPRINTS,
          IndexFormat.FINGERPRINTS,
          IndexFormat.KEYWORDS,
          Setting.Property.IndexScope,
          Setting.Property.Final);

  /** The parts of the node that do not exist yet when the plugin is made. */
  record Services(
      PluginsService plugins,
      ClusterService cluster,
      IndicesService indices,
      IndexNameExpressionResolver names,
      IndexScopedSettings settings,
      TransportService transport) {}

  private volatile @Nullable Services services;

  ShardEngines() {}

  /** Called by Elasticsearch before it opens an index. */
  @Inject
  public void connect(
      PluginsService plugins,
      ClusterService cluster,
      IndicesService indices,
      IndexNameExpressionResolver names,
      IndexScopedSettings settings,
      TransportService transport) {
    services = new Services(plugins, cluster, indices, names, settings, transport);
  }

  Services services() {
    return Objects.requireNonNull(services);
  }

  /** Whether the test holds for a shard of the index on this node. */
  boolean anyShard(IndexSettings index, Predicate<IndexReader> test) {
    for (IndexShard shard : services().indices().indexServiceSafe(index.getIndex())) {
      if (shard.isReadAllowed()) {
        try (Engine.Searcher searcher = shard.acquireSearcher(FieldOptions.TYPE)) {
          if (test.test(searcher.getIndexReader())) {
            return true;
          }
        }
      }
    }
    return false;
  }

  static IndexFormat format(IndexSettings index) {
    return IndexFormat.of(index, FORMAT.get(index.getSettings()));
  }

  Settings settingsOfNew(String index, @Nullable String dataStream) {
    var nodes = services().cluster().state().nodes().stream().map(node -> node.getAttributes());
    return IndexFormat.marks(index, dataStream != null, nodes)
        ? Settings.builder().put(IndexFormat.SETTING, IndexFormat.KEYWORDS).build()
        : Settings.EMPTY;
  }

  /** An index fails to open if two plugins supply its engine, so we ask the others first. */
  private boolean supplies(IndexSettings index) {
    return Base.isWritable(index)
        && services()
            .plugins()
            .filterPlugins(EnginePlugin.class)
            .filter(plugin -> !(plugin instanceof RabinKarpElasticsearchPlugin))
            .noneMatch(plugin -> plugin.getEngineFactory(index).isPresent());
  }

  /** Also for an index that has no shard on this node. */
  ExposedFields exposedIn(IndexMetadata index) {
    boolean keywords = FORMAT.get(index.getSettings()) == IndexFormat.KEYWORDS;
    Settings node = services().cluster().getSettings();
    boolean none =
        index.mapping() == null
            || (!keywords && supplies(new IndexSettings(index, node, services().settings())));
    return new ExposedFields(none ? Map.of() : index.mapping().sourceAsMap(), keywords);
  }

  Optional<EngineFactory> factory(IndexSettings index) {
    if (!supplies(index)) {
      return Optional.empty();
    }
    format(index).markOwnEngine();
    return Optional.of(config -> open(withCodec(config)));
  }

  /** Text without keywords would go into files whose extensions Elasticsearch does not know. */
  private static EngineConfig withCodec(EngineConfig config) {
    return format(config.getIndexSettings()).hasKeywords()
        ? Base.withCodecs(config, codecs(config))
        : config;
  }

  private static CodecProvider codecs(EngineConfig config) {
    Codec chosen = config.getCodec();
    Codec ours =
        ShardCodec.of(
            chosen,
            chosen.docValuesFormat() instanceof XPerFieldDocValuesFormat forked
                ? forked::getDocValuesFormatForField
                : null,
            format(config.getIndexSettings()));
    return new CodecProvider() {
      @Override
      public Codec codec(String name) {
        Codec named = config.getCodecProvider().codec(name);
        return named.equals(chosen) ? ours : named;
      }

      @Override
      public String[] availableCodecs() {
        return config.getCodecProvider().availableCodecs();
      }
    };
  }

  private static Engine open(EngineConfig config) {
    Overlays overlays = new Overlays(format(config.getIndexSettings()));
    return new Base.WrappingEngine(config) {
      @Override
      Function<Searcher, Searcher> wrap(Function<Searcher, Searcher> wrapper) {
        return Overlay.beneath(wrapper, overlays);
      }

      @Override
      public List<Segment> segments(boolean withVectorFormats) {
        List<Segment> segments = super.segments(withVectorFormats);
        try (Searcher searcher = acquireSearcher("segments", SearcherScope.INTERNAL)) {
          SegmentLayouts layouts = new SegmentLayouts(searcher.getIndexReader());
          segments.forEach(
              each -> each.attributes = layouts.addTo(each.getName(), each.attributes));
        }
        return segments;
      }
    };
  }
}
