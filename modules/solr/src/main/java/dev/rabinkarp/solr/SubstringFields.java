package dev.rabinkarp.solr;

import dev.rabinkarp.index.internal.keyword.KeywordView;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.solr.request.SolrQueryRequest;
import org.apache.solr.schema.FieldType;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.jspecify.annotations.Nullable;

/** What the fields of {@link RabinKarpStrField} and {@link RabinKarpFieldType} have in common. */
final class SubstringFields {
  private SubstringFields() {}

  static boolean includes(IndexSchema schema, String field) {
    FieldType type = schema.getFieldTypeNoEx(field);
    return type instanceof RabinKarpStrField || type instanceof RabinKarpFieldType;
  }

  /** Tells whether the library's queries can search {@code field} for this request. */
  static boolean isSearchable(SolrQueryRequest request, String field) {
    FieldType type = request.getSchema().getFieldTypeNoEx(field);
    return type instanceof RabinKarpFieldType
        || (type instanceof RabinKarpStrField
            && hasAllText(request.getSearcher().getIndexReader(), field));
  }

  /** Tells whether no document has its value from the time when the field was a plain string. */
  static boolean hasAllText(IndexReader reader, String field) {
    try {
      for (LeafReaderContext leaf : reader.leaves()) {
        if (leaf.reader().getFieldInfos().fieldInfo(field) != null
            && !KeywordView.isComplete(leaf.reader(), field)) {
          return false;
        }
      }
      return true;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns {@code field}, the value of the parameter {@code f}, if it can be searched. */
  static String require(SolrQueryRequest request, @Nullable String field) {
    if (field == null) {
      throw BadRequests.of("name the field to search with f");
    }
    FieldType type = request.getSchema().getField(field).getType();
    if (!includes(request.getSchema(), field)) {
      throw BadRequests.of(
          "field "
              + field
              + " is of type "
              + type.getTypeName()
              + ", which has no fingerprints: index its text in a field of class "
              + RabinKarpStrField.class.getName());
    }
    if (!isSearchable(request, field)) {
      throw BadRequests.of(
          "field " + field + " has documents from before its type was changed: index them again");
    }
    return field;
  }

  /** Refuses the properties that neither type supports. */
  static void check(SchemaField field) {
    if (!field.indexed()) {
      throw BadRequests.of(describe(field) + " cannot be searched unless indexed=\"true\"");
    }
    if (field.storeTermVector() || field.storeOffsetsWithPositions()) {
      throw BadRequests.of(
          describe(field)
              + " is highlighted from its text: remove termVectors and storeOffsetsWithPositions");
    }
  }

  static String describe(SchemaField field) {
    return "field " + field.getName() + " of type " + field.getType().getTypeName();
  }
}
