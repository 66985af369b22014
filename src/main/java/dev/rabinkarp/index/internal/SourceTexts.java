package dev.rabinkarp.index.internal;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.terms.FieldSurvey;
import java.io.IOException;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.jspecify.annotations.Nullable;

/** Opens a field's text: from doc values when it has ours, else from the stored field. */
public final class SourceTexts {
  private SourceTexts() {}

  /**
   * Opens the text of a fingerprinted field, or returns null if no document has the field.
   *
   * @throws IllegalStateException here or from the cursor, if a live document has the field but no
   *     text
   */
  public static @Nullable SourceText open(LeafReader reader, String field) throws IOException {
    SegmentField segment = SegmentField.open(reader, field);
    return segment == null ? null : segment.openWholeField();
  }

  /**
   * Opens the text without relying on the field's terms, for which a highlighter substitutes its
   * own.
   */
  public static SourceText openWithoutTerms(LeafReader segment, String name) throws IOException {
    TextLocation text = TextLocation.of(segment, name);
    LeafReader reader = text.reader();
    String field = text.field();
    FieldInfo info = reader.getFieldInfos().fieldInfo(field);
    return info != null && FieldSurvey.isInDocValues(reader, info)
        ? SourceText.of(DocValues.getBinary(reader, field))
        : SourceText.ofStoredField(reader, field);
  }
}
