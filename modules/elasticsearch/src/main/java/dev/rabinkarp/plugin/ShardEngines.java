package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.IndexFormat;
import dev.rabinkarp.plugin.shard.Overlays;
import dev.rabinkarp.plugin.shard.SegmentLayouts;
import dev.rabinkarp.plugin.shard.ShardCodec;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.apache.lucene.codecs.Codec;
import org.elasticsearch.cluster.service.ClusterService;
import org.elasticsearch.common.settings.Setting;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.codec.perfield.XPerFieldDocValuesFormat;
import org.elasticsearch.index.engine.Engine;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.engine.EngineFactory;
import org.elasticsearch.index.engine.Segment;
import org.elasticsearch.injection.guice.Inject;
import org.elasticsearch.plugins.EnginePlugin;
import org.elasticsearch.plugins.PluginsService;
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

  private volatile @Nullable PluginsService plugins;

  ShardEngines() {}

  /** Called by Elasticsearch before it opens an index. */
  @Inject
  public void connect(PluginsService plugins) {
    this.plugins = plugins;
  }

  static IndexFormat format(IndexSettings index) {
    return IndexFormat.of(index, FORMAT.get(index.getSettings()));
  }

  static Settings settingsOfNew(String index, @Nullable String dataStream, ClusterService cluster) {
    var nodes = cluster.state().nodes().stream().map(node -> node.getAttributes());
    return IndexFormat.marks(index, dataStream != null, nodes)
        ? Settings.builder().put(IndexFormat.SETTING, IndexFormat.KEYWORDS).build()
        : Settings.EMPTY;
  }

  /** An index fails to open if two plugins supply its engine, so we ask the others first. */
  Optional<EngineFactory> factory(IndexSettings index) {
    if (!Base.isWritable(index)
        || Objects.requireNonNull(plugins)
            .filterPlugins(EnginePlugin.class)
            .filter(plugin -> !(plugin instanceof RabinKarpElasticsearchPlugin))
            .anyMatch(plugin -> plugin.getEngineFactory(index).isPresent())) {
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
        return Overlay.over(wrapper, overlays);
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
