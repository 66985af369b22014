package dev.rabinkarp.spark.internal.file;

import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import dev.rabinkarp.spark.internal.flow.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** Parquet files, with the columns of them all and those that their folders' names give. */
public final class ParquetCorpus implements FileCorpus<Row> {
  private static final String PATH = "_rabinkarp_path";
  private static final String ROW = "_rabinkarp_row";

  private final TextTable table;
  private final boolean hasOwnOrder;

  /** Without {@code order} columns, the order is by path, then by row. */
  public ParquetCorpus(
      SparkSession session, List<FileListing.Listed> files, String field, List<String> order) {
    Map<String, List<String>> byFolder = new LinkedHashMap<>();
    for (FileListing.Listed file : files) {
      byFolder
          .computeIfAbsent(file.folder().toString(), folder -> new ArrayList<>())
          .add(file.path().toString());
    }
    Dataset<Row> rows =
        byFolder.entrySet().stream()
            .map(folder -> read(session, folder.getKey(), folder.getValue()))
            .reduce((a, b) -> a.unionByName(b, true))
            .orElseThrow();
    // Checks the names against the user's columns alone.
    TextTable plain = new TextTable(rows.drop(PATH, ROW), field, order);
    this.hasOwnOrder = !order.isEmpty();
    this.table = hasOwnOrder ? plain : new TextTable(rows, field, List.of(PATH, ROW));
  }

  private static Dataset<Row> read(SparkSession session, String folder, List<String> paths) {
    Dataset<Row> rows =
        session
            .read()
            .option("basePath", folder)
            .option("mergeSchema", true)
            .option("__globPaths__", false)
            .parquet(paths.toArray(String[]::new));
    Column metadata = rows.metadataColumn("_metadata");
    return rows.withColumn(PATH, metadata.getField("file_path"))
        .withColumn(ROW, metadata.getField("row_index"));
  }

  @Override
  public RecordSet<Row> records(@Nullable String annotation) {
    if (annotation != null) {
      table.checkUnused(annotation);
    }
    if (hasOwnOrder) {
      table.checkOrder();
    }
    return table.rows();
  }

  @Override
  public RecordSet<Row> texts() {
    return table.texts();
  }

  @Override
  public void write(ClusterCuts<Row> cuts, @Nullable String annotation, String out) {
    Dataset<Row> rows = annotation == null ? table.cut(cuts) : table.annotated(cuts, annotation);
    rows.drop(PATH, ROW).write().parquet(out);
  }
}
