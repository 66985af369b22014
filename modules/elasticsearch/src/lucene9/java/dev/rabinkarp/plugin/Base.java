package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.lucene.index.LeafReaderContext;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexSettingProvider;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.IndexSortConfig;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.engine.InternalEngine;
import org.elasticsearch.index.fielddata.SortedBinaryDocValues;
import org.elasticsearch.index.mapper.BlockDocValuesReader;
import org.elasticsearch.index.mapper.BlockLoader;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.SourceValueFetcher;
import org.elasticsearch.index.mapper.StringFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.mapper.ValueFetcher;
import org.elasticsearch.index.query.AbstractQueryBuilder;
import org.jspecify.annotations.Nullable;

/** What differs between major versions, for Elasticsearch 8. */
final class Base {
  private Base() {}

  abstract static class MapperBuilder extends FieldMapper.Builder {
    MapperBuilder(String name) {
      super(name);
    }
  }

  abstract static class QueryBuilder<B extends QueryBuilder<B>> extends AbstractQueryBuilder<B> {
    QueryBuilder() {}

    QueryBuilder(StreamInput in) throws IOException {
      super(in);
    }
  }

  abstract static class FieldType extends StringFieldType {
    FieldType(FieldOptions options, TextSearchInfo search, Map<String, String> meta) {
      super(
          options.name(),
          options.isIndexed(),
          options.isStored(),
          options.hasOrdinals(),
          search,
          meta);
    }
  }

  abstract static class Values extends SortedBinaryDocValues {}

  abstract static class WrappingEngine extends InternalEngine {
    WrappingEngine(EngineConfig config) {
      super(config);
    }

    abstract Function<Searcher, Searcher> wrap(Function<Searcher, Searcher> wrapper);

    @Override
    public SearcherSupplier acquireSearcherSupplier(
        Function<Searcher, Searcher> wrapper, SearcherScope scope) {
      return super.acquireSearcherSupplier(wrap(wrapper), scope);
    }
  }

  static final class TextLoader extends BlockDocValuesReader.DocValuesBlockLoader {
    private final String field;

    TextLoader(String field) {
      this.field = field;
    }

    @Override
    public Builder builder(BlockFactory factory, int count) {
      return factory.bytesRefs(count);
    }

    @Override
    public AllReader reader(LeafReaderContext leaf) throws IOException {
      TextColumn column = new TextColumn(leaf, field);
      return new BlockDocValuesReader() {
        @Override
        public Block read(BlockFactory factory, Docs docs, int offset) throws IOException {
          return column.read(factory, docs, offset);
        }

        @Override
        public void read(int doc, StoredFields stored, Builder block) throws IOException {
          column.append(doc, (BytesRefBuilder) block);
        }

        @Override
        protected int docId() {
          return column.doc();
        }

        @Override
        public String toString() {
          return "TextColumn";
        }
      };
    }
  }

  static BlockLoader ordinalLoader(String field) {
    return new BlockDocValuesReader.BytesRefsFromOrdsBlockLoader(field);
  }

  static ValueFetcher sourceFetcher(
      FieldOptions options, MappedFieldType.BlockLoaderContext context) {
    return new SourceValueFetcher(context.sourcePaths(options.name()), options.nullValue()) {
      @Override
      protected @Nullable Object parseSourceValue(Object value) {
        return options.fetched(value);
      }
    };
  }

  static IndexSettingProvider settingProvider(
      BiFunction<String, @Nullable String, Settings> settings) {
    return (index, dataStream, mode, metadata, time, given, mappings) ->
        settings.apply(index, dataStream);
  }

  static IndexMetadata metadata(ClusterState state, Index index) {
    return state.metadata().getIndexSafe(index);
  }

  static boolean isSortedBy(IndexSettings index, String field) {
    return IndexSortConfig.INDEX_SORT_FIELD_SETTING.get(index.getSettings()).contains(field)
        || index.getIndexSortConfig().hasPrimarySortOnField(field);
  }

  /** Whether the index is recent enough for the ordinary engine. */
  static boolean isWritable(IndexSettings index) {
    return !index.getIndexVersionCreated().isLegacyIndexVersion();
  }

  static EngineConfig withCodecs(EngineConfig config, CodecProvider codecs) {
    return new EngineConfig(
        config.getShardId(),
        config.getThreadPool(),
        config.getThreadPoolMergeExecutorService(),
        config.getIndexSettings(),
        config.getWarmer(),
        config.getStore(),
        config.getMergePolicy(),
        config.getAnalyzer(),
        config.getSimilarity(),
        codecs,
        config.getEventListener(),
        config.getQueryCache(),
        config.getQueryCachingPolicy(),
        config.getTranslogConfig(),
        config.getFlushMergesAfter(),
        config.getExternalRefreshListener(),
        config.getInternalRefreshListener(),
        config.getIndexSort(),
        config.getCircuitBreakerService(),
        config.getGlobalCheckpointSupplier(),
        config.retentionLeasesSupplier(),
        config.getPrimaryTermSupplier(),
        config.getSnapshotCommitSupplier(),
        config.getLeafSorter(),
        config.getRelativeTimeInNanosSupplier(),
        config.getIndexCommitListener(),
        config.isPromotableToPrimary(),
        config.getMapperService());
  }
}
