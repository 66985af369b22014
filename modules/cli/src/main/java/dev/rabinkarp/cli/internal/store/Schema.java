package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpField;
import java.util.Set;
import org.apache.lucene.document.BinaryDocValuesField;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.NumericDocValuesField;
import org.apache.lucene.document.SortedDocValuesField;
import org.apache.lucene.document.StringField;
import org.apache.lucene.util.BytesRef;

/**
 * What the command line stores in an index. Any change here needs a new {@link #VERSION}.
 *
 * <p>Each file has exactly one document with a {@link #STAMP}: the file's own, or, if it is cut
 * into records, an extra one without text.
 */
final class Schema {
  /** The key of the commit data that holds {@link #VERSION}. */
  static final String VERSION_KEY = "rabinkarp.cli.version";

  static final String VERSION = "2";

  /** Version 1 lacks the three kinds of key below, and {@link StoredFile#changed}. */
  static final Set<String> READABLE_VERSIONS = Set.of("1", VERSION);

  /** The key of the commit data that holds the scheme of new documents. */
  static final String SCHEME_KEY = "rabinkarp.cli.scheme";

  /** The start of the keys of the commit data that hold {@link KnownPaths}. */
  static final String PATH_PREFIX = "rabinkarp.cli.path:";

  /** The start of the keys of the commit data that hold {@link StoredSkips}. */
  static final String SKIPPED_PREFIX = "rabinkarp.cli.skipped:";

  /** The key of the commit data that says whether results start with the file's name. */
  static final String SHOW_NAMES_KEY = "rabinkarp.cli.showNames";

  static final String TEXT = "text";

  /** The term of all documents of a file: its {@link StoredFile#key}. */
  static final String KEY = "key";

  /** Sorted doc values: the encoded {@link StoredFile}. */
  static final String FILE = "file";

  /** Numeric doc values: see {@link Stamps}. */
  static final String STAMP = "stamp";

  /** Numeric doc values of a record: its number in the file. */
  static final String RECORD = "record";

  /** Numeric doc values of a record: the number of the first of those added together with it. */
  static final String BATCH = "batch";

  /** Numeric doc values of a record: the line on which it starts. */
  static final String LINE = "line";

  /** Binary doc values of a record: its id, if it has one. */
  static final String ID = "id";

  private Schema() {}

  /** Returns the document that stands for a file. */
  static Document file(BytesRef key, BytesRef file, long stamp) {
    Document document = of(key, file);
    document.add(new NumericDocValuesField(STAMP, stamp));
    return document;
  }

  /** Returns the document of a record, still without its text. */
  static Document record(BytesRef key, BytesRef file, Entry entry, long batch) {
    Document document = of(key, file);
    document.add(new NumericDocValuesField(RECORD, entry.record()));
    document.add(new NumericDocValuesField(BATCH, batch));
    document.add(new NumericDocValuesField(LINE, entry.line()));
    if (entry.id() != null) {
      document.add(new BinaryDocValuesField(ID, new BytesRef(entry.id())));
    }
    return document;
  }

  static Document withText(Document document, String text, FingerprintScheme scheme) {
    document.add(new RabinKarpField(TEXT, text, Field.Store.NO, scheme));
    return document;
  }

  private static Document of(BytesRef key, BytesRef file) {
    Document document = new Document();
    document.add(new StringField(KEY, key, Field.Store.NO));
    document.add(new SortedDocValuesField(FILE, file));
    return document;
  }
}
