package dev.rabinkarp.spark.internal.file;

import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.replace;
import static org.apache.spark.sql.functions.url_decode;

import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import dev.rabinkarp.spark.internal.flow.TextTable;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.catalyst.InternalRow;
import org.jspecify.annotations.Nullable;

/** Parquet files, with the columns of them all and those that their folders' names give. */
public final class ParquetCorpus implements FileCorpus<InternalRow> {
  private static final String PATH = "_rabinkarp_path";
  private static final String ROW = "_rabinkarp_row";

  /**
   * The columns that a file's innermost folders such as {@code lang=en} give, and the folder above
   * those. Of files that differ in this, Spark reads only some, or refuses all.
   */
  private record Layout(Path base, List<String> columns) {
    static Layout of(FileListing.Listed file) {
      Path base = file.folder();
      List<String> columns = new ArrayList<>();
      for (Path at = file.path().getParent();
          at.depth() > file.folder().depth();
          at = at.getParent()) {
        int equals = at.getName().indexOf('=');
        if (equals >= 0) {
          columns.add(at.getName().substring(0, equals));
          base = at.getParent();
        } else if (!columns.isEmpty()) {
          break;
        }
      }
      return new Layout(base, columns);
    }
  }

  private final TextTable table;
  private final boolean hasOwnOrder;

  /** Without {@code order} columns, the order is by path, then by row. */
  public ParquetCorpus(
      SparkSession session, List<FileListing.Listed> files, String field, List<String> order) {
    Map<Layout, List<String>> byLayout = new LinkedHashMap<>();
    for (FileListing.Listed file : files) {
      if (!FileListing.isData(file.path())) {
        throw new IllegalArgumentException(
            file.path() + " has a name that Spark takes for no data; rename it");
      }
      byLayout
          .computeIfAbsent(Layout.of(file), layout -> new ArrayList<>())
          .add(file.path().toString());
    }
    Dataset<Row> rows =
        byLayout.entrySet().stream()
            .map(group -> read(session, group.getKey().base().toString(), group.getValue()))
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
            .option("ignoreCorruptFiles", false)
            .option("ignoreMissingFiles", false)
            .option("__globPaths__", false)
            .parquet(paths.toArray(String[]::new));
    Column metadata = rows.metadataColumn("_metadata");
    // Spark gives a URI, whose escapes sort otherwise than the characters that they stand for.
    Column path = url_decode(replace(metadata.getField("file_path"), lit("+"), lit("%2B")));
    return rows.withColumn(PATH, path).withColumn(ROW, metadata.getField("row_index"));
  }

  @Override
  public RecordSet<InternalRow> records(@Nullable String annotation) {
    if (annotation != null) {
      table.checkUnused(annotation);
    }
    if (hasOwnOrder) {
      table.checkOrder();
    }
    return table.rows();
  }

  @Override
  public RecordSet<InternalRow> texts() {
    return table.texts();
  }

  @Override
  public void write(ClusterCuts<InternalRow> cuts, @Nullable String annotation, String out) {
    Dataset<Row> rows = annotation == null ? table.cut(cuts) : table.annotated(cuts, annotation);
    // The folder may exist, and is empty.
    rows.drop(PATH, ROW).write().mode(SaveMode.Append).parquet(out);
  }
}
