package dev.rabinkarp.search;

import java.util.Objects;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Matches the documents in which a value of a field contains a string, exactly as {@link
 * String#contains} would say. The field must have been indexed with {@link
 * dev.rabinkarp.index.RabinKarpField} or {@link dev.rabinkarp.index.RabinKarpTokenFilter}; where it
 * cannot answer, a search throws {@link IllegalStateException} rather than miss a match.
 *
 * <p>Fingerprints nominate documents and blocks, and the text decides. {@link Weight#matches} gives
 * every occurrence, overlapping ones too, with UTF-16 offsets that count one character between
 * values. Instances are immutable.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class RabinKarpQuery extends Query implements Accountable {
  /** The most chars that a pattern may have. */
  public static final int MAX_PATTERN_LENGTH = 10_000_000;

  private static final long BASE_RAM_BYTES = 32;

  private final String field;
  final TextPattern pattern;
  final boolean scans;
  final @Nullable SearchStatistics statistics;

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
    this(field, new LiteralPattern(pattern), false, null);
  }

  private RabinKarpQuery(
      String field, TextPattern pattern, boolean scans, @Nullable SearchStatistics statistics) {
    this.field = Objects.requireNonNull(field, "field must not be null");
    this.pattern = pattern;
    this.scans = scans;
    this.statistics = statistics;
  }

  /**
   * Compares under Unicode simple case folding, one code point at a time: {@code ß} matches {@code
   * ẞ} but not {@code SS}. Any index can answer this.
   *
   * @return a copy that ignores case
   */
  public RabinKarpQuery ignoringCase() {
    return new RabinKarpQuery(field, pattern.ignoringCase(), scans, statistics);
  }

  /**
   * Reads every document's text instead of asking the fingerprints: the same answer by brute force,
   * to check an index against.
   *
   * @return a copy that scans
   */
  public RabinKarpQuery withoutFingerprints() {
    return new RabinKarpQuery(field, pattern, true, statistics);
  }

  /**
   * Counts candidates, verified bytes and matches. Such a query is never cached.
   *
   * @param statistics what to add the counts to
   * @return a copy that counts its work
   */
  public RabinKarpQuery withStatistics(SearchStatistics statistics) {
    return new RabinKarpQuery(field, pattern, scans, Objects.requireNonNull(statistics));
  }

  /** {@return the field that this query searches} */
  public String getField() {
    return field;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new RabinKarpWeight(this, scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.visitLeaf(this);
    }
  }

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
        && Objects.equals(statistics, that.statistics);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, pattern, scans);
  }

  @Override
  public String toString(@Nullable String defaultField) {
    return (field.equals(defaultField) ? "" : field + ":")
        + pattern
        + (scans ? ".withoutFingerprints()" : "");
  }
}
