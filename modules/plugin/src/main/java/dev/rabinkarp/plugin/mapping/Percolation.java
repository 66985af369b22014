package dev.rabinkarp.plugin.mapping;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.BooleanSupplier;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValuesType;
import org.apache.lucene.index.FieldInfo;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.search.DocIdSetIterator;
import org.apache.lucene.util.Bits;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * A percolator searches a document in memory, where a term holds only the start of a long value.
 * That settles Lucene's term, prefix and range queries, and our own read the text. But {@code
 * query_string} can make Lucene's wildcard and regexp queries, which would miss the value.
 */
public final class Percolation {
  /** The id under which both engines parse a document to percolate it. */
  private static final String ID = "_temp_id";

  /** Ends the name of the doc values in which a percolator field serialises its query. */
  private static final String QUERIES = ".query_builder_field";

  /** The name of the query as it is serialised, after its length. */
  private static final String QUERY_STRING = "\014query_string";

  private Percolation() {}

  /** Whether a document that is parsed under this id is percolated, and not indexed. */
  public static boolean hasId(@Nullable String id) {
    return ID.equals(id);
  }

  /**
   * Refuses a value that a stored query could miss.
   *
   * @param id that of the document being parsed
   * @param storesQueryString whether a shard of the index {@link #storesQueryString}
   */
  public static void check(
      FieldOptions field, @Nullable String id, String value, BooleanSupplier storesQueryString) {
    if (hasId(id)
        && field.keepsText()
        && new BytesRef(field.indexed(value)).length > IndexWriter.MAX_TERM_LENGTH
        && storesQueryString.getAsBoolean()) {
      throw Refusals.of(
          field.name(),
          "cannot percolate a value of over "
              + IndexWriter.MAX_TERM_LENGTH
              + " bytes while the index stores a [query_string] query, which may see only its start;"
              + " store [rabinkarp], [wildcard] or [regexp] queries instead, or set [ignore_above]");
    }
  }

  /** Whether a live document has a percolator query with a {@code query_string} in it. */
  public static boolean storesQueryString(IndexReader reader) {
    try {
      for (LeafReaderContext leaf : reader.leaves()) {
        for (FieldInfo field : leaf.reader().getFieldInfos()) {
          if (field.name.endsWith(QUERIES)
              && field.getDocValuesType() == DocValuesType.BINARY
              && hasQueryString(leaf.reader(), field.name)) {
            return true;
          }
        }
      }
      return false;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static boolean hasQueryString(LeafReader segment, String field) throws IOException {
    Bits live = segment.getLiveDocs();
    BinaryDocValues queries = segment.getBinaryDocValues(field);
    while (queries.nextDoc() != DocIdSetIterator.NO_MORE_DOCS) {
      if (live == null || live.get(queries.docID())) {
        BytesRef query = queries.binaryValue();
        if (new String(query.bytes, query.offset, query.length, StandardCharsets.ISO_8859_1)
            .contains(QUERY_STRING)) {
          return true;
        }
      }
    }
    return false;
  }
}
