package dev.rabinkarp.spark;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.spark.internal.block.SearchOptions;
import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import dev.rabinkarp.spark.internal.flow.TextTable;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/**
 * Finds the text that repeats in one column of a Dataset.
 *
 * <pre>{@code
 * try (SparkCuts cuts = new SparkRepeats(pages, "text", "url").dedupe(100, CutRule.KEEP_FIRST)) {
 *   cuts.apply().write().parquet("clean");
 * }
 * }</pre>
 *
 * <p>Each row is a document. The answers are those of {@link dev.rabinkarp.repeats.Repeats} on the
 * same documents in the same order, however the Dataset is partitioned. An instance is immutable:
 * options return copies.
 */
public final class SparkRepeats {
  private final TextTable table;
  private final @Nullable TextTable reference;
  private final SearchOptions options;

  /**
   * Looks for repeats anywhere in a column.
   *
   * @param rows the documents
   * @param textColumn a top-level column of strings
   * @param orderColumns columns whose rising values give the order of the documents; no two rows
   *     may agree in all of them, and none may be null
   * @throws IllegalArgumentException if a column is missing, the text is no string, or no order is
   *     given
   */
  public SparkRepeats(Dataset<?> rows, String textColumn, String... orderColumns) {
    this(new TextTable(rows, textColumn, List.of(orderColumns)), null, SearchOptions.DEFAULT);
    if (orderColumns.length == 0) {
      throw new IllegalArgumentException(
          "name one or more columns that give the order of the rows, such as a unique id");
    }
  }

  private SparkRepeats(TextTable table, @Nullable TextTable reference, SearchOptions options) {
    this.table = table;
    this.reference = reference;
    this.options = options;
  }

  /**
   * Counts a string as repeated only if two rows hold it. Replaces any earlier scope.
   *
   * @return a copy with this option
   */
  public SparkRepeats acrossDocuments() {
    return new SparkRepeats(table, null, options.in(Scope.ACROSS_DOCUMENTS));
  }

  /**
   * Treats each row as if it were alone. Replaces any earlier scope.
   *
   * @return a copy with this option
   */
  public SparkRepeats withinDocuments() {
    return new SparkRepeats(table, null, options.in(Scope.WITHIN_DOCUMENTS));
  }

  /**
   * Counts a string as repeated only if a second corpus holds it too, which may be of any size and
   * needs no order. Replaces any earlier scope.
   *
   * @param other the second corpus
   * @param textColumn its top-level column of strings
   * @return a copy with this option
   * @throws IllegalArgumentException if the column is missing, or is no string
   */
  public SparkRepeats against(Dataset<?> other, String textColumn) {
    return new SparkRepeats(
        table, new TextTable(other, textColumn, List.of()), options.in(Scope.BETWEEN_CORPORA));
  }

  /**
   * Reads every run of white space as one space. k counts the text so read; offsets, coverage and
   * cuts are the original's.
   *
   * @return a copy with this option
   */
  public SparkRepeats ignoringSpace() {
    return with(options.reading(true, options.ignoresCase()));
  }

  /**
   * Compares characters by Unicode's simple case folding.
   *
   * @return a copy with this option
   */
  public SparkRepeats ignoringCase() {
    return with(options.reading(options.ignoresSpace(), true));
  }

  /**
   * Blanks out every whole occurrence of these texts: no repeat includes or crosses one. Replaces
   * any earlier boilerplate.
   *
   * @param boilerplate the texts, which every task gets
   * @return a copy with this option
   * @throws IllegalArgumentException if they are too long for {@link
   *     dev.rabinkarp.repeats.Repeats#ignoring(Collection)}
   */
  public SparkRepeats ignoring(Collection<String> boilerplate) {
    return ignoring(boilerplate, Integer.MAX_VALUE);
  }

  /**
   * Like {@link #ignoring(Collection)}, and also blanks out every occurrence of a part of these
   * texts that has {@code minLength} code points or more.
   *
   * @param boilerplate the texts, which every task gets
   * @param minLength the least length of a part, in code points
   * @return a copy with this option
   * @throws IllegalArgumentException if the texts are too long, as for that method, or {@code
   *     minLength} is less than 1
   */
  public SparkRepeats ignoring(Collection<String> boilerplate, int minLength) {
    return with(options.ignoring(boilerplate, minLength));
  }

  /**
   * Sets about how much heap a task uses beside Spark's own, and with that how much work one task
   * gets. The default is 256 MiB, and more than 1 GiB is not used.
   *
   * @param bytes 1 MiB or more
   * @return a copy with this option
   * @throws IllegalArgumentException if it is less
   */
  public SparkRepeats withMemory(long bytes) {
    return with(options.withMemory(bytes));
  }

  /**
   * Finds the text that lies in a repeated string of {@code k} code points. This runs Spark jobs.
   *
   * @param k the length of a k-gram, in code points
   * @return cuts that are the covered ranges, and drop no row; the caller must close them
   * @throws IllegalArgumentException if k is less than 1, or the order has a tie or a null
   */
  public SparkCuts coverage(int k) {
    return dedupe(k, CutRule.KEEP_NONE.withMinLeft(0));
  }

  /**
   * Finds what to remove so that repeated text stays once, or not at all. This runs Spark jobs. It
   * is one pass over the rows as they are, so the text on both sides of a cut may join into a new
   * repeat. With {@link #against}, whatever the other corpus holds is removed, and nothing else.
   *
   * @param k the least length of a repeat, in code points
   * @param rule which copy stays, and where cuts may lie
   * @return the cuts, which the caller must close
   * @throws IllegalArgumentException if k is less than 1, or the order has a tie or a null
   */
  public SparkCuts dedupe(int k, CutRule rule) {
    Objects.requireNonNull(rule, "rule");
    SearchSpec spec = options.at(k);
    table.checkOrder();
    RecordSet<InternalRow> other = reference == null ? null : reference.texts();
    long unreadAgainst = other == null ? 0 : other.count().unreadable;
    return new SparkCuts(table, new ClusterCuts<>(table.rows(), other, spec, rule), unreadAgainst);
  }

  private SparkRepeats with(SearchOptions changed) {
    return new SparkRepeats(table, reference, changed);
  }
}
