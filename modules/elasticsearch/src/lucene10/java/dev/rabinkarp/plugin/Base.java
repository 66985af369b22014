package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import java.io.IOException;
import java.util.Map;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.IndexType;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.query.LeafQueryBuilder;

/** The superclasses that differ between major versions, for Elasticsearch 9. */
final class Base {
  private Base() {}

  /** Declared without doc values: ours are in no layout that the engine could read. */
  abstract static class FieldType extends MappedFieldType {
    FieldType(String name, Map<String, String> meta) {
      super(name, IndexType.terms(true, false), false, meta);
    }

    @Override
    public TextSearchInfo getTextSearchInfo() {
      return TextSearchInfo.SIMPLE_MATCH_ONLY;
    }
  }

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
}
