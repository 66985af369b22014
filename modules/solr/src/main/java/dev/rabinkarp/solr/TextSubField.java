package dev.rabinkarp.solr;

import dev.rabinkarp.index.internal.keyword.KeywordView;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.index.IndexableField;
import org.apache.lucene.search.Query;
import org.apache.solr.common.SolrException;
import org.apache.solr.schema.IndexSchema;
import org.apache.solr.schema.SchemaField;
import org.apache.solr.schema.StrField;
import org.apache.solr.search.QParser;

/**
 * The type of the sub-fields that hold the text of a {@link RabinKarpStrField}. It names their
 * doc-values format to Solr's codec, and is neither indexed nor stored for all else.
 */
final class TextSubField extends StrField {
  private static final String PATTERN = KeywordView.textField("*");

  private TextSubField() {
    typeName = "rabinkarp_text";
    docValuesFormat = RegisteredFormats.TEXT;
  }

  /** Declares the sub-fields. Solr keeps such a declaration out of the schema's file and API. */
  static void register(IndexSchema schema) {
    schema.registerDynamicFields(new SchemaField(PATTERN, new TextSubField()));
    // The longest pattern wins, and a user's long_prefix_* must not claim a sub-field.
    Arrays.sort(
        schema.getDynamicFields(), Comparator.comparing(each -> !each.getRegex().equals(PATTERN)));
  }

  @Override
  public List<IndexableField> createFields(SchemaField field, Object value) {
    throw reserved(field);
  }

  @Override
  public Query getFieldQuery(QParser parser, SchemaField field, String value) {
    throw reserved(field);
  }

  private static SolrException reserved(SchemaField field) {
    return BadRequests.of(
        "field " + field.getName() + " is internal: use the name without " + PATTERN.substring(1));
  }
}
