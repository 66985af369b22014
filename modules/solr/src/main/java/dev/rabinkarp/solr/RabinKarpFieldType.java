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
import org.apache.lucene.index.Term;
import org.apache.lucene.queries.function.ValueSource;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.search.PrefixQuery;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.SortField;
import org.apache.lucene.search.TermInSetQuery;
import org.apache.lucene.search.TermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.BytesRefBuilder;
import org.apache.lucene.util.CharsRef;
import org.apache.lucene.util.CharsRefBuilder;
import org.apache.solr.common.util.StrUtils;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.NumberType;
import org.apache.solr.schema.SchemaAware;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.TextField;
import org.apache.solr.search.QParser;
import org.apache.solr.uninverting.UninvertingReader;
import org.jspecify.annotations.Nullable;

/**
 * A text field, single- or multi-valued, whose terms are its fingerprints. It serves the indexes
 * that have such fields; for a new one, {@link RabinKarpStrField} is smaller and does more.
 *
 * <p>The type takes the options of {@link FingerprintScheme#fromOptions}, {@code docValuesFormat}
 * (by default {@code RabinKarp}) and {@code allowUnstored}. Queries mean what they mean on a {@code
 * string} field. Sorting, faceting and whatever else needs sorted doc values is refused.
 */
public final class RabinKarpFieldType extends TextField implements SchemaAware {
  private static final Analyzer VERBATIM = new KeywordAnalyzer();
  private static final Analyzer REFUSING =
      new Analyzer() {
        @Override
        protected TokenStreamComponents createComponents(String field) {
          throw BadRequests.unsupported(
              "a query parser that splits text into words", "field " + field);
        }
      };

  private FingerprintScheme scheme = FingerprintScheme.DEFAULT;
  private boolean allowUnstored;

  /** Called by Solr. */
  public RabinKarpFieldType() {}

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    super.init(schema, args);
    scheme = BadRequests.ifIllegal(() -> FingerprintScheme.fromOptions(args));
    allowUnstored = StrUtils.parseBool(args.remove("allowUnstored"), false);
    args.putIfAbsent("docValuesFormat", RegisteredFormats.TEXT);
    if ((falseProperties & DOC_VALUES) != 0) {
      throw BadRequests.of(
          "type " + typeName + " verifies matches against doc values: remove docValues=\"false\"");
    }
    // Solr must not learn of the doc values: it would return their bytes in place of the text.
    // And its parsers leave a field's queries to its type only if the field is not tokenized.
    properties &= ~(DOC_VALUES | USE_DOCVALUES_AS_STORED | TOKENIZED | UNINVERTIBLE);
    properties &= ~OMIT_TF_POSITIONS;
    properties |= OMIT_NORMS;
  }

  @Override
  public void inform(IndexSchema schema) {
    CoreHook.addTo(schema);
  }

  @Override
  public void checkSchemaField(SchemaField field) {
    String subject = SubstringFields.describe(field);
    if (field.hasDocValues() || field.useDocValuesAsStored()) {
      throw BadRequests.of(
          subject
              + " has doc values that only its type can read:"
              + " remove docValues and useDocValuesAsStored from the field");
    }
    SubstringFields.check(field);
    if (RegisteredFormats.TEXT.equals(field.getDocValuesFormat())) {
      RegisteredFormats.check(field);
    }
    if (!field.stored() && !allowUnstored) {
      throw BadRequests.of(
          subject
              + " is not stored, so an atomic update would drop its text. Store it, or set"
              + " allowUnstored=\"true\" on the type if the field is a copyField destination or"
              + " you send no atomic updates");
    }
    if (field.isLarge() && field.multiValued()) {
      throw BadRequests.of(subject + " cannot be both large and multiValued");
    }
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    String text = value.toString();
    IndexableField searchable = GatheredValue.of(field, field.getName(), text, scheme);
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
    return HighlightingAnalyzer.INSTANCE;
  }

  @Override
  public Query getFieldQuery(QParser parser, SchemaField field, String value) {
    String name = field.getName();
    return Queries.build(
        () -> RabinKarpQuery.equalTo(name, value),
        Queries.limits(),
        () -> new TermQuery(new Term(name, value)));
  }

  @Override
  public Query getFieldTermQuery(QParser parser, SchemaField field, String value) {
    return getFieldQuery(parser, field, value);
  }

  @Override
  public Query getSetQuery(QParser parser, SchemaField field, Collection<String> values) {
    String name = field.getName();
    return Queries.build(
        () -> RabinKarpQuery.equalToAny(name, values),
        Queries.limits(),
        () -> new TermInSetQuery(name, values.stream().map(BytesRef::new).toList()));
  }

  @Override
  public Query getPrefixQuery(QParser parser, SchemaField field, String prefix) {
    String name = field.getName();
    return Queries.build(
        () -> RabinKarpQuery.prefix(name, prefix),
        Queries.limits(),
        () -> new PrefixQuery(new Term(name, prefix)));
  }

  @Override
  protected Query getSpecializedRangeQuery(
      QParser parser, SchemaField field, String min, String max, boolean withMin, boolean withMax) {
    return Queries.build(
        () -> RabinKarpQuery.range(field.getName(), min, max, withMin, withMax),
        Queries.limits(),
        () -> super.getSpecializedRangeQuery(parser, field, min, max, withMin, withMax));
  }

  @Override
  public Query getExistenceQuery(QParser parser, SchemaField field) {
    return new RabinKarpQuery(field.getName(), "");
  }

  @Override
  public MultiTermQuery.RewriteMethod getRewriteMethod(QParser parser, SchemaField field) {
    return new PatternRewrite(false);
  }

  @Override
  public Analyzer getMultiTermAnalyzer() {
    return VERBATIM;
  }

  // The rest refuses what would take the text for words, or needs sorted doc values.

  @Override
  public Analyzer getQueryAnalyzer() {
    return REFUSING;
  }

  /**
   * Refuses. Facets, statistics and grouping ask this to choose among doc values, and would take a
   * field without sorted ones for an empty field.
   */
  @Override
  public NumberType getNumberType() {
    throw BadRequests.unsupported(
        "faceting, statistics, grouping or MoreLikeThis", "a field of type " + typeName);
  }

  @Override
  public SortField getSortField(SchemaField field, boolean reverse) {
    throw BadRequests.unsupported("sorting", "field " + field.getName());
  }

  @Override
  public ValueSource getValueSource(SchemaField field, QParser parser) {
    throw BadRequests.unsupported("a function or grouping", "field " + field.getName());
  }

  @Override
  public void readableToIndexed(CharSequence value, BytesRefBuilder term) {
    throw BadRequests.unsupported("looking up terms", "a field of type " + typeName);
  }

  @Override
  public CharsRef indexedToReadable(BytesRef term, CharsRefBuilder value) {
    throw BadRequests.unsupported("listing terms", "a field of type " + typeName);
  }

  @Override
  public Object toObject(SchemaField field, BytesRef term) {
    throw BadRequests.unsupported("listing terms", "field " + field.getName());
  }

  @Override
  public UninvertingReader.@Nullable Type getUninversionType(SchemaField field) {
    return null;
  }
}
