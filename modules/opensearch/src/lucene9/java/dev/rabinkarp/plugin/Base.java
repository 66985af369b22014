package dev.rabinkarp.plugin;

import java.util.Map;
import org.apache.lucene.search.Query;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.codec.CodecServiceConfig;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.TextSearchInfo;
import org.opensearch.index.query.QueryShardContext;

/** The superclasses that differ between major versions, for OpenSearch 2. */
final class Base {
  private Base() {}

  /** Declared without doc values: ours are in no layout that the engine could read. */
  abstract static class FieldType extends MappedFieldType {
    FieldType(String name, Map<String, String> meta) {
      super(name, true, false, false, TextSearchInfo.SIMPLE_MATCH_ONLY, meta);
    }

    @Override
    public Query fuzzyQuery(
        Object value,
        Fuzziness fuzziness,
        int prefix,
        int expansions,
        boolean transpositions,
        QueryShardContext shard) {
      return fuzzyQuery(value, fuzziness, prefix, expansions, transpositions, null, shard);
    }
  }

  abstract static class Codecs extends CodecService {
    Codecs(CodecServiceConfig config) {
      super(config.getMapperService(), config.getIndexSettings(), config.getLogger());
    }
  }
}
