package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.index.CodecReader;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.StoredFieldVisitor;
import org.apache.lucene.index.StoredFields;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Loads the stored strings of one field. */
public final class StoredValues {
  /** After so many near neighbours in a row, it pays to decompress whole chunks and keep them. */
  private static final int DENSE_RUN = 8;

  private static final int NEAR = 16;

  private final LeafReader reader;
  private final String field;
  private final StoredFields sparse;
  private @Nullable StoredFields dense;
  private int previous = -1;
  private int run;

  /** Whether the document loaded last stores the field, as whatever type. */
  private boolean present;

  public StoredValues(LeafReader reader, String field) throws IOException {
    this.reader = reader;
    this.field = field;
    sparse = reader.storedFields();
  }

  public List<String> load(int doc) throws IOException {
    List<String> values = new ArrayList<>(1);
    present = false;
    fieldsFor(doc)
        .document(
            doc,
            new StoredFieldVisitor() {
              @Override
              public Status needsField(FieldInfo info) {
                boolean wanted = info.name.equals(field);
                present |= wanted;
                return wanted ? Status.YES : Status.NO;
              }

              @Override
              public void stringField(FieldInfo info, String value) {
                values.add(value);
              }
            });
    return values;
  }

  /**
   * Returns the strings as {@link SourceText} presents them, or null if nothing is stored.
   *
   * @throws IllegalStateException if what is stored is no string
   */
  public @Nullable BytesRef text(int doc) throws IOException {
    List<String> values = load(doc);
    if (values.isEmpty() && present) {
      throw Unanswerable.noText(field);
    }
    return values.isEmpty() ? null : TextEncoder.encode(values);
  }

  private StoredFields fieldsFor(int doc) {
    run = doc - previous <= NEAR ? run + 1 : 0;
    previous = doc;
    if (run < DENSE_RUN || !(reader instanceof CodecReader segment)) {
      return sparse;
    }
    if (dense == null) {
      dense = segment.getFieldsReader().getMergeInstance();
    }
    return dense;
  }
}
