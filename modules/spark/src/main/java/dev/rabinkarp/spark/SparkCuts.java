package dev.rabinkarp.spark;

import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.TextTable;
import java.util.List;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;

/**
 * What to remove from each row of a Dataset. The cuts lie on the executors' disks until this is
 * closed. The Datasets that it returns have the rows in order; used after that, they are still
 * right but do part of the work again.
 */
public final class SparkCuts implements AutoCloseable {
  /**
   * The totals. Characters are code points.
   *
   * @param documents the rows that have a text
   * @param characters the characters in them
   * @param covered the characters that lie in a repeated k-gram
   * @param changed the rows that have a cut, those that are dropped included
   * @param removed the characters in all cuts
   * @param dropped the rows that are dropped
   * @param droppedCharacters the characters that the cuts had left of those
   * @param unread the rows whose text is null or not UTF-8, which are kept as they are
   * @param unreadAgainst such rows in the corpus that this one is compared against
   */
  public record Totals(
      long documents,
      long characters,
      long covered,
      long changed,
      long removed,
      long dropped,
      long droppedCharacters,
      long unread,
      long unreadAgainst) {}

  /**
   * A text that is cut out, in one place or in several.
   *
   * @param text the text, or its first 10,000 code points
   * @param length its whole length in code points
   * @param count the number of cuts that have exactly this text
   */
  public record Cut(String text, int length, long count) {}

  private final TextTable table;
  private final ClusterCuts<InternalRow> cuts;
  private final long unreadAgainst;

  SparkCuts(TextTable table, ClusterCuts<InternalRow> cuts, long unreadAgainst) {
    this.unreadAgainst = unreadAgainst;
    this.table = table;
    this.cuts = cuts;
  }

  /** {@return the totals} */
  public Totals totals() {
    CutTally tally = cuts.tally();
    return new Totals(
        tally.documents,
        tally.characters,
        tally.covered,
        tally.changed,
        tally.removed,
        tally.dropped,
        tally.droppedCharacters,
        tally.unreadable,
        unreadAgainst);
  }

  /**
   * {@return the rows with all their columns and their text cut, without those that are dropped}
   */
  public Dataset<Row> apply() {
    return table.cut(cuts);
  }

  /**
   * Returns all rows, uncut, with one more column: an array of structs with the {@code start} and
   * {@code end} of each cut, as UTF-16 offsets. It is null where a row is unread.
   *
   * @param column the name of the new column
   * @return the rows
   * @throws IllegalArgumentException if there is such a column already
   */
  public Dataset<Row> annotate(String column) {
    return table.annotated(cuts, column);
  }

  /**
   * Finds the texts whose cuts remove the most. This runs a Spark job.
   *
   * @param limit the most to list
   * @return the texts, by falling length times count, then in order
   * @throws IllegalArgumentException if the limit is negative
   */
  public List<Cut> costliest(int limit) {
    if (limit < 0) {
      throw new IllegalArgumentException("limit must be at least 0, not " + limit);
    }
    return cuts.costliest(limit).stream()
        .map(cut -> new Cut(cut.text(), cut.length(), cut.count()))
        .toList();
  }

  /** Frees the executors' disks of the cuts. */
  @Override
  public void close() {
    cuts.close();
  }
}
