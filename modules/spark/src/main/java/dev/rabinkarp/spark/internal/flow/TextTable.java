package dev.rabinkarp.spark.internal.flow;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.count;
import static org.apache.spark.sql.functions.lit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** A Dataset with a column of text, as a corpus, and the Datasets that cuts make of it. */
public final class TextTable {
  private static final DataType RANGES =
      DataTypes.createArrayType(
          new StructType()
              .add("start", DataTypes.IntegerType, false)
              .add("end", DataTypes.IntegerType, false),
          false);

  private final Dataset<Row> rows;
  private final String textName;
  private final int textIndex;
  private final List<String> orderNames;
  private final Column[] order;

  /** Checks the names and the type of the columns, and runs nothing. */
  public TextTable(Dataset<?> dataset, String textName, List<String> orderNames) {
    this.rows = dataset.toDF();
    this.textName = textName;
    this.orderNames = orderNames;
    List<String> names = List.of(rows.columns());
    this.textIndex = names.indexOf(textName);
    if (textIndex < 0 || names.lastIndexOf(textName) != textIndex) {
      throw noColumn(textName, null);
    }
    DataType type = rows.schema().fields()[textIndex].dataType();
    if (!(type instanceof StringType)) {
      throw new IllegalArgumentException(
          "the column \""
              + textName
              + "\" is "
              + type.simpleString()
              + "; the text must be a string");
    }
    this.order = orderNames.stream().map(this::column).toArray(Column[]::new);
  }

  private Column column(String name) {
    try {
      // A top-level name may hold a dot, and other names may reach into a struct.
      boolean topLevel = List.of(rows.columns()).contains(name);
      Column column = col(topLevel ? "`" + name.replace("`", "``") + "`" : name);
      rows.select(column);
      return column;
    } catch (Exception e) {
      if (e instanceof AnalysisException) {
        throw noColumn(name, e);
      }
      throw e;
    }
  }

  private IllegalArgumentException noColumn(String name, @Nullable Exception cause) {
    return new IllegalArgumentException(
        "there is no column \""
            + name
            + "\", or more than one; the columns are "
            + String.join(", ", rows.columns()),
        cause);
  }

  /** Throws if the order has a tie or a null, either of which would leave the first copy open. */
  public void checkOrder() {
    String[] names = IntStream.range(0, order.length).mapToObj(i -> "c" + i).toArray(String[]::new);
    Column[] keys = Arrays.stream(names).map(name -> col(name)).toArray(Column[]::new);
    Column bad = Arrays.stream(keys).map(Column::isNull).reduce(col("rows").gt(1), Column::or);
    for (Row row :
        rows.select(order)
            .toDF(names)
            .groupBy(keys)
            .agg(count(lit(1)).as("rows"))
            .where(bad)
            .takeAsList(1)) {
      List<String> values = new ArrayList<>();
      for (int i = 0; i < order.length; i++) {
        values.add(orderNames.get(i) + " = " + row.get(i));
      }
      throw new IllegalArgumentException(
          (row.anyNull() ? "the order has a null: " : "the order has a tie: ")
              + row.getLong(order.length)
              + " of the rows have "
              + String.join(", ", values)
              + (row.anyNull() ? "; fill it in" : "; add a column that tells them apart"));
    }
  }

  /** Returns the rows in order. */
  public RecordSet<InternalRow> rows() {
    return records(rows.sort(order), textColumn());
  }

  /** Returns the texts alone, in an order that a shuffle before cannot change between passes. */
  public RecordSet<InternalRow> texts() {
    Dataset<Row> texts = rows.select(column(textName)).toDF("text");
    return records(
        texts.sortWithinPartitions(col("text").cast(DataTypes.BinaryType)),
        new ColumnText(textName, 0, texts.schema()));
  }

  private static RecordSet<InternalRow> records(Dataset<Row> ordered, ColumnText text) {
    return new RecordSet<>(InternalRows.of(ordered), text);
  }

  private ColumnText textColumn() {
    return new ColumnText(textName, textIndex, rows.schema());
  }

  /** Returns the rows that are not dropped, with their text cut. */
  public Dataset<Row> cut(ClusterCuts<InternalRow> found) {
    return InternalRows.toDataset(found.edit(true, textColumn()::cut), rows.schema(), rows);
  }

  /** Returns all rows with one more column for their cuts. */
  public Dataset<Row> annotated(ClusterCuts<InternalRow> found, String name) {
    checkUnused(name);
    StructType schema = rows.schema().add(name, RANGES);
    return InternalRows.toDataset(found.edit(false, textColumn()::annotate), schema, rows);
  }

  /** Throws if a new column cannot have this name. */
  public void checkUnused(String name) {
    if (Arrays.stream(rows.columns()).anyMatch(name::equalsIgnoreCase)) {
      throw new IllegalArgumentException(
          "there is a column \"" + name + "\" already; give the ranges another name");
    }
  }
}
