package dev.rabinkarp.plugin.query;

import dev.rabinkarp.plugin.mapping.FieldOptions;
import dev.rabinkarp.search.RabinKarpQuery;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.ConstantScoreQuery;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.search.MultiTermQuery.RewriteMethod;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.search.TermRangeQuery;
import org.apache.lucene.search.TopTermsRewrite;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.automaton.RegExp;
import org.jspecify.annotations.Nullable;

/**
 * The engines' term-level queries on one field, each of which sees whole values. Lucene's own serve
 * where the order of the values finds the answer, and ours where the fingerprints do.
 */
public record StandardQueries(FieldOptions options) {
  /** Lucene makes automata of its queries' terms, and refuses those of over 1,000 bytes. */
  private static final int MAX_KEYWORD_CHARS = 300;

  /** The engines' default limit, up to which Lucene's recursive parser is safe. */
  private static final int MAX_PARSED_REGEXP_CHARS = 1000;

  public Query term(Object value, boolean ignoreCase) {
    String text = searched(value);
    return !ignoreCase && isKeyword(text)
        ? new ConstantScoreQuery(new TermQuery(new Term(field(), text)))
        : build(() -> RabinKarpQuery.equalTo(field(), text), ignoreCase);
  }

  public Query terms(Collection<?> values) {
    List<String> texts = values.stream().map(this::searched).toList();
    return options.format().hasKeywords() && texts.stream().allMatch(this::isKeyword)
        ? new TermInSetQuery(field(), texts.stream().map(BytesRef::new).toList())
        : build(() -> RabinKarpQuery.equalToAny(field(), texts), false);
  }

  public Query prefix(String prefix, boolean ignoreCase) {
    String text = searched(prefix);
    return !ignoreCase && isKeyword(text)
        ? new PrefixQuery(new Term(field(), text))
        : build(() -> RabinKarpQuery.prefix(field(), text), ignoreCase);
  }

  /**
   * Matches a wildcard pattern.
   *
   * @param normalize the engine's way to normalize the literal parts
   */
  public Query wildcard(String pattern, boolean ignoreCase, Function<Analyzer, String> normalize) {
    options.checkSearchable();
    Analyzer normalizer = options.normalizer();
    String text = normalizer == null ? pattern : normalize.apply(normalizer);
    return build(() -> RabinKarpQuery.wildcard(field(), text), ignoreCase);
  }

  /** The only match flags that the engines set are those for {@code case_insensitive}. */
  public Query regexp(String pattern, int syntaxFlags, int matchFlags, int workLimit) {
    String text = searched(pattern);
    Query query =
        build(() -> RabinKarpQuery.regexp(field(), text, syntaxFlags, workLimit), matchFlags != 0);
    if (query instanceof RefusedQuery && text.length() <= MAX_PARSED_REGEXP_CHARS) {
      // A syntax error is thrown at once, as a keyword field throws it.
      var unused = new RegExp(text, syntaxFlags);
    }
    return query;
  }

  public Query exists() {
    options.checkSearchable();
    return options.hasDocValues() ? new FieldExistsQuery(field()) : new RabinKarpQuery(field(), "");
  }

  public Query range(
      @Nullable Object lower, @Nullable Object upper, boolean withLower, boolean withUpper) {
    options.checkSearchable();
    String from = lower == null ? null : searched(lower);
    String to = upper == null ? null : searched(upper);
    return isKeyword(from) && isKeyword(to)
        ? TermRangeQuery.newStringRange(field(), from, to, withLower, withUpper)
        : build(() -> RabinKarpQuery.range(field(), from, to, withLower, withUpper), false);
  }

  /**
   * Matches similar values.
   *
   * @param method the request's {@code rewrite}, which decides how many values count
   */
  public Query fuzzy(
      Object value,
      int edits,
      int prefixLength,
      int maxExpansions,
      boolean transpositions,
      @Nullable RewriteMethod method) {
    String text = searched(value);
    RewriteMethod rewrite =
        method != null ? method : FuzzyQuery.defaultRewriteMethod(maxExpansions);
    if (isKeyword(text)) {
      Term term = new Term(field(), text);
      return new FuzzyQuery(term, edits, prefixLength, maxExpansions, transpositions, rewrite);
    }
    int best = rewrite instanceof TopTermsRewrite<?> top ? top.getSize() : Integer.MAX_VALUE;
    return build(
        () -> RabinKarpQuery.fuzzy(field(), text, edits, prefixLength, best, transpositions),
        false);
  }

  private String field() {
    return options.name();
  }

  private String searched(Object value) {
    options.checkSearchable();
    return options.searched(value);
  }

  private boolean isKeyword(@Nullable String text) {
    return options.format().hasKeywords() && (text == null || text.length() <= MAX_KEYWORD_CHARS);
  }

  private static Query build(Supplier<RabinKarpQuery> query, boolean ignoreCase) {
    try {
      return ignoreCase ? query.get().ignoringCase() : query.get();
    } catch (IllegalArgumentException e) {
      return new RefusedQuery(e);
    }
  }
}
