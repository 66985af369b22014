package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.plugin.query.StandardQueries;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.jspecify.annotations.Nullable;
import org.opensearch.common.lucene.BytesRefs;
import org.opensearch.common.lucene.Lucene;
import org.opensearch.common.unit.Fuzziness;
import org.opensearch.index.analysis.NamedAnalyzer;
import org.opensearch.index.fielddata.IndexFieldData;
import org.opensearch.index.fielddata.plain.SortedSetOrdinalsIndexFieldData;
import org.opensearch.index.mapper.KeywordFieldMapper;
import org.opensearch.index.mapper.MappedFieldType;
import org.opensearch.index.mapper.SourceValueFetcher;
import org.opensearch.index.mapper.ValueFetcher;
import org.opensearch.index.query.QueryShardContext;
import org.opensearch.search.aggregations.support.CoreValuesSourceType;
import org.opensearch.search.lookup.SearchLookup;

/** A keyword field to OpenSearch, whose queries come from {@link StandardQueries}. */
final class RabinKarpFieldType extends Base.FieldType {
  private final FieldOptions options;
  private final StandardQueries queries;
  private final Map<String, String> meta;

  RabinKarpFieldType(FieldOptions options, Map<String, String> meta) {
    super(
        options.name(),
        luceneType(options),
        Objects.requireNonNullElse((NamedAnalyzer) options.normalizer(), Lucene.KEYWORD_ANALYZER),
        new KeywordFieldMapper.Builder(options.name()).docValues(options.hasOrdinals()));
    this.meta = meta;
    this.options = options;
    this.queries = new StandardQueries(options);
  }

  private static FieldType luceneType(FieldOptions options) {
    FieldType type = new FieldType(KeywordFieldMapper.Defaults.FIELD_TYPE);
    type.setIndexOptions(options.isIndexed() ? IndexOptions.DOCS : IndexOptions.NONE);
    type.setStored(options.isStored());
    return type;
  }

  /** Null for a field of another type. */
  static @Nullable FieldOptions optionsOf(@Nullable MappedFieldType type) {
    return type != null && Base.unwrap(type) instanceof RabinKarpFieldType ours
        ? ours.options
        : null;
  }

  @Override
  public Map<String, String> meta() {
    return meta;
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
    options.checkFieldData();
    return options.readsOrdinals()
        ? new SortedSetOrdinalsIndexFieldData.Builder(name(), CoreValuesSourceType.BYTES)
        : (cache, breakers) -> new TextFieldData(name());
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
    return queries.wildcard(
        value, ignoreCase, normalizer -> normalizeWildcardPattern(name(), value, normalizer));
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, RewriteMethod method, QueryShardContext shard) {
    return wildcardQuery(value, method, false, shard);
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
      QueryShardContext shard) {
    return queries.range(lower, upper, includeLower, includeUpper);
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
    int edits = fuzziness.asDistance(BytesRefs.toString(value));
    return queries.fuzzy(value, edits, prefixLength, maxExpansions, transpositions, method);
  }
}
