package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import java.io.IOException;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.ReferenceManager;
import org.elasticsearch.cluster.ClusterState;
import org.elasticsearch.cluster.metadata.IndexMetadata;
import org.elasticsearch.cluster.metadata.IndexMetadataVerifier;
import org.elasticsearch.common.breaker.CircuitBreaker;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.lucene.index.ElasticsearchDirectoryReader;
import org.elasticsearch.common.settings.Settings;
import org.elasticsearch.core.CheckedFunction;
import org.elasticsearch.index.Index;
import org.elasticsearch.index.IndexSettingProvider;
import org.elasticsearch.index.IndexSettings;
import org.elasticsearch.index.IndexVersions;
import org.elasticsearch.index.codec.CodecProvider;
import org.elasticsearch.index.engine.EngineConfig;
import org.elasticsearch.index.engine.InternalEngine;
import org.elasticsearch.index.fielddata.SortedBinaryDocValues;
import org.elasticsearch.index.mapper.BlockLoader;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.IndexType;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.SourceValueFetcher;
import org.elasticsearch.index.mapper.StringFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.mapper.ValueFetcher;
import org.elasticsearch.index.mapper.blockloader.docvalues.BlockDocValuesReader;
import org.elasticsearch.index.mapper.blockloader.docvalues.BytesRefsFromOrdsBlockLoader;
import org.elasticsearch.index.query.LeafQueryBuilder;
import org.jspecify.annotations.Nullable;

/** What differs between major versions, for Elasticsearch 9. */
final class Base {
  private Base() {}

  abstract static class MapperBuilder extends FieldMapper.Builder {
    MapperBuilder(String name) {
      super(name);
    }

    @Override
    public String contentType() {
      return FieldOptions.TYPE;
    }
  }

  abstract static class QueryBuilder<B extends QueryBuilder<B>> extends LeafQueryBuilder<B> {
    QueryBuilder() {}

    QueryBuilder(StreamInput in) throws IOException {
      super(in);
    }
  }

  abstract static class FieldType extends StringFieldType {
    FieldType(FieldOptions options, TextSearchInfo search, Map<String, String> meta) {
      super(
          options.name(),
          IndexType.terms(options.isIndexed(), options.hasOrdinals()),
          options.isStored(),
          search,
          meta);
    }
  }

  abstract static class Values extends SortedBinaryDocValues {
    Values() {
      super(null);
    }
  }

  abstract static class WrappingEngine extends InternalEngine {
    WrappingEngine(EngineConfig config) {
      super(config);
    }

    abstract Function<Searcher, Searcher> wrap(Function<Searcher, Searcher> wrapper);

    @Override
    protected SearcherSupplier acquireSearcherSupplier(
        Function<Searcher, Searcher> wrapper,
        SearcherScope scope,
        CheckedFunction<DirectoryReader, DirectoryReader, IOException> external,
        ReferenceManager<ElasticsearchDirectoryReader> readers) {
      return super.acquireSearcherSupplier(wrap(wrapper), scope, external, readers);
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
    public ColumnAtATimeReader reader(CircuitBreaker breaker, LeafReaderContext leaf)
        throws IOException {
      TextColumn column = new TextColumn(leaf, field);
      return new BlockDocValuesReader(breaker) {
        @Override
        public Block read(BlockFactory factory, Docs docs, int offset, boolean withoutNulls)
            throws IOException {
          return column.read(factory, docs, offset);
        }

        @Override
        public void close() {}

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
    return new BytesRefsFromOrdsBlockLoader(
        field, MappedFieldType.BlockLoaderContext.DEFAULT_ORDINALS_BYTE_SIZE);
  }

  static ValueFetcher sourceFetcher(
      FieldOptions options, MappedFieldType.BlockLoaderContext context) {
    return new SourceValueFetcher(
        context.sourcePaths(options.name()),
        options.nullValue(),
        context.indexSettings().getIgnoredSourceFormat()) {
      @Override
      protected @Nullable Object parseSourceValue(Object value) {
        return options.fetched(value);
      }
    };
  }

  static IndexSettingProvider settingProvider(
      BiFunction<String, @Nullable String, Settings> settings) {
    return (index, dataStream, mode, metadata, time, given, mappings, version, added) ->
        added.put(settings.apply(index, dataStream));
  }

  static IndexMetadata metadata(ClusterState state, Index index) {
    return state.metadata().indexMetadata(index);
  }

  static boolean isSortedBy(IndexSettings index, String field) {
    return index.getIndexSortConfig().hasSortOnField(field);
  }

  /** Whether the index is recent enough for the ordinary engine. */
  static boolean isWritable(IndexSettings index) {
    return IndexMetadataVerifier.isFullySupportedVersion(
        index.getIndexMetadata(), IndexVersions.MINIMUM_COMPATIBLE);
  }

  static EngineConfig withCodecs(EngineConfig config, CodecProvider codecs) {
    return EngineConfig.builder(config).codecProvider(codecs).build();
  }
}
