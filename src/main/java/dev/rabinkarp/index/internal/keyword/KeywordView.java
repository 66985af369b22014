package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.TextLocation;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.FieldInfos;
import org.apache.lucene.index.IndexOptions;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Indexes a field that Lucene takes for a keyword field, beside a {@code RabinKarpField} with the
 * same values under the name {@link #textField}:
 *
 * <pre>{@code
 * document.add(new RabinKarpField(KeywordView.textField("path"), values, Store.NO, scheme));
 * KeywordView.fields("path", values, DocValuesType.SORTED_SET, true).forEach(document::add);
 * }</pre>
 *
 * <p>IndexWriter is given real keywords, so the answers are right under any codec. The formats that
 * {@link KeywordCodec} chooses leave them out, and answer from the text. Queries name the view.
 */
public final class KeywordView {
  /** The SPI name of the view's postings format, and of its doc-values format. */
  public static final String FORMAT = "RabinKarpKeyword";

  /** What the name of the field with the text adds to the view's. */
  public static final String TEXT_SUFFIX = TextLocation.SIBLING_SUFFIX;

  private static final FieldType NONE = type(DocValuesType.NONE);
  private static final FieldType SORTED = type(DocValuesType.SORTED);
  private static final FieldType SORTED_SET = type(DocValuesType.SORTED_SET);

  private KeywordView() {}

  private static FieldType type(DocValuesType docValues) {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS);
    type.setTokenized(false);
    type.setOmitNorms(true);
    type.setDocValuesType(docValues);
    type.putAttribute(TextLocation.VIEW_ATTRIBUTE, "1");
    type.freeze();
    return type;
  }

  /** Returns the name of the field that holds the text of the view {@code field}. */
  public static String textField(String field) {
    return field + TEXT_SUFFIX;
  }

  /** Returns whether {@code info} describes a view. */
  public static boolean isView(@Nullable FieldInfo info) {
    return TextLocation.isView(info);
  }

  /** Returns whether {@code field} is a view in which every live document has its text. */
  public static boolean isComplete(LeafReader reader, String field) throws IOException {
    return isView(reader.getFieldInfos().fieldInfo(field))
        && TextLocation.of(reader, field).covers(reader, field);
  }

  /** Returns the view whose text is in the field {@code text}, if there is one. */
  static @Nullable FieldInfo viewOf(FieldInfos infos, String text) {
    if (!text.endsWith(TEXT_SUFFIX)) {
      return null;
    }
    FieldInfo info = infos.fieldInfo(text.substring(0, text.length() - TEXT_SUFFIX.length()));
    return isView(info) ? info : null;
  }

  /** Returns {@link #field} for each of a document's values. */
  public static List<IndexableField> fields(
      String field, List<String> values, DocValuesType docValues, boolean longValues) {
    if (docValues == DocValuesType.SORTED && values.size() > 1) {
      throw new IllegalArgumentException(
          "field \"" + field + "\" takes one value a document, but got " + values.size());
    }
    List<IndexableField> fields = new ArrayList<>(values.size());
    for (String value : values) {
      fields.add(field(field, value, docValues, longValues));
    }
    return fields;
  }

  /**
   * Returns the keyword for one value.
   *
   * @param docValues {@code SORTED}, {@code SORTED_SET} or {@code NONE}
   * @param longValues whether to take a value that is too long for a term. IndexWriter sees only
   *     its start, so this needs the view's formats, and a field that does not sort the index.
   * @throws IllegalArgumentException if the value is too long
   */
  public static IndexableField field(
      String field, String value, DocValuesType docValues, boolean longValues) {
    int limit = IndexWriter.MAX_TERM_LENGTH;
    BytesRef term = new BytesRef(value.length() > limit ? value.substring(0, limit + 1) : value);
    if (term.length > limit) {
      if (!longValues) {
        throw new IllegalArgumentException(
            "a value of field \""
                + field
                + "\" takes more than "
                + limit
                + " bytes of UTF-8, which is the limit where the index has another codec than"
                + " rabinkarp's or is sorted by the field; shorten or skip such values");
      }
      // Equal to no value, so that a delete by term cannot take this document for another.
      term.length = limit;
      term.bytes[limit - 1] = SourceText.SEPARATOR;
    }
    FieldType type =
        switch (docValues) {
          case NONE -> NONE;
          case SORTED -> SORTED;
          case SORTED_SET -> SORTED_SET;
          default ->
              throw new IllegalArgumentException("a keyword has no " + docValues + " doc values");
        };
    return new Field(field, term, type);
  }
}
