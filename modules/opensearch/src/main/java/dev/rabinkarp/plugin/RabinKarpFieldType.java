package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.plugin.query.StandardQueries;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.geo.ShapeRelation;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.common.time.DateMathParser;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.fielddata.IndexFieldData;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.SourceValueFetcher;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.lookup.SearchLookup;

/** Hands OpenSearch's questions about a field to {@link StandardQueries}. */
final class RabinKarpFieldType extends Base.FieldType {
  private final FieldOptions options;
  private final StandardQueries queries;

  RabinKarpFieldType(String name, FieldOptions options, Map<String, String> meta) {
    super(name, meta);
    setIndexAnalyzer(Lucene.KEYWORD_ANALYZER);
    this.options = options;
    this.queries = new StandardQueries(name);
  }

  /** Goes by the name, since other plugins may wrap a field type. */
  static boolean is(@Nullable MappedFieldType type) {
    return type != null && type.typeName().equals(FieldOptions.TYPE);
  }

  @Override
  public String typeName() {
    return FieldOptions.TYPE;
  }

  @Override
  public ValueFetcher valueFetcher(
      QueryShardContext shard, @Nullable SearchLookup lookup, String format) {
    Refusals.checkNoFormat(name(), format);
    if (lookup == null) {
      // Only the engine's highlighters ask so. Their result would be replaced, and they refuse long
      // values, so they get none.
      return source -> List.of();
    }
    return new SourceValueFetcher(name(), shard, options.nullValue()) {
      @Override
      protected @Nullable Object parseSourceValue(Object value) {
        return options.fetched(value);
      }
    };
  }

  @Override
  public IndexFieldData.Builder fielddataBuilder(String index, Supplier<SearchLookup> lookup) {
    throw Refusals.fieldData(name());
  }

  @Override
  public Query termQuery(Object value, QueryShardContext shard) {
    return queries.term(value, false);
  }

  @Override
  public Query termQueryCaseInsensitive(Object value, QueryShardContext shard) {
    return queries.term(value, true);
  }

  @Override
  public Query termsQuery(List<?> values, QueryShardContext shard) {
    return queries.terms(values);
  }

  @Override
  public Query prefixQuery(
      String value, RewriteMethod method, boolean ignoreCase, QueryShardContext shard) {
    return queries.prefix(value, ignoreCase);
  }

  @Override
  public Query wildcardQuery(
      String value, RewriteMethod method, boolean ignoreCase, QueryShardContext shard) {
    return queries.wildcard(value, ignoreCase);
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, RewriteMethod method, QueryShardContext shard) {
    return queries.wildcard(value, false);
  }

  @Override
  public Query regexpQuery(
      String value,
      int syntaxFlags,
      int matchFlags,
      int workLimit,
      RewriteMethod method,
      QueryShardContext shard) {
    return queries.regexp(value, syntaxFlags, matchFlags, workLimit);
  }

  @Override
  public Query existsQuery(QueryShardContext shard) {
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
      QueryShardContext shard) {
    return queries.range();
  }

  @Override
  public Query fuzzyQuery(
      Object value,
      Fuzziness fuzziness,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      RewriteMethod method,
      QueryShardContext shard) {
    return queries.fuzzy();
  }
}
