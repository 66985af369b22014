package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Scheme.Storage;
import dev.rabinkarp.index.internal.source.SourceText;
import org.apache.lucene.document.Field.Store;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexOptions;
import org.jspecify.annotations.Nullable;

/**
 * The types of a {@link RabinKarpField} under one scheme. They differ between schemes in an
 * attribute alone, since Lucene lets nothing else of a field change within an index.
 */
final class FieldTypes {
  private final FieldType stored;
  private final FieldType notStored;

  FieldTypes(Scheme scheme) {
    String packing = scheme.storage() == Storage.TERMS ? null : scheme.toString();
    stored = type(true, packing);
    notStored = type(false, packing);
  }

  private static FieldType type(boolean stored, @Nullable String packing) {
    FieldType type = new FieldType();
    type.setIndexOptions(IndexOptions.DOCS_AND_FREQS_AND_POSITIONS);
    type.setTokenized(false);
    type.setOmitNorms(true);
    type.setDocValuesType(DocValuesType.BINARY);
    type.setStored(stored);
    type.putAttribute(SourceText.DOC_VALUES_ATTRIBUTE, "docValues");
    if (packing != null) {
      type.putAttribute(Scheme.ATTRIBUTE, packing);
    }
    type.freeze();
    return type;
  }

  FieldType get(Store store) {
    return store == Store.YES ? stored : notStored;
  }
}
