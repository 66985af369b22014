package dev.rabinkarp.plugin;

import java.util.Map;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceConfig;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.TextSearchInfo;

/** The superclasses that differ between major versions, for OpenSearch 3. */
final class Base {
  private Base() {}

  /** Declared without doc values: ours are in no layout that the engine could read. */
  abstract static class FieldType extends MappedFieldType {
    FieldType(String name, Map<String, String> meta) {
      super(name, true, false, false, TextSearchInfo.SIMPLE_MATCH_ONLY, meta);
    }
  }

  abstract static class Codecs extends CodecService {
    Codecs(CodecServiceConfig config) {
      super(
          config.getMapperService(),
          config.getIndexSettings(),
          config.getLogger(),
          config.getAdditionalCodecs());
    }
  }
}
