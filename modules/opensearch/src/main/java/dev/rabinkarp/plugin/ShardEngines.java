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
import org.apache.lucene.index.IndexReader;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.IndexMetadata;
import org.opensearch.cluster.metadata.IndexNameExpressionResolver;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
import org.opensearch.common.settings.IndexScopedSettings;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.engine.Engine;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.index.engine.EngineFactory;
import org.opensearch.index.engine.InternalEngine;
import org.opensearch.index.engine.NRTReplicationEngine;
import org.opensearch.index.engine.ReadOnlyEngine;
import org.opensearch.index.engine.Segment;
import org.opensearch.index.seqno.SeqNoStats;
import org.opensearch.index.shard.IndexSettingProvider;
import org.opensearch.index.shard.IndexShard;
import org.opensearch.index.translog.TranslogStats;
import org.opensearch.indices.IndicesService;
import org.opensearch.plugins.EnginePlugin;
import org.opensearch.plugins.PluginsService;

/**
 * Gives new indexes their format, and shards the engine that OpenSearch would, with our codec and
 * overlays. The engine is the one hook that k-NN, zstd and security all leave free. Every index
 * gets it, since a field can be added at any time; it treats other fields as OpenSearch does.
 */
public final class ShardEngines implements IndexSettingProvider {
  static final Setting<Integer> FORMAT =
      Setting.intSetting(
          IndexFormat.SETTING,
          IndexFormat.FINGERPRINTS,
          IndexFormat.FINGERPRINTS,
          IndexFormat.KEYWORDS,
          Setting.Property.IndexScope,
          Setting.Property.Final);
  static final Setting<Boolean> BLOCK_ACCESS =
      Setting.boolSetting("index.rabinkarp.block_access", true, Setting.Property.IndexScope);

  /** With this set, the engine wraps its codec in one that knows only Lucene's per-field class. */
  private static final String CONTEXT_AWARE = "index.context_aware.enabled";

  /** With one of these set, the codec cannot take our formats. */
  private static final List<String> CODEC_CLAIMS =
      List.of(
          "index.knn", "index.sparse", "index.correlation", "index.composite_index", CONTEXT_AWARE);

  /** The parts of the node that do not exist yet when the plugin is made. */
  record Services(
      PluginsService plugins,
      ClusterService cluster,
      IndicesService indices,
      IndexNameExpressionResolver names,
      IndexScopedSettings settings) {}

  private volatile @Nullable Services services;

  ShardEngines() {}

  /** Called by OpenSearch before it opens an index. */
  @Inject
  public void connect(
      PluginsService plugins,
      ClusterService cluster,
      IndicesService indices,
      IndexNameExpressionResolver names,
      IndexScopedSettings settings) {
    services = new Services(plugins, cluster, indices, names, settings);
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

  /** Whether an index pulls its documents from a stream, with an engine that is not a plugin's. */
  static boolean pulls(Settings index) {
    return !index.get("index.ingestion_source.type", "none").equals("none");
  }

  /** Without our codec, format 2 would keep each value thrice and refuse long ones. */
  @Override
  public Settings getAdditionalIndexSettings(String index, boolean inDataStream, Settings given) {
    var nodes = services().cluster().state().nodes().getNodes().values();
    return BLOCK_ACCESS.get(given)
            && !pulls(given)
            && CODEC_CLAIMS.stream().noneMatch(claim -> given.getAsBoolean(claim, false))
            && IndexFormat.marks(index, inDataStream, nodes.stream().map(n -> n.getAttributes()))
        ? Settings.builder().put(IndexFormat.SETTING, IndexFormat.KEYWORDS).build()
        : Settings.EMPTY;
  }

  /** An index fails to open if two plugins supply its engine, so we ask the others first. */
  private boolean supplies(IndexSettings index) {
    return !pulls(index.getSettings())
        && services().plugins().filterPlugins(EnginePlugin.class).stream()
            .filter(plugin -> !(plugin instanceof RabinKarpOpenSearchPlugin))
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
    return Optional.of(config -> open(withCodec(config), new Overlays(format(index))));
  }

  private static EngineConfig withCodec(EngineConfig config) {
    IndexFormat format = format(config.getIndexSettings());
    Settings index = config.getIndexSettings().getSettings();
    return !index.getAsBoolean(CONTEXT_AWARE, false)
            && (format.hasKeywords() || BLOCK_ACCESS.get(index))
        ? Base.withCodec(config, ShardCodec.of(config.getCodec(), null, format))
        : config;
  }

  private static Engine open(EngineConfig config, Overlays overlays) {
    if (config.getIndexSettings().isRemoteSnapshot()) {
      return new ReadOnlyEngine(
          config, new SeqNoStats(0, 0, 0), new TranslogStats(), true, Function.identity(), false) {
        @Override
        public SearcherSupplier acquireSearcherSupplier(
            Function<Searcher, Searcher> wrapper, SearcherScope scope) {
          return super.acquireSearcherSupplier(Overlay.beneath(wrapper, overlays), scope);
        }
      };
    } else if (config.isReadOnlyReplica()) {
      return new NRTReplicationEngine(config) {
        @Override
        public SearcherSupplier acquireSearcherSupplier(
            Function<Searcher, Searcher> wrapper, SearcherScope scope) {
          return super.acquireSearcherSupplier(Overlay.beneath(wrapper, overlays), scope);
        }
      };
    }
    return new InternalEngine(config) {
      @Override
      public SearcherSupplier acquireSearcherSupplier(
          Function<Searcher, Searcher> wrapper, SearcherScope scope) {
        return super.acquireSearcherSupplier(Overlay.beneath(wrapper, overlays), scope);
      }

      @Override
      public List<Segment> segments(boolean verbose) {
        List<Segment> segments = super.segments(verbose);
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
