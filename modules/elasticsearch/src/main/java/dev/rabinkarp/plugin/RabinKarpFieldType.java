package dev.rabinkarp.plugin;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.plugin.mapping.Refusals;
import dev.rabinkarp.plugin.query.StandardQueries;
import java.io.IOException;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.Query;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.CharacterRunAutomaton;
import org.elasticsearch.common.lucene.BytesRefs;
import org.elasticsearch.common.unit.Fuzziness;
import org.elasticsearch.index.analysis.AnalyzerScope;
import org.elasticsearch.index.analysis.NamedAnalyzer;
import org.elasticsearch.index.fielddata.FieldDataContext;
import org.elasticsearch.index.fielddata.IndexFieldData;
import org.elasticsearch.index.mapper.BlockLoader;
import org.elasticsearch.index.mapper.BlockSourceReader;
import org.elasticsearch.index.mapper.KeywordFieldMapper;
import org.elasticsearch.index.mapper.MappedFieldType;
import org.elasticsearch.index.mapper.SourceValueFetcher;
import org.elasticsearch.index.mapper.TextSearchInfo;
import org.elasticsearch.index.mapper.ValueFetcher;
import org.elasticsearch.index.query.SearchExecutionContext;
import org.jspecify.annotations.Nullable;

/** A field of the keyword family, whose queries come from {@link StandardQueries}. */
final class RabinKarpFieldType extends Base.FieldType {
  /** Not the engine's own instance, with which only its keyword type gets match_bool_prefix. */
  private static final NamedAnalyzer WHOLE_VALUE =
      new NamedAnalyzer("_" + FieldOptions.TYPE, AnalyzerScope.GLOBAL, new KeywordAnalyzer());

  private final FieldOptions options;
  private final StandardQueries queries;

  RabinKarpFieldType(FieldOptions options, Map<String, String> meta) {
    super(options, searchInfo(options), meta);
    this.options = options;
    this.queries = new StandardQueries(options);
  }

  private static TextSearchInfo searchInfo(FieldOptions options) {
    NamedAnalyzer analyzer =
        Objects.requireNonNullElse((NamedAnalyzer) options.normalizer(), WHOLE_VALUE);
    return new TextSearchInfo(
        TextSearchInfo.SIMPLE_MATCH_ONLY.luceneFieldType(), null, analyzer, analyzer);
  }

  /** Null for a field of another type. */
  static @Nullable FieldOptions optionsOf(@Nullable MappedFieldType type) {
    return type instanceof RabinKarpFieldType ours ? ours.options : null;
  }

  @Override
  public String familyTypeName() {
    return KeywordFieldMapper.CONTENT_TYPE;
  }

  @Override
  public boolean isSearchable() {
    return options.keepsText();
  }

  @Override
  public boolean isAggregatable() {
    return options.hasDocValues() && options.format().showsValues();
  }

  @Override
  public CollapseType collapseType() {
    return options.hasOrdinals() ? CollapseType.KEYWORD : CollapseType.NONE;
  }

  @Override
  public Object valueForDisplay(Object stored) {
    return stored instanceof BytesRef bytes ? bytes.utf8ToString() : stored;
  }

  @Override
  public BlockLoader blockLoader(BlockLoaderContext context) {
    if (!options.keepsText()) {
      return new BlockSourceReader.BytesRefsBlockLoader(
          Base.sourceFetcher(options, context), BlockSourceReader.lookupMatchingAll());
    }
    return options.hasOrdinals() ? Base.ordinalLoader(name()) : new Base.TextLoader(name());
  }

  /** Serves the terms enum API. */
  @Override
  public @Nullable TermsEnum getTerms(
      IndexReader reader, String prefix, boolean ignoreCase, @Nullable String after)
      throws IOException {
    options.checkShowsValues();
    return new KeywordFieldMapper.KeywordFieldType(name())
        .getTerms(reader, prefix, ignoreCase, after);
  }

  /** Serves ES|QL's lists of patterns. */
  @Override
  public Query automatonQuery(
      Supplier<Automaton> automaton,
      Supplier<CharacterRunAutomaton> runnable,
      RewriteMethod method,
      SearchExecutionContext shard,
      String description) {
    options.checkShowsValues();
    return new KeywordFieldMapper.KeywordFieldType(name())
        .automatonQuery(automaton, runnable, method, shard, description);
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
    options.checkFieldData();
    return options.readsOrdinals()
        ? new KeywordFieldMapper.KeywordFieldType(name()).fielddataBuilder(context)
        : (cache, breakers) -> new TextFieldData(name());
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
    return queries.wildcard(
        value, ignoreCase, normalizer -> normalizeWildcardPattern(name(), value, normalizer));
  }

  @Override
  public Query normalizedWildcardQuery(
      String value, RewriteMethod method, SearchExecutionContext shard) {
    return wildcardQuery(value, method, false, shard);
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
      SearchExecutionContext shard) {
    return queries.range(lower, upper, includeLower, includeUpper);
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
    int edits = fuzziness.asDistance(BytesRefs.toString(value));
    return queries.fuzzy(value, edits, prefixLength, maxExpansions, transpositions, method);
  }
}
