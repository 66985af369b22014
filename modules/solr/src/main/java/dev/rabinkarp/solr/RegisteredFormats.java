package dev.rabinkarp.solr;

import dev.rabinkarp.index.RabinKarpDocValuesFormat;
import org.apache.lucene.codecs.DocValuesFormat;
import org.apache.solr.schema.SchemaField;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Checks that Lucene has our formats from the same copy of the jar as the schema has its types.
 * Solr registers the formats of {@code SOLR_HOME/lib}, and then, to add a module, closes their
 * class loader and makes another. Lucene keeps the first formats, which fail when a segment is
 * written.
 */
final class RegisteredFormats {
  /** The name of the format that holds the text. */
  static final String TEXT = new RabinKarpDocValuesFormat().getName();

  private static final Logger LOG = LoggerFactory.getLogger(RegisteredFormats.class);

  private RegisteredFormats() {}

  /** Throws unless a field can use our formats. */
  static void check(SchemaField field) {
    if (!DocValuesFormat.availableDocValuesFormats().contains(TEXT)
        || !(DocValuesFormat.forName(TEXT) instanceof RabinKarpDocValuesFormat)) {
      String message =
          SubstringFields.describe(field)
              + " needs index formats that Solr cannot load from where the plugin's jar is, as"
              + " happens when the node has modules. Move the jar to"
              + " server/solr-webapp/webapp/WEB-INF/lib of Solr's installation, and restart";
      // Of a core that fails to load, Solr shows and logs only the outermost exception.
      LOG.error(message);
      throw BadRequests.of(message);
    }
  }
}
