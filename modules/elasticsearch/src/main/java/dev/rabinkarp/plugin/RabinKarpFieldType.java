package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.plugin.query.StandardQueries;
import java.time.ZoneId;
import java.util.Collection;
import java.util.Map;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.elasticsearch.common.geo.ShapeRelation;
import org.elasticsearch.common.time.DateMathParser;
import org.elasticsearch.common.unit.Fuzziness;
import org.elasticsearch.index.fielddata.FieldDataContext;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.SourceValueFetcher;
import org.elasticsearch.index.mapper.ValueFetcher;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.jspecify.annotations.Nullable;

/** Hands Elasticsearch's questions about a field to {@link StandardQueries}. */
final class RabinKarpFieldType extends Base.FieldType {
  private final FieldOptions options;
  private final StandardQueries queries;

  RabinKarpFieldType(String name, FieldOptions options, Map<String, String> meta) {
    super(name, meta);
    this.options = options;
    this.queries = new StandardQueries(name);
  }

  static boolean is(@Nullable MappedFieldType type) {
    return type instanceof RabinKarpFieldType;
  }

  @Override
  public String typeName() {
    return FieldOptions.TYPE;
  }

  @Override
  public String getDefaultHighlighter() {
    return FieldOptions.TYPE;
  }

  @Override
  public ValueFetcher valueFetcher(SearchExecutionContext shard, String format) {
    Refusals.checkNoFormat(name(), format);
    return new SourceValueFetcher(name(), shard, options.nullValue()) {
      @Override
      protected @Nullable Object parseSourceValue(Object value) {
        return options.fetched(value);
      }
    };
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(FieldDataContext context) {
    throw Refusals.fieldData(name());
  }

  @Override
  public Query termQuery(Object value, SearchExecutionContext shard) {
    return queries.term(value, false);
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, SearchExecutionContext shard) {
    return queries.term(value, true);
  }

  @Override
  public Query termsQuery(Collection<?> values, SearchExecutionContext shard) {
    return queries.terms(values);
  }

  @Override
  public Query prefixQuery(
      String value, RewriteMethod method, boolean ignoreCase, SearchExecutionContext shard) {
    return queries.prefix(value, ignoreCase);
  }

  @Override
  public Query wildcardQuery(
      String value, RewriteMethod method, boolean ignoreCase, SearchExecutionContext shard) {
    return queries.wildcard(value, ignoreCase);
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, RewriteMethod method, SearchExecutionContext shard) {
    return queries.wildcard(value, false);
  }

  @Override
  public Query regexpQuery(
      String value,
      int syntaxFlags,
      int matchFlags,
      int workLimit,
      RewriteMethod method,
      SearchExecutionContext shard) {
    return queries.regexp(value, syntaxFlags, matchFlags, workLimit);
  }

  @Override
  public Query existsQuery(SearchExecutionContext shard) {
    return queries.exists();
  }

  @Override
  public Query rangeQuery(
      Object lower,
      Object upper,
      boolean includeLower,
      boolean includeUpper,
      ShapeRelation relation,
      ZoneId zone,
      DateMathParser parser,
      SearchExecutionContext shard) {
    return queries.range();
  }

  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness fuzziness,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      SearchExecutionContext shard,
      RewriteMethod method) {
    return queries.fuzzy();
  }
}
