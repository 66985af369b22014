package dev.rabinkarp.spark.internal.file;

import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import org.jspecify.annotations.Nullable;

/**
 * Files of one format.
 *
 * @param <R> the kind of record
 */
public interface FileCorpus<R> {
  /** Returns the records in corpus order, once it is clear that they can take an annotation. */
  RecordSet<R> records(@Nullable String annotation);

  /** Returns the texts in any order, to compare against. */
  RecordSet<R> texts();

  /**
   * Writes the records to a new or empty folder: cut, or with their cuts in the field {@code
   * annotation}.
   */
  void write(ClusterCuts<R> cuts, @Nullable String annotation, String out);
}
