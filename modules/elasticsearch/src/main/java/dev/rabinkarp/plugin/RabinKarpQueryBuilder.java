package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.query.RequestQuery;
import java.io.IOException;
import java.util.Map;
import org.apache.lucene.search.MatchNoDocsQuery;
import org.apache.lucene.search.Query;
import org.elasticsearch.TransportVersion;
import org.elasticsearch.common.io.stream.StreamInput;
import org.elasticsearch.common.io.stream.StreamOutput;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.elasticsearch.xcontent.XContentBuilder;

/** A {@link RequestQuery} in Elasticsearch's query tree. */
final class RabinKarpQueryBuilder extends Base.QueryBuilder<RabinKarpQueryBuilder> {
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
  protected Query doToQuery(SearchExecutionContext shard) {
    MappedFieldType type = shard.getFieldType(request.field());
    return type == null
        ? new MatchNoDocsQuery("unmapped field")
        : request.toQuery(RabinKarpFieldType.optionsOf(type), type.typeName());
  }

  @Override
  public String getWriteableName() {
    return request.name();
  }

  @Override
  public TransportVersion getMinimalSupportedVersion() {
    return TransportVersion.zero();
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
