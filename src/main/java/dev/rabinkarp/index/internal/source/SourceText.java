package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.util.BytesRef;

/**
 * A cursor over the text of one field in one segment, wherever that text is kept. A document's text
 * is well-formed UTF-8, with {@link #SEPARATOR} between its values. A cursor belongs to one thread,
 * moves forward only, and ignores deletions.
 */
public abstract class SourceText {
  /** Stands between two values. UTF-8 never uses this byte, so no pattern can match across it. */
  public static final byte SEPARATOR = (byte) 0xFF;

  /** The field attribute that tells our doc values from others where markers are out of sight. */
  public static final String DOC_VALUES_ATTRIBUTE = "RabinKarpField.text";

  private final BytesRef shared = new BytesRef();

  /** Creates a cursor before the first document. */
  protected SourceText() {}

  /** Opens the text in a field's doc values. */
  public static SourceText of(BinaryDocValues values) {
    return values instanceof BlockBinaryDocValues blocks
        ? new BlockText(blocks)
        : new WholeText(doc -> values.advanceExact(doc) ? values.binaryValue() : null);
  }

  /** Opens the text in a field's stored strings. */
  public static SourceText ofStoredField(LeafReader reader, String field) throws IOException {
    return new WholeText(new StoredValues(reader, field)::text);
  }

  /**
   * Moves to {@code doc}, which must not lie before the current document.
   *
   * @return whether the document has the field
   */
  public abstract boolean advanceExact(int doc) throws IOException;

  /** Returns the length of the current document's text in bytes. */
  public abstract int length();

  /**
   * Returns the bytes from {@code from} up to {@code to} of the current document. The result is
   * read-only, and valid until the next call on this cursor. Ranges may be read in any order.
   */
  public final BytesRef read(int from, int to) throws IOException {
    read(from, to, shared);
    return shared;
  }

  /**
   * Like {@link #read(int, int)}, but into {@code view}, which stays valid until it is read into
   * again or the cursor moves. Its array may be replaced or overwritten, so a view serves one
   * cursor.
   */
  public abstract void read(int from, int to, BytesRef view) throws IOException;

  /**
   * Returns a cursor on the current document for the caller to keep. That is this one, unless
   * opening another would cost more than copying the document: then this one may move on.
   */
  public SourceText detach() throws IOException {
    return this;
  }
}
