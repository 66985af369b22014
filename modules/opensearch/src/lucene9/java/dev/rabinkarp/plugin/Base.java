package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import org.apache.lucene.codecs.Codec;
import org.apache.lucene.search.Query;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.codec.CodecService;
import org.opensearch.index.engine.EngineConfig;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.ParametrizedFieldMapper;
import org.opensearch.index.query.QueryShardContext;

/** What differs between major versions, for OpenSearch 2. */
final class Base {
  private Base() {}

  abstract static class FieldType extends KeywordFieldMapper.KeywordFieldType {
    FieldType(
        String name,
        org.apache.lucene.document.FieldType type,
        NamedAnalyzer normalizer,
        KeywordFieldMapper.Builder builder) {
      super(name, type, normalizer, normalizer, builder);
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

  abstract static class Mapper extends ParametrizedFieldMapper {
    final FieldOptions options;

    Mapper(
        String name,
        MappedFieldType type,
        MultiFields multiFields,
        CopyTo copyTo,
        FieldOptions options) {
      super(name, type, multiFields, copyTo);
      this.options = options;
    }
  }

  static MappedFieldType unwrap(MappedFieldType type) {
    return type;
  }

  static EngineConfig withCodec(EngineConfig config, Codec codec) {
    CodecService codecs =
        new CodecService(null, config.getIndexSettings(), null) {
          @Override
          public Codec codec(String name) {
            return codec;
          }
        };
    return new EngineConfig.Builder()
        .shardId(config.getShardId())
        .threadPool(config.getThreadPool())
        .indexSettings(config.getIndexSettings())
        .warmer(config.getWarmer())
        .store(config.getStore())
        .mergePolicy(config.getMergePolicy())
        .analyzer(config.getAnalyzer())
        .similarity(config.getSimilarity())
        .eventListener(config.getEventListener())
        .queryCache(config.getQueryCache())
        .queryCachingPolicy(config.getQueryCachingPolicy())
        .translogConfig(config.getTranslogConfig())
        .flushMergesAfter(config.getFlushMergesAfter())
        .externalRefreshListener(config.getExternalRefreshListener())
        .internalRefreshListener(config.getInternalRefreshListener())
        .indexSort(config.getIndexSort())
        .circuitBreakerService(config.getCircuitBreakerService())
        .globalCheckpointSupplier(config.getGlobalCheckpointSupplier())
        .primaryTermSupplier(config.getPrimaryTermSupplier())
        .tombstoneDocSupplier(config.getTombstoneDocSupplier())
        .startedPrimarySupplier(config.getStartedPrimarySupplier())
        .translogFactory(config.getTranslogFactory())
        .leafSorter(config.getLeafSorter())
        .retentionLeasesSupplier(config.retentionLeasesSupplier())
        .translogDeletionPolicyFactory(config.getCustomTranslogDeletionPolicyFactory())
        .readOnlyReplica(config.isReadOnlyReplica())
        .codecService(codecs)
        .build();
  }
}
