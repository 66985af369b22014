package dev.rabinkarp.spark.internal.flow;

import dev.rabinkarp.spark.internal.block.Utf8Steps;
import dev.rabinkarp.spark.internal.cut.RecordText;
import dev.rabinkarp.spark.internal.cut.TextCuts;
import java.util.Arrays;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.catalyst.expressions.GenericInternalRow;
import org.apache.spark.sql.catalyst.util.GenericArrayData;
import org.apache.spark.sql.types.StructField;
import org.apache.spark.sql.types.StructType;
import org.apache.spark.unsafe.types.UTF8String;

/** The text in one column of rows that have this schema. */
record ColumnText(String name, int index, StructType schema) implements RecordText<InternalRow> {
  @Override
  public byte[] of(InternalRow row) throws Unreadable {
    byte[] text = row.isNullAt(index) ? null : row.getUTF8String(index).getBytes();
    if (text == null || !Utf8Steps.isWellFormed(text)) {
      throw new Unreadable("\"" + name + "\" is " + (text == null ? "null" : "not UTF-8"));
    }
    return text;
  }

  InternalRow cut(InternalRow row, TextCuts cuts) {
    if (cuts.isEmpty()) {
      return row;
    }
    byte[] text = orEmpty(row);
    cuts.check(text);
    Object[] values = values(row, schema.size());
    values[index] = UTF8String.fromBytes(cuts.apply(text));
    return new GenericInternalRow(values);
  }

  InternalRow annotate(InternalRow row, TextCuts cuts) {
    Object[] values = values(row, schema.size() + 1);
    try {
      byte[] text = of(row);
      cuts.check(text);
      int[] offsets = cuts.offsets(text);
      Object[] ranges = new Object[offsets.length / 2];
      Arrays.setAll(
          ranges, i -> new GenericInternalRow(new Object[] {offsets[2 * i], offsets[2 * i + 1]}));
      values[schema.size()] = new GenericArrayData(ranges);
    } catch (Unreadable e) {
      cuts.check(new byte[0]);
    }
    return new GenericInternalRow(values);
  }

  private Object[] values(InternalRow row, int size) {
    StructField[] fields = schema.fields();
    Object[] values = new Object[size];
    for (int i = 0; i < fields.length; i++) {
      values[i] = row.get(i, fields[i].dataType());
    }
    return values;
  }
}
