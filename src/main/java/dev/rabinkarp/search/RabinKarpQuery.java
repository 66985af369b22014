package dev.rabinkarp.search;

import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.search.internal.Cancellation;
import dev.rabinkarp.search.internal.fuzzy.Expansions;
import dev.rabinkarp.search.internal.fuzzy.FuzzyPattern;
import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.PatternLimits;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.ValueAutomata;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.range.RangePattern;
import dev.rabinkarp.search.internal.regexp.RegexpPattern;
import dev.rabinkarp.search.internal.set.LiteralSet;
import dev.rabinkarp.search.internal.set.SetPattern;
import dev.rabinkarp.search.internal.wildcard.WildcardPattern;
import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.jspecify.annotations.Nullable;

/**
 * Matches the documents in which a value of a field contains a string, exactly as {@link
 * String#contains} would say. The field must have been indexed with {@link
 * dev.rabinkarp.index.RabinKarpField} or {@link dev.rabinkarp.index.RabinKarpTokenFilter}; where it
 * cannot answer, a search throws {@link IllegalStateException} rather than miss a match.
 *
 * <p>Fingerprints nominate documents and blocks, and the text decides. {@link Weight#matches} gives
 * every occurrence, overlapping ones too, with UTF-16 offsets that count one character between
 * values; an empty one is left out. Instances are immutable.
 *
 * <p>The static methods create queries for many patterns at once, and for patterns that a whole
 * value must match. All of them take the same options, and refuse what the constructor refuses.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class RabinKarpQuery extends Query implements Accountable {
  /** The most chars that a pattern may have. */
  public static final int MAX_PATTERN_LENGTH = PatternLimits.MAX_PATTERN_LENGTH;

  /** The most patterns that {@link #anyOf} and {@link #equalToAny} take. */
  public static final int MAX_PATTERNS = PatternLimits.MAX_PATTERNS;

  /** The most chars that the patterns of {@link #anyOf} or {@link #equalToAny} may have in all. */
  public static final int MAX_TOTAL_LENGTH = PatternLimits.MAX_TOTAL_LENGTH;

  /** The most {@code *} and {@code ?} that a {@link #wildcard} pattern may have. */
  public static final int MAX_WILDCARDS = PatternLimits.MAX_WILDCARDS;

  /** The most chars that a regular expression may have. */
  public static final int MAX_REGEXP_LENGTH = PatternLimits.MAX_REGEXP_LENGTH;

  /** How deeply the operators of a regular expression may nest. */
  public static final int MAX_REGEXP_DEPTH = PatternLimits.MAX_REGEXP_DEPTH;

  /**
   * The most states and transitions that the automata for a regular expression and for all its
   * parts may have together, with repeats written out.
   */
  public static final int MAX_REGEXP_SIZE = PatternLimits.MAX_REGEXP_SIZE;

  private static final long BASE_RAM_BYTES = 48;

  private final String field;
  private final QueryKind kind;
  private final boolean ignoreCase;
  final TextPattern pattern;
  final boolean scans;
  final boolean scored;
  final @Nullable SearchStatistics statistics;
  final @Nullable Function<IndexSearcher, Runnable> cancellation;

  /** Computed on first use, since a highlighter asks for it at every mark. */
  private int hashCode;

  /**
   * Creates a case-sensitive query with a constant score.
   *
   * @param field the field to search
   * @param pattern any characters, none of which is special; the empty string matches every
   *     document that has the field
   * @throws IllegalArgumentException if the pattern has an unpaired surrogate, or is longer than
   *     {@link #MAX_PATTERN_LENGTH}
   */
  public RabinKarpQuery(String field, String pattern) {
    this(field, QueryKind.CONTAINS, new LiteralPattern(pattern));
  }

  private RabinKarpQuery(String field, QueryKind kind, TextPattern pattern) {
    this(field, kind, pattern, false, false, false, null, null);
  }

  private RabinKarpQuery(
      String field,
      QueryKind kind,
      TextPattern pattern,
      boolean ignoreCase,
      boolean scans,
      boolean scored,
      @Nullable SearchStatistics statistics,
      @Nullable Function<IndexSearcher, Runnable> cancellation) {
    this.field = Objects.requireNonNull(field, "field must not be null");
    this.kind = kind;
    this.pattern = pattern;
    this.ignoreCase = ignoreCase;
    this.scans = scans;
    this.scored = scored;
    this.statistics = statistics;
    this.cancellation = cancellation;
  }

  /**
   * Matches values that contain any of many strings. No clause limit applies, and a text is read
   * once for all of them. {@link org.apache.lucene.search.MatchesIterator#getQuery} gives, for each
   * occurrence, a query whose {@link #getPattern} is the string that occurred.
   *
   * @param field the field to search
   * @param patterns literal strings; order and duplicates do not matter, and none matches nothing
   * @return the query
   * @throws IllegalArgumentException past {@link #MAX_PATTERNS} or {@link #MAX_TOTAL_LENGTH}
   */
  public static RabinKarpQuery anyOf(String field, Collection<String> patterns) {
    return new RabinKarpQuery(
        field, QueryKind.ANY_OF, new SetPattern(LiteralSet.of(patterns), false));
  }

  /**
   * Matches values that equal any of many strings, as {@link
   * org.apache.lucene.search.TermInSetQuery} does on a keyword field. Matches name the string as
   * those of {@link #anyOf} do.
   *
   * @param field the field to search
   * @param values literal strings
   * @return the query
   * @throws IllegalArgumentException past {@link #MAX_PATTERNS} or {@link #MAX_TOTAL_LENGTH}
   */
  public static RabinKarpQuery equalToAny(String field, Collection<String> values) {
    return new RabinKarpQuery(
        field, QueryKind.EQUAL_TO_ANY, new SetPattern(LiteralSet.of(values), true));
  }

  /**
   * Matches values that equal a string, as {@link org.apache.lucene.search.TermQuery} does on a
   * keyword field.
   *
   * @param field the field to search
   * @param value a literal string
   * @return the query
   * @throws IllegalArgumentException if the constructor would refuse the string
   */
  public static RabinKarpQuery equalTo(String field, String value) {
    return new RabinKarpQuery(field, QueryKind.EQUAL_TO, WildcardPattern.equalTo(value));
  }

  /**
   * Matches values that start with a string, as {@link org.apache.lucene.search.PrefixQuery} does
   * on a keyword field.
   *
   * @param field the field to search
   * @param prefix a literal string
   * @return the query
   * @throws IllegalArgumentException if the constructor would refuse the string
   */
  public static RabinKarpQuery prefix(String field, String prefix) {
    return new RabinKarpQuery(field, QueryKind.PREFIX, WildcardPattern.prefix(prefix));
  }

  /**
   * Matches values that end with a string.
   *
   * @param field the field to search
   * @param suffix a literal string
   * @return the query
   * @throws IllegalArgumentException if the constructor would refuse the string
   */
  public static RabinKarpQuery suffix(String field, String suffix) {
    return new RabinKarpQuery(field, QueryKind.SUFFIX, WildcardPattern.suffix(suffix));
  }

  /**
   * Matches whole values as {@link org.apache.lucene.search.WildcardQuery} does on a keyword field.
   * {@link Weight#matches} gives the pattern's literal parts.
   *
   * @param field the field to search
   * @param pattern {@code *} stands for any string, {@code ?} for any code point, and {@code \}
   *     makes the next character literal
   * @return the query
   * @throws IllegalArgumentException past {@link #MAX_WILDCARDS}
   */
  public static RabinKarpQuery wildcard(String field, String pattern) {
    return new RabinKarpQuery(field, QueryKind.WILDCARD, WildcardPattern.parse(pattern));
  }

  /**
   * Matches whole values as {@link org.apache.lucene.search.RegexpQuery} does on a keyword field.
   * {@link Weight#matches} gives what the expression matches without a leading or trailing {@code
   * .*}.
   *
   * @param field the field to search
   * @param regexp an expression in the syntax of {@link RegExp}, with {@link RegExp#ALL}
   * @return the query
   * @throws IllegalArgumentException if the expression is invalid or too complex
   */
  public static RabinKarpQuery regexp(String field, String regexp) {
    return regexp(field, regexp, RegExp.ALL, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
  }

  /**
   * Like {@link #regexp(String, String)}, with a choice of syntax and of the effort to spend.
   *
   * @param field the field to search
   * @param regexp an expression in the syntax of {@link RegExp}
   * @param syntaxFlags the optional operators to enable, such as {@link RegExp#INTERVAL}
   * @param determinizeWorkLimit as for {@link Operations#determinize}; {@link #MAX_REGEXP_SIZE}
   *     applies however high this is
   * @return the query
   * @throws IllegalArgumentException if the expression is invalid or too complex
   */
  public static RabinKarpQuery regexp(
      String field, String regexp, int syntaxFlags, int determinizeWorkLimit) {
    return new RabinKarpQuery(
        field,
        QueryKind.REGEXP,
        new RegexpPattern(regexp, syntaxFlags, determinizeWorkLimit, false));
  }

  /**
   * Matches values between two bounds, as {@link org.apache.lucene.search.TermRangeQuery} does on a
   * keyword field: in the order of code points. What the bounds start with in common selects the
   * candidates. {@link #ignoringCase} folds the bounds and the values.
   *
   * @param field the field to search
   * @param lower the lower bound, or null for none
   * @param upper the upper bound, or null for none
   * @param includeLower whether {@code lower} itself matches
   * @param includeUpper whether {@code upper} itself matches
   * @return the query
   * @throws IllegalArgumentException if the constructor would refuse a bound as a pattern
   */
  public static RabinKarpQuery range(
      String field,
      @Nullable String lower,
      @Nullable String upper,
      boolean includeLower,
      boolean includeUpper) {
    return new RabinKarpQuery(
        field, QueryKind.RANGE, RangePattern.of(lower, upper, includeLower, includeUpper));
  }

  /**
   * Matches every value that a few edits make of a string. An edit inserts, deletes or replaces a
   * code point, or swaps two neighbors.
   *
   * @param field the field to search
   * @param value a literal string
   * @param maxEdits 0, 1 or 2
   * @return the query
   * @throws IllegalArgumentException if {@code maxEdits} is another number
   */
  public static RabinKarpQuery fuzzy(String field, String value, int maxEdits) {
    return fuzzy(field, value, maxEdits, 0, Integer.MAX_VALUE, true);
  }

  /**
   * Matches the documents that {@link org.apache.lucene.search.FuzzyQuery} does on a keyword field,
   * given the same arguments. Their scores do not depend on the edits.
   *
   * @param field the field to search
   * @param value a literal string
   * @param maxEdits 0, 1 or 2
   * @param prefixLength how many code points at the start must not be edited
   * @param maxExpansions how many distinct values may match, the most similar in the reader first;
   *     {@link Integer#MAX_VALUE} for all
   * @param transpositions whether swapping two neighbors is one edit
   * @return the query
   * @throws IllegalArgumentException if a number is out of range
   */
  public static RabinKarpQuery fuzzy(
      String field,
      String value,
      int maxEdits,
      int prefixLength,
      int maxExpansions,
      boolean transpositions) {
    FuzzyPattern.Options options =
        new FuzzyPattern.Options(maxEdits, prefixLength, maxExpansions, transpositions);
    return new RabinKarpQuery(field, QueryKind.FUZZY, new FuzzyPattern(value, options));
  }

  /**
   * Compares under Unicode simple case folding, one code point at a time: {@code ß} matches {@code
   * ẞ} but not {@code SS}. Any index can answer this.
   *
   * @return a copy that ignores case
   * @throws IllegalArgumentException if that makes a regular expression too complex
   */
  public RabinKarpQuery ignoringCase() {
    return new RabinKarpQuery(
        field, kind, pattern.ignoringCase(), true, scans, scored, statistics, cancellation);
  }

  /** Returns the query for one string of a set. */
  RabinKarpQuery forMember(TextPattern member) {
    QueryKind single = kind == QueryKind.ANY_OF ? QueryKind.CONTAINS : QueryKind.EQUAL_TO;
    return new RabinKarpQuery(
        field, single, member, ignoreCase, scans, scored, statistics, cancellation);
  }

  /**
   * Ranks by the number of occurrences, saturating and normalised by the text's length as in BM25:
   * {@code boost * freq / (freq + 1.2 * (0.25 + 0.75 * length / averageLength))}. Where scores are
   * needed, every occurrence is then verified rather than the first.
   *
   * @return a copy that scores
   */
  public RabinKarpQuery scored() {
    return new RabinKarpQuery(
        field, kind, pattern, ignoreCase, scans, true, statistics, cancellation);
  }

  /**
   * Reads every document's text instead of asking the fingerprints: the same answer by brute force,
   * to check an index against.
   *
   * @return a copy that scans
   */
  public RabinKarpQuery withoutFingerprints() {
    return new RabinKarpQuery(
        field, kind, pattern, ignoreCase, true, scored, statistics, cancellation);
  }

  /**
   * Counts candidates, verified bytes and matches. Such a query is never cached.
   *
   * @param statistics what to add the counts to
   * @return a copy that counts its work
   */
  public RabinKarpQuery withStatistics(SearchStatistics statistics) {
    return new RabinKarpQuery(
        field,
        kind,
        pattern,
        ignoreCase,
        scans,
        scored,
        Objects.requireNonNull(statistics),
        cancellation);
  }

  /**
   * Lets a host that does not use {@link IndexSearcher#setTimeout} stop long work. The function is
   * applied once for each search. The check that it returns takes the place of the searcher's
   * time-out: it is run on the searching threads after about every 64 KB of text, and stops the
   * search by throwing.
   *
   * @param checkFor gives the check for a searcher. It is no part of {@link #equals}, and caches
   *     keep queries, so it should hold on to nothing of a single search.
   * @return a copy that runs the check
   */
  public RabinKarpQuery withCancellation(Function<IndexSearcher, Runnable> checkFor) {
    return new RabinKarpQuery(
        field,
        kind,
        pattern,
        ignoreCase,
        scans,
        scored,
        statistics,
        Objects.requireNonNull(checkFor));
  }

  /** {@return the field that this query searches} */
  public String getField() {
    return field;
  }

  /**
   * {@return the pattern as it was given, or null for a set of patterns and for a {@link #range}}
   */
  public @Nullable String getPattern() {
    return pattern.source();
  }

  /**
   * {@return the patterns as they were given} Those of {@link #anyOf} and {@link #equalToAny} come
   * once each, in no particular order, and are copied on each call. Those of a {@link #range} are
   * the bounds that it has.
   */
  public List<String> getPatterns() {
    return pattern.sources();
  }

  /** {@return what this query asks of a value} */
  public QueryKind getKind() {
    return kind;
  }

  /** {@return whether this query compares under case folding, as {@link #ignoringCase} makes it} */
  public boolean isIgnoringCase() {
    return ignoreCase;
  }

  /** Turns a {@link #fuzzy} query with a limit on its expansions into an {@link #equalToAny}. */
  @Override
  public Query rewrite(IndexSearcher searcher) throws IOException {
    if (!(pattern instanceof FuzzyPattern fuzzy && fuzzy.limitsExpansions())) {
      return this;
    }
    Cancellation stop = Cancellation.of(searcher, cancellation).withoutTimeout();
    List<String> values = Expansions.of(fuzzy, planner(), searcher.getIndexReader(), field, stop);
    TextPattern set = new SetPattern(LiteralSet.of(values), true);
    return new RabinKarpQuery(
        field,
        QueryKind.EQUAL_TO_ANY,
        ignoreCase ? set.ignoringCase() : set,
        ignoreCase,
        scans,
        scored,
        statistics,
        cancellation);
  }

  /** Returns a planner for one search. */
  Planner planner() {
    return scans ? layout -> new ScanPlan(layout, false) : pattern.planner();
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost)
      throws IOException {
    return new RabinKarpWeight((RabinKarpQuery) rewrite(searcher), searcher, scoreMode, boost);
  }

  /**
   * Offers {@link QueryVisitor#consumeTermsMatching} an automaton for the whole values that match,
   * where that is sure to be small. Any other query is a {@linkplain QueryVisitor#visitLeaf leaf}.
   */
  @Override
  public void visit(QueryVisitor visitor) {
    if (!visitor.acceptField(field)) {
      return;
    }
    Supplier<Automaton> values = pattern.values();
    if (values == null) {
      visitor.visitLeaf(this);
    } else {
      visitor.consumeTermsMatching(this, field, () -> ValueAutomata.compile(values.get()));
    }
  }

  /**
   * {@return the bytes that this query holds} The first answer stands, as caches require: what a
   * later search has to build beyond it is held only while searches use it.
   */
  @Override
  public long ramBytesUsed() {
    return BASE_RAM_BYTES + RamUsageEstimator.sizeOf(field) + pattern.ramBytesUsed();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RabinKarpQuery that
        && field.equals(that.field)
        && pattern.equals(that.pattern)
        && scans == that.scans
        && scored == that.scored
        && Objects.equals(statistics, that.statistics);
  }

  @Override
  public int hashCode() {
    int hash = hashCode;
    if (hash == 0) {
      hash = Objects.hash(classHash(), field, pattern, scans, scored);
      hashCode = hash;
    }
    return hash;
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return (field.equals(defaultField) ? "" : field + ":")
        + pattern
        + (scored ? ".scored()" : "")
        + (scans ? ".withoutFingerprints()" : "");
  }
}
