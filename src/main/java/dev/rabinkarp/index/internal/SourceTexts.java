package dev.rabinkarp.index.internal;

import dev.rabinkarp.index.internal.source.BlockBinaryDocValues;
import dev.rabinkarp.index.internal.source.BlockText;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.StoredValues;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.index.internal.source.WholeText;
import dev.rabinkarp.index.internal.terms.FieldSurvey;
import java.io.IOException;
import java.util.List;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Opens a field's text: from doc values when it has ours, else from the stored field. */
public final class SourceTexts {
  /** The field attribute that tells our doc values from others where markers are out of sight. */
  public static final String DOC_VALUES_ATTRIBUTE = "RabinKarpField.text";

  private SourceTexts() {}

  /**
   * Opens the text of a fingerprinted field, or returns null if no document has the field.
   *
   * @throws IllegalStateException if the field cannot answer
   */
  public static @Nullable SourceText open(LeafReader reader, String field) throws IOException {
    SegmentField segment = SegmentField.open(reader, field);
    return segment == null ? null : segment.openText();
  }

  /**
   * Opens the text without relying on the field's terms, for which a highlighter substitutes its
   * own.
   */
  public static SourceText openWithoutTerms(LeafReader reader, String field) throws IOException {
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    boolean inDocValues =
        info != null
            && info.getDocValuesType() == DocValuesType.BINARY
            && (info.getAttribute(DOC_VALUES_ATTRIBUTE) != null
                || FieldSurvey.pointsToDocValues(reader, field));
    return open(reader, field, inDocValues);
  }

  static SourceText open(LeafReader reader, String field, boolean inDocValues) throws IOException {
    if (inDocValues) {
      BinaryDocValues values = DocValues.getBinary(reader, field);
      return values instanceof BlockBinaryDocValues blocks
          ? new BlockText(blocks)
          : new WholeText(doc -> values.advanceExact(doc) ? values.binaryValue() : null);
    }
    StoredValues stored = new StoredValues(reader, field);
    return new WholeText(
        doc -> {
          List<String> values = stored.load(doc);
          return values.isEmpty() ? null : TextEncoder.encode(values);
        });
  }
}
