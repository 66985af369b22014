package dev.rabinkarp.spark.internal.flow;

import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.cut.RecordText;
import org.apache.spark.api.java.JavaRDD;

/**
 * A corpus.
 *
 * @param records in corpus order, and the same whenever a partition is computed
 * @param text finds the text in each
 * @param <R> the kind of record
 */
public record RecordSet<R>(JavaRDD<R> records, RecordText<R> text) {
  /** Counts the documents, their bytes, and the unreadable records. */
  public CutTally count() {
    RecordText<R> finder = text;
    return records.aggregate(
        new CutTally(),
        (tally, record) -> {
          try {
            byte[] read = finder.of(record);
            tally.documents += read == null ? 0 : 1;
            tally.bytes += read == null ? 0 : read.length;
          } catch (RecordText.Unreadable e) {
            tally.skip(e);
          }
          return tally;
        },
        CutTally::add);
  }
}
