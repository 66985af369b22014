package dev.rabinkarp.solr;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.internal.keyword.KeywordView;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.InvertableType;
import org.apache.lucene.document.StoredField;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.MultiTermQuery;
import org.apache.lucene.util.BytesRef;
import org.apache.solr.core.CodecFactory;
import org.apache.solr.core.PluginInfo;
import org.apache.solr.core.SchemaCodecFactory;
import org.apache.solr.core.SolrConfig;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaAware;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.QParser;
import org.jspecify.annotations.Nullable;

/**
 * A string field, with values of any length, in which any substring can be found.
 *
 * <pre>{@code
 * <fieldType name="rabinkarp" class="dev.rabinkarp.solr.RabinKarpStrField"/>
 * }</pre>
 *
 * <p>The text and its fingerprints lie in a sub-field. The field's own terms and doc values are
 * whole values, as a {@link StrField} has them, but take no room: their formats read the text. The
 * type takes the options of {@link FingerprintScheme#fromOptions}, with {@code scheme=packed} by
 * default.
 */
public final class RabinKarpStrField extends StrField implements SchemaAware {
  private FingerprintScheme scheme = FingerprintScheme.PACKED;
  private boolean codecFollowsSchema = true;
  private Set<String> indexSort = Set.of();

  /** Called by Solr. */
  public RabinKarpStrField() {}

  @Override
  protected void init(IndexSchema schema, Map<String, String> args) {
    super.init(schema, args);
    args.putIfAbsent("scheme", "packed");
    scheme = BadRequests.ifIllegal(() -> FingerprintScheme.fromOptions(args));
    for (String format : List.of("postingsFormat", "docValuesFormat")) {
      if (args.put(format, KeywordView.FORMAT) != null) {
        throw BadRequests.of("type " + typeName + " has formats of its own: remove " + format);
      }
    }
    // They cost nothing, so they are the default in a schema of any version.
    properties |= (DOC_VALUES | OMIT_NORMS | OMIT_TF_POSITIONS) & ~falseProperties;
  }

  @Override
  public void inform(IndexSchema schema) {
    TextSubField.register(schema);
    CoreHook.addTo(schema);
    SolrConfig config = schema.getResourceLoader().getSolrConfig();
    if (config != null) {
      PluginInfo codec = config.getPluginInfo(CodecFactory.class.getName());
      codecFollowsSchema =
          codec == null || codec.className.endsWith("." + SchemaCodecFactory.class.getSimpleName());
      PluginInfo merges = config.indexConfig.mergePolicyFactoryInfo;
      Object sort = merges == null ? null : merges.initArgs.get("sort");
      indexSort = sort == null ? Set.of() : Set.copyOf(List.of(sort.toString().split("[\\s,()]+")));
    }
  }

  @Override
  public void checkSchemaField(SchemaField field) {
    SubstringFields.check(field);
    RegisteredFormats.check(field);
    if (!field.omitNorms() || !field.omitTermFreqAndPositions()) {
      throw BadRequests.of(
          SubstringFields.describe(field)
              + " has neither norms nor positions: remove omitNorms and omitTermFreqAndPositions");
    }
    super.checkSchemaField(field);
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    String name = field.getName();
    String text = value.toString();
    DocValuesType sorted = field.multiValued() ? DocValuesType.SORTED_SET : DocValuesType.SORTED;
    DocValuesType docValues = field.hasDocValues() ? sorted : DocValuesType.NONE;
    IndexableField keyword =
        new Keyword(
            BadRequests.ifIllegal(
                () -> KeywordView.field(name, text, docValues, takesLongValues(field))),
            text);
    IndexableField searchable = GatheredValue.of(field, KeywordView.textField(name), text, scheme);
    return field.stored()
        ? List.of(searchable, keyword, new StoredField(name, text))
        : List.of(searchable, keyword);
  }

  /** Where Lucene itself keeps or sorts the values, its limit on a term's length holds. */
  private boolean takesLongValues(SchemaField field) {
    return codecFollowsSchema
        && KeywordView.FORMAT.equals(field.getPostingsFormat())
        && KeywordView.FORMAT.equals(field.getDocValuesFormat())
        && !indexSort.contains(field.getName());
  }

  @Override
  public MultiTermQuery.RewriteMethod getRewriteMethod(QParser parser, SchemaField field) {
    return new PatternRewrite(true);
  }

  /** Shows IndexWriter the start of a long value, and real-time get the whole of it. */
  private static final class Keyword extends Field {
    private final BytesRef term;

    Keyword(IndexableField keyword, String text) {
      super(keyword.name(), keyword.fieldType());
      term = keyword.binaryValue();
      fieldsData = text;
    }

    @Override
    public InvertableType invertableType() {
      return InvertableType.BINARY;
    }

    @Override
    public @Nullable BytesRef binaryValue() {
      return term;
    }
  }
}
