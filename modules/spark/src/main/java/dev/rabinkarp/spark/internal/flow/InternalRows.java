package dev.rabinkarp.spark.internal.flow;

import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.classic.SparkSession;
import org.apache.spark.sql.execution.QueryExecution;
import org.apache.spark.sql.execution.SQLExecution;
import org.apache.spark.sql.types.StructType;

/**
 * Takes rows out of a Dataset, and puts them into one, in Spark's own form. On the way through a
 * {@link Row} they would change: a string loses the bytes that are not UTF-8, a map its order, and
 * a date that the Julian calendar's end skipped moves.
 */
final class InternalRows {
  private InternalRows() {}

  /** Returns the rows. Each is valid only until its iterator is used again. */
  static JavaRDD<InternalRow> of(Dataset<Row> rows) {
    QueryExecution execution = rows.queryExecution();
    // This runs the first half of a sort, whose tasks need the session's settings.
    return SQLExecution.withSQLConfPropagated(execution.sparkSession(), execution::toRdd)
        .toJavaRDD();
  }

  /** Returns a Dataset in the session of {@code source}. */
  static Dataset<Row> toDataset(JavaRDD<InternalRow> rows, StructType schema, Dataset<Row> source) {
    SparkSession session = source.queryExecution().sparkSession();
    return session.internalCreateDataFrame(rows.rdd(), schema, false);
  }
}
