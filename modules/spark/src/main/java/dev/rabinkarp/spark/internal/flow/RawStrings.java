package dev.rabinkarp.spark.internal.flow;

import static org.apache.spark.sql.functions.col;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StringType;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;

/**
 * Passes strings through a {@link Row} as bytes. As Java strings they would be decoded and encoded
 * for nothing, and bytes that are not UTF-8 would be lost.
 */
final class RawStrings {
  private RawStrings() {}

  /** Returns a schema with binary in place of every string. */
  static StructType of(StructType schema) {
    return new StructType(
        Arrays.stream(schema.fields())
            .map(f -> new StructField(f.name(), of(f.dataType()), f.nullable(), f.metadata()))
            .toArray(StructField[]::new));
  }

  private static DataType of(DataType type) {
    if (type instanceof StringType) {
      return DataTypes.BinaryType;
    } else if (type instanceof ArrayType array) {
      return new ArrayType(of(array.elementType()), array.containsNull());
    } else if (type instanceof MapType map) {
      return new MapType(of(map.keyType()), of(map.valueType()), map.valueContainsNull());
    }
    return type instanceof StructType struct ? of(struct) : type;
  }

  /** Casts the columns to a schema by position, since names may repeat or hold any character. */
  static Dataset<Row> cast(Dataset<Row> rows, StructType schema) {
    StructField[] fields = schema.fields();
    Column[] columns = new Column[fields.length];
    for (int i = 0; i < fields.length; i++) {
      columns[i] =
          col("c" + i).cast(fields[i].dataType()).as(fields[i].name(), fields[i].metadata());
    }
    return rows.toDF(
            IntStream.range(0, fields.length).mapToObj(i -> "c" + i).toArray(String[]::new))
        .select(columns);
  }
}
