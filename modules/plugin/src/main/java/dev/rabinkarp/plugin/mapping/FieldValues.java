package dev.rabinkarp.plugin.mapping;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.TextEncoder;
import java.io.Reader;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.TokenStream;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.FieldType;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.document.SortedNumericDocValuesField;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.document.StoredValue;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.index.IndexableFieldType;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/**
 * The text of one field in one document. An engine parses values one at a time, and a {@link
 * RabinKarpField} takes them all at once, so that is built only when the document is indexed.
 */
public final class FieldValues implements IndexableField {
  private static final FieldType TEXT_ONLY = textOnly();
  private static final int SURELY_SHORT =
      IndexWriter.MAX_TERM_LENGTH / UnicodeUtil.MAX_UTF8_BYTES_PER_CHAR;

  private final FieldOptions options;
  private final String name;
  private final List<String> values = new ArrayList<>();
  private @Nullable Field field;

  private FieldValues(FieldOptions options, String name) {
    this.options = options;
    this.name = name;
  }

  private static FieldType textOnly() {
    FieldType type = new FieldType();
    type.setDocValuesType(DocValuesType.BINARY);
    type.putAttribute(SourceText.DOC_VALUES_ATTRIBUTE, "docValues");
    type.freeze();
    return type;
  }

  /**
   * Adds a value to a document.
   *
   * @param keywords whether to use format 2. That suits format 1 too, since a percolator searches
   *     the document as it is parsed, wherever {@link #prepare} is called before it is indexed
   * @param byKey finds a field that was added with a key
   * @param addWithKey adds a field to the document under a key
   */
  public static void add(
      FieldOptions options,
      String given,
      boolean keywords,
      List<IndexableField> document,
      Function<Object, @Nullable IndexableField> byKey,
      BiConsumer<Object, IndexableField> addWithKey) {
    String value = options.indexed(given);
    if (options.isStored()) {
      document.add(new StoredField(options.name(), new BytesRef(value)));
    }
    if (!options.keepsText()) {
      return;
    }
    if (keywords) {
      addKeyword(options, value, document);
    }
    FieldValues text = (FieldValues) byKey.apply(options);
    if (text == null) {
      text =
          new FieldValues(
              options, keywords ? KeywordView.textField(options.name()) : options.name());
      addWithKey.accept(options, text);
    }
    text.values.add(value);
    text.field = null;
  }

  private static void addKeyword(
      FieldOptions options, String value, List<IndexableField> document) {
    DocValuesType sorted = options.hasDocValues() ? DocValuesType.SORTED_SET : DocValuesType.NONE;
    document.add(KeywordView.field(options.name(), value, sorted, options.takesLongValues()));
    if (value.length() > SURELY_SHORT && options.hasOrdinals() && options.takesLongValues()) {
      String marker = options.name() + IndexFormat.LONG_SUFFIX;
      document.add(new SortedNumericDocValuesField(marker, 1));
      options.format().see(marker);
    }
  }

  /**
   * Makes a parsed document fit for its index. That takes one text for each field, where {@code
   * include_in_parent} or {@code include_in_root} has copied several. In format 1 the text also
   * takes the place of the keywords.
   *
   * @param keywords whether the index has format 2
   */
  public static void prepare(List<IndexableField> document, boolean keywords) {
    if (document.stream().noneMatch(field -> field instanceof FieldValues)) {
      return;
    }
    Map<String, FieldValues> joined = new LinkedHashMap<>();
    for (IndexableField field : document) {
      if (field instanceof FieldValues part) {
        String target = keywords ? part.name : part.options.name();
        joined
            .computeIfAbsent(target, name -> new FieldValues(part.options, name))
            .values
            .addAll(part.values);
      }
    }
    document.removeIf(
        field ->
            field instanceof FieldValues
                || (!keywords && joined.containsKey(field.name()) && !field.fieldType().stored()));
    document.addAll(joined.values());
  }

  private Field field() {
    if (field == null) {
      FingerprintScheme scheme = options.scheme();
      field =
          scheme == null
              ? new Field(name, TextEncoder.encode(values), TEXT_ONLY)
              : new RabinKarpField(name, values, Field.Store.NO, scheme);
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
