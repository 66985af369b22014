package dev.rabinkarp.solr;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import org.apache.lucene.analysis.Analyzer;
import org.apache.lucene.analysis.core.KeywordAnalyzer;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.queries.function.ValueSource;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.NumberType;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.QParser;
import org.apache.solr.uninverting.UninvertingReader;
import org.jspecify.annotations.Nullable;

/**
 * A text field, single- or multi-valued, in which any substring can be found.
 *
 * <pre>{@code
 * <fieldType name="rabinkarp" class="dev.rabinkarp.solr.RabinKarpFieldType"/>
 * }</pre>
 *
 * <p>The type takes the options of {@link FingerprintScheme#fromOptions}, {@code docValuesFormat}
 * (by default {@code RabinKarp}) and {@code allowUnstored}. Term, prefix, wildcard and regexp
 * queries mean what they mean on a {@code string} field. Whatever else would read the field's
 * terms, which are fingerprints, is refused.
 */
public final class RabinKarpFieldType extends TextField {
  private static final Analyzer HIGHLIGHTING = new HighlightingAnalyzer();
  private static final Analyzer VERBATIM = new KeywordAnalyzer();
  private static final Analyzer REFUSING =
      new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
          throw Refusals.unsupported("a query parser that splits text into words", field);
        }
      };

  private FingerprintScheme scheme = FingerprintScheme.DEFAULT;
  private boolean allowUnstored;

  /** Called by Solr. */
  public RabinKarpFieldType() {}

  static boolean isTypeOf(IndexSchema schema, String field) {
    return schema.getFieldTypeNoEx(field) instanceof RabinKarpFieldType;
  }

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    super.init(schema, args);
    scheme = Refusals.badRequestIfIllegal(() -> FingerprintScheme.fromOptions(args));
    allowUnstored = StrUtils.parseBool(args.remove("allowUnstored"), false);
    args.putIfAbsent("docValuesFormat", "RabinKarp");
    if ((falseProperties & DOC_VALUES) != 0) {
      throw Refusals.badRequest(
          "type " + typeName + " verifies matches against doc values: remove docValues=\"false\"");
    }
    // Solr must not learn of the doc values: it would return their bytes in place of the text.
    // And its parsers leave a field's queries to its type only if the field is not tokenized.
    properties &= ~(DOC_VALUES | USE_DOCVALUES_AS_STORED | TOKENIZED | UNINVERTIBLE);
    properties &= ~OMIT_TF_POSITIONS;
    properties |= OMIT_NORMS;
  }

  @Override
  public void checkSchemaField(SchemaField field) {
    String subject = "field " + field.getName() + " of type " + typeName;
    if (field.hasDocValues() || field.useDocValuesAsStored()) {
      throw Refusals.badRequest(
          subject
              + " has doc values that only its type can read:"
              + " remove docValues and useDocValuesAsStored from the field");
    }
    if (!field.indexed()) {
      throw Refusals.badRequest(subject + " cannot be searched unless indexed=\"true\"");
    }
    if (field.storeTermVector() || field.storeOffsetsWithPositions()) {
      throw Refusals.badRequest(
          subject
              + " is highlighted from its text: remove termVectors and storeOffsetsWithPositions");
    }
    if (!field.stored() && !allowUnstored) {
      throw Refusals.badRequest(
          subject
              + " is not stored, so an atomic update would drop its text. Store it, or set"
              + " allowUnstored=\"true\" on the type if the field is a copyField destination or"
              + " you send no atomic updates");
    }
    super.checkSchemaField(field);
  }

  @Override
  public boolean isPolyField() {
    return true;
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    String text = value.toString();
    IndexableField searchable = GatheredValue.of(field.getName(), text, scheme);
    return field.stored()
        ? List.of(searchable, new StoredField(field.getName(), text))
        : List.of(searchable);
  }

  @Override
  protected boolean supportsAnalyzers() {
    return false;
  }

  @Override
  public Analyzer getIndexAnalyzer() {
    return HIGHLIGHTING;
  }

  @Override
  public Query getFieldQuery(QParser parser, SchemaField field, String value) {
    return Queries.build(() -> RabinKarpQuery.equalTo(field.getName(), value));
  }

  @Override
  public Query getFieldTermQuery(QParser parser, SchemaField field, String value) {
    return getFieldQuery(parser, field, value);
  }

  @Override
  public Query getSetQuery(QParser parser, SchemaField field, Collection<String> values) {
    return Queries.build(() -> RabinKarpQuery.equalToAny(field.getName(), values));
  }

  @Override
  public Query getPrefixQuery(QParser parser, SchemaField field, String prefix) {
    return Queries.build(() -> RabinKarpQuery.prefix(field.getName(), prefix));
  }

  @Override
  public Query getExistenceQuery(QParser parser, SchemaField field) {
    return new RabinKarpQuery(field.getName(), "");
  }

  @Override
  public MultiTermQuery.RewriteMethod getRewriteMethod(QParser parser, SchemaField field) {
    return PatternRewrite.INSTANCE;
  }

  // The rest refuses what would take fingerprints for words.

  @Override
  public Analyzer getQueryAnalyzer() {
    return REFUSING;
  }

  @Override
  public Analyzer getMultiTermAnalyzer() {
    if (Refusals.calledBy("Fuzzy")) {
      throw Refusals.unsupported("fuzzy search", this);
    }
    return VERBATIM;
  }

  @Override
  public @Nullable NumberType getNumberType() {
    refuseReadersOfTerms();
    return null;
  }

  @Override
  public boolean isPointField() {
    refuseReadersOfTerms();
    return false;
  }

  private void refuseReadersOfTerms() {
    if (Refusals.calledBy("Facet", "Stats", "Group", "Collaps", "Join", "Graph")) {
      throw Refusals.unsupported("faceting, statistics, grouping or joining", this);
    }
  }

  @Override
  protected Query getSpecializedRangeQuery(
      QParser parser, SchemaField field, String min, String max, boolean withMin, boolean withMax) {
    throw Refusals.unsupported("a range query", field.getName());
  }

  @Override
  public SortField getSortField(SchemaField field, boolean reverse) {
    throw Refusals.unsupported("sorting", field.getName());
  }

  @Override
  public ValueSource getValueSource(SchemaField field, QParser parser) {
    throw Refusals.unsupported("a function or grouping", field.getName());
  }

  @Override
  public void readableToIndexed(CharSequence value, BytesRefBuilder term) {
    throw Refusals.unsupported("looking up terms", this);
  }

  @Override
  public CharsRef indexedToReadable(BytesRef term, CharsRefBuilder value) {
    throw Refusals.unsupported("listing terms", this);
  }

  @Override
  public Object toObject(SchemaField field, BytesRef term) {
    throw Refusals.unsupported("listing terms", field.getName());
  }

  @Override
  public UninvertingReader.@Nullable Type getUninversionType(SchemaField field) {
    return null;
  }
}
