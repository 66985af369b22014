package dev.rabinkarp.plugin.mapping;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.document.StoredValue;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.IndexableFieldType;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * The values of one field in one document. An engine parses them one at a time, and a {@link
 * RabinKarpField} takes them all at once, so that is built only when the document is indexed.
 */
public final class FieldValues implements IndexableField {
  private final String name;
  private final FingerprintScheme scheme;
  private final List<String> values = new ArrayList<>();
  private @Nullable RabinKarpField field;

  private FieldValues(String name, FingerprintScheme scheme) {
    this.name = name;
    this.scheme = scheme;
  }

  /**
   * Adds a value to a document.
   *
   * @param present what the document has under the key {@code name}
   * @param addWithKey adds a field to the document under a key
   */
  public static void add(
      String name,
      FingerprintScheme scheme,
      String value,
      @Nullable IndexableField present,
      BiConsumer<String, IndexableField> addWithKey) {
    FieldValues all = present == null ? new FieldValues(name, scheme) : (FieldValues) present;
    if (present == null) {
      addWithKey.accept(name, all);
    }
    all.values.add(value);
    all.field = null;
  }

  /**
   * Leaves a document with one instance for each name. It has several when {@code
   * include_in_parent} or {@code include_in_root} has copied those of its nested documents.
   */
  public static void join(List<IndexableField> document) {
    int instances = 0;
    for (IndexableField field : document) {
      instances += field instanceof FieldValues ? 1 : 0;
    }
    if (instances < 2) {
      return;
    }
    Map<String, FieldValues> joined = new LinkedHashMap<>();
    for (IndexableField field : document) {
      if (field instanceof FieldValues part) {
        joined
            .computeIfAbsent(part.name, name -> new FieldValues(name, part.scheme))
            .values
            .addAll(part.values);
      }
    }
    document.removeIf(field -> field instanceof FieldValues);
    document.addAll(joined.values());
  }

  private RabinKarpField field() {
    if (field == null) {
      field = new RabinKarpField(name, values, Field.Store.NO, scheme);
    }
    return field;
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public IndexableFieldType fieldType() {
    return field().fieldType();
  }

  @Override
  public InvertableType invertableType() {
    return field().invertableType();
  }

  @Override
  public TokenStream tokenStream(Analyzer analyzer, TokenStream reuse) {
    return field().tokenStream(analyzer, reuse);
  }

  @Override
  public @Nullable BytesRef binaryValue() {
    return field().binaryValue();
  }

  @Override
  public @Nullable String stringValue() {
    return null;
  }

  @Override
  public @Nullable Reader readerValue() {
    return null;
  }

  @Override
  public @Nullable Number numericValue() {
    return null;
  }

  @Override
  public @Nullable StoredValue storedValue() {
    return null;
  }
}
