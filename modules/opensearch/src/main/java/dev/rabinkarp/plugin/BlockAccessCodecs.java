package dev.rabinkarp.plugin;

import dev.rabinkarp.index.RabinKarpDocValuesFormat;
import dev.rabinkarp.plugin.mapping.FieldOptions;
import java.util.Set;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.lucene.codecs.FilterCodec;
import org.apache.lucene.codecs.perfield.PerFieldDocValuesFormat;
import org.jspecify.annotations.Nullable;
import org.opensearch.cluster.metadata.MappingMetadata;
import org.opensearch.common.settings.Setting;
import org.opensearch.common.settings.Settings;
import org.opensearch.index.IndexSettings;
import org.opensearch.index.codec.CodecServiceConfig;
import org.opensearch.index.mapper.MapperService;

/** OpenSearch's codecs, writing the text of our fields in the format that is read block-wise. */
final class BlockAccessCodecs extends Base.Codecs {
  static final Setting<Boolean> ENABLED =
      Setting.boolSetting("index.rabinkarp.block_access", true, Setting.Property.IndexScope);

  private static final Set<String> BUILT_IN_CODECS =
      Set.of(DEFAULT_CODEC, LZ4, BEST_COMPRESSION_CODEC, ZLIB, LUCENE_DEFAULT_CODEC);

  /**
   * With one of these set, the k-NN, neural search or security analytics plugin takes the codec.
   */
  private static final Set<String> CODEC_CLAIMS =
      Set.of("index.knn", "index.sparse", "index.correlation");

  private final @Nullable MapperService mapping;

  BlockAccessCodecs(CodecServiceConfig config) {
    super(config);
    mapping = config.getMapperService();
  }

  /**
   * An index fails to open if two plugins supply its codecs. So unless the setting is explicit, we
   * take only an index whose mapping names our type, and that no other plugin is known to want.
   */
  static boolean appliesTo(IndexSettings index) {
    Settings settings = index.getSettings();
    if (ENABLED.exists(settings)) {
      return ENABLED.get(settings);
    }
    MappingMetadata mapping = index.getIndexMetadata().mapping();
    return mapping != null
        && BUILT_IN_CODECS.contains(settings.get("index.codec", DEFAULT_CODEC))
        && CODEC_CLAIMS.stream().noneMatch(claim -> settings.getAsBoolean(claim, false))
        && mapping.source().string().contains("\"type\":\"" + FieldOptions.TYPE + "\"");
  }

  @Override
  public Codec codec(String name) {
    Codec codec = super.codec(name);
    // A star-tree index has a doc-values format of its own, which cannot be chosen per field.
    if (mapping == null || !(codec.docValuesFormat() instanceof PerFieldDocValuesFormat stock)) {
      return codec;
    }
    DocValuesFormat blockWise = new RabinKarpDocValuesFormat();
    DocValuesFormat perField =
        new PerFieldDocValuesFormat() {
          @Override
          public DocValuesFormat getDocValuesFormatForField(String field) {
            return mapping != null && RabinKarpFieldType.is(mapping.fieldType(field))
                ? blockWise
                : stock.getDocValuesFormatForField(field);
          }
        };
    // The name stays: a segment records the format of each field, so the stock codec reads it.
    return new FilterCodec(codec.getName(), codec) {
      @Override
      public DocValuesFormat docValuesFormat() {
        return perField;
      }
    };
  }
}
