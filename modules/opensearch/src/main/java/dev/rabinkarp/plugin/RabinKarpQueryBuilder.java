package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.query.RequestQuery;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.opensearch.core.common.io.stream.StreamInput;
import org.opensearch.core.common.io.stream.StreamOutput;
import org.opensearch.core.xcontent.XContentBuilder;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.query.AbstractQueryBuilder;
import org.opensearch.index.query.QueryShardContext;

/** A {@link RequestQuery} in OpenSearch's query tree. */
final class RabinKarpQueryBuilder extends AbstractQueryBuilder<RabinKarpQueryBuilder> {
  private final RequestQuery request;

  RabinKarpQueryBuilder(RequestQuery request) {
    this.request = request;
    boost = request.boost();
    queryName = request.label();
  }

  RabinKarpQueryBuilder(String name, StreamInput in) throws IOException {
    super(in);
    request = new RequestQuery(name, (Map<?, ?>) in.readGenericValue());
  }

  @Override
  protected void doWriteTo(StreamOutput out) throws IOException {
    out.writeGenericValue(request.toMap(boost, queryName));
  }

  @Override
  protected void doXContent(XContentBuilder builder, Params params) throws IOException {
    builder.field(request.name(), request.toMap(boost, queryName));
  }

  @Override
  protected Query doToQuery(QueryShardContext shard) {
    MappedFieldType type = shard.fieldMapper(request.field());
    return type == null
        ? new MatchNoDocsQuery("unmapped field")
        : request.toQuery(RabinKarpFieldType.optionsOf(type), type.typeName());
  }

  @Override
  public String getWriteableName() {
    return request.name();
  }

  @Override
  protected boolean doEquals(RabinKarpQueryBuilder other) {
    return request.equals(other.request);
  }

  @Override
  protected int doHashCode() {
    return request.hashCode();
  }
}
