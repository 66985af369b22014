package dev.rabinkarp.plugin;

import java.io.IOException;
import java.util.Map;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.index.mapper.FieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.query.AbstractQueryBuilder;

/** The superclasses that differ between major versions, for Elasticsearch 8. */
final class Base {
  private Base() {}

  /** Declared without doc values: ours are in no layout that the engine could read. */
  abstract static class FieldType extends MappedFieldType {
    FieldType(String name, Map<String, String> meta) {
      super(name, true, false, false, TextSearchInfo.SIMPLE_MATCH_ONLY, meta);
    }
  }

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
}
