package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.shard.Overlays;
import dev.rabinkarp.plugin.shard.SegmentLayouts;
import dev.rabinkarp.plugin.shard.ShardCodec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.service.ClusterService;
import org.opensearch.common.inject.Inject;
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
import org.opensearch.index.translog.TranslogStats;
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

  /** With one of these set, the codec has one doc-values format for all fields. */
  private static final List<String> CODEC_CLAIMS =
      List.of("index.knn", "index.sparse", "index.correlation", "index.composite_index");

  private volatile @Nullable PluginsService plugins;
  private volatile @Nullable ClusterService cluster;

  ShardEngines() {}

  /** Called by OpenSearch before it opens an index. */
  @Inject
  public void connect(PluginsService plugins, ClusterService cluster) {
    this.plugins = plugins;
    this.cluster = cluster;
  }

  static IndexFormat format(IndexSettings index) {
    return IndexFormat.of(index, FORMAT.get(index.getSettings()));
  }

  /** Without our codec, format 2 would keep each value thrice and refuse long ones. */
  @Override
  public Settings getAdditionalIndexSettings(String index, boolean inDataStream, Settings given) {
    var nodes = Objects.requireNonNull(cluster).state().nodes().getNodes().values();
    return BLOCK_ACCESS.get(given)
            && CODEC_CLAIMS.stream().noneMatch(claim -> given.getAsBoolean(claim, false))
            && IndexFormat.marks(index, inDataStream, nodes.stream().map(n -> n.getAttributes()))
        ? Settings.builder().put(IndexFormat.SETTING, IndexFormat.KEYWORDS).build()
        : Settings.EMPTY;
  }

  /** An index fails to open if two plugins supply its engine, so we ask the others first. */
  Optional<EngineFactory> factory(IndexSettings index) {
    if (Objects.requireNonNull(plugins).filterPlugins(EnginePlugin.class).stream()
        .filter(plugin -> !(plugin instanceof RabinKarpOpenSearchPlugin))
        .anyMatch(plugin -> plugin.getEngineFactory(index).isPresent())) {
      return Optional.empty();
    }
    format(index).markOwnEngine();
    return Optional.of(config -> open(withCodec(config), new Overlays(format(index))));
  }

  private static EngineConfig withCodec(EngineConfig config) {
    IndexFormat format = format(config.getIndexSettings());
    return format.hasKeywords() || BLOCK_ACCESS.get(config.getIndexSettings().getSettings())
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
          return super.acquireSearcherSupplier(Overlay.over(wrapper, overlays), scope);
        }
      };
    } else if (config.isReadOnlyReplica()) {
      return new NRTReplicationEngine(config) {
        @Override
        public SearcherSupplier acquireSearcherSupplier(
            Function<Searcher, Searcher> wrapper, SearcherScope scope) {
          return super.acquireSearcherSupplier(Overlay.over(wrapper, overlays), scope);
        }
      };
    }
    return new InternalEngine(config) {
      @Override
      public SearcherSupplier acquireSearcherSupplier(
          Function<Searcher, Searcher> wrapper, SearcherScope scope) {
        return super.acquireSearcherSupplier(Overlay.over(wrapper, overlays), scope);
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
