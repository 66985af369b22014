package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.shared.GivenText;
import dev.rabinkarp.repeats.internal.shared.SharedPassageWeight;
import dev.rabinkarp.repeats.internal.shared.Strategy;
import dev.rabinkarp.search.internal.Cancellation;
import java.util.Objects;
import java.util.function.Function;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.QueryVisitor;
import org.apache.lucene.search.ScoreMode;
import org.apache.lucene.search.Weight;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * Matches the documents that share a passage of {@code k} or more characters with a given text. The
 * field must have been indexed with {@link dev.rabinkarp.index.RabinKarpField} or {@link
 * dev.rabinkarp.index.RabinKarpTokenFilter}; where it cannot answer, a search throws {@link
 * IllegalStateException} rather than miss a match.
 *
 * <p>A document's score is the number of its code points that lie in such passages, so it does not
 * depend on other documents or shards. {@link Weight#matches} gives the stretches that those
 * characters form, in UTF-16 offsets that count one character between values. Case matters, and no
 * passage crosses from one value to the next.
 *
 * <p>The answer is exact for every k. Fingerprints nominate the blocks to verify; where k is too
 * small for them to help, the query reads the whole field. The first search that meets a likely
 * match builds tables of about 80 bytes for each character of the text, which later ones reuse.
 * Instances are immutable.
 */
@SuppressWarnings("exports") // users need not have JSpecify
public final class SharedPassageQuery extends Query implements Accountable {
  /** The most chars that a text may have. */
  public static final int MAX_TEXT_LENGTH = GivenText.MAX_LENGTH;

  private static final long BASE_RAM_BYTES = 256;
  private static final int SHOWN_CHARACTERS = 60;

  private final String field;
  private final GivenText text;
  private final Strategy strategy;
  private final @Nullable Function<IndexSearcher, Runnable> cancellation;

  /**
   * Creates the query.
   *
   * @param field the field to search
   * @param text the text; unpaired surrogates become U+FFFD, as in documents. One of fewer than
   *     {@code k} characters matches nothing
   * @param k the least length of a passage, in code points
   * @throws IllegalArgumentException if k is less than 1, or the text is longer than {@link
   *     #MAX_TEXT_LENGTH}
   */
  public SharedPassageQuery(String field, String text, int k) {
    this(field, new GivenText(text, k), Strategy.CHEAPEST, null);
  }

  SharedPassageQuery(
      String field,
      GivenText text,
      Strategy strategy,
      @Nullable Function<IndexSearcher, Runnable> cancellation) {
    if (text.k < 1) {
      throw new IllegalArgumentException(
          "k, the least length of a passage, must be 1 or more, not " + text.k);
    }
    this.field = Objects.requireNonNull(field, "field must not be null");
    this.text = text;
    this.strategy = strategy;
    this.cancellation = cancellation;
  }

  /**
   * Reads every document's text instead of asking the fingerprints: the same answer by brute force,
   * to check an index against.
   *
   * @return a copy that scans
   */
  public SharedPassageQuery withoutFingerprints() {
    return new SharedPassageQuery(field, text, Strategy.SCAN, cancellation);
  }

  /**
   * Lets a host that does not use {@link IndexSearcher#setTimeout} stop long work, as {@link
   * dev.rabinkarp.search.RabinKarpQuery#withCancellation} does.
   *
   * @param checkFor gives for a searcher a check that stops the search by throwing; it is no part
   *     of {@link #equals}
   * @return a copy that runs the check
   */
  public SharedPassageQuery withCancellation(Function<IndexSearcher, Runnable> checkFor) {
    return new SharedPassageQuery(field, text, strategy, Objects.requireNonNull(checkFor));
  }

  /** {@return the field that this query searches} */
  public String getField() {
    return field;
  }

  /** {@return the text whose passages it looks for} */
  public String getText() {
    return text.string;
  }

  /** {@return k, the least length of a passage in code points} */
  public int getMinLength() {
    return text.k;
  }

  @Override
  public Weight createWeight(IndexSearcher searcher, ScoreMode scoreMode, float boost) {
    return new SharedPassageWeight(
        this, field, text, strategy, Cancellation.of(searcher, cancellation), scoreMode, boost);
  }

  @Override
  public void visit(QueryVisitor visitor) {
    if (visitor.acceptField(field)) {
      visitor.visitLeaf(this);
    }
  }

  /**
   * {@return the bytes that this query holds} The first answer stands, as caches require: what a
   * later search has to build is held only while searches use it.
   */
  @Override
  public long ramBytesUsed() {
    return BASE_RAM_BYTES + RamUsageEstimator.sizeOf(field) + text.ramBytesUsed();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SharedPassageQuery that
        && text.k == that.text.k
        && strategy == that.strategy
        && field.equals(that.field)
        && text.string.equals(that.text.string);
  }

  @Override
  public int hashCode() {
    return Objects.hash(classHash(), field, text.string, text.k, strategy.name());
  }

  /** Shows only the start of a long text. */
  @Override
  public String toString(@Nullable String defaultField) {
    int length = text.length;
    String start =
        text.string.substring(
            0, text.string.offsetByCodePoints(0, Math.min(length, SHOWN_CHARACTERS)));
    return (field.equals(defaultField) ? "" : field + ":")
        + ("sharedPassage(\""
            + start.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n")
            + "\"")
        + (length > SHOWN_CHARACTERS ? "... of " + length + " characters" : "")
        + (", k=" + text.k + ")")
        + (strategy == Strategy.SCAN ? ".withoutFingerprints()" : "");
  }
}
