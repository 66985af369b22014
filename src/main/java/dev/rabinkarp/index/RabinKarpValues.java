package dev.rabinkarp.index;

import dev.rabinkarp.index.internal.HitTexts;
import dev.rabinkarp.index.internal.source.SourceText;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReaderContext;
import org.apache.lucene.index.ReaderUtil;
import org.apache.lucene.util.BytesRef;

/**
 * Reads a field's values back from the text that it is searched in, so that none need be stored.
 */
public final class RabinKarpValues {
  private RabinKarpValues() {}

  /**
   * Returns the values of one document. Joined by U+0000, they are the text to which the offsets of
   * matches apply.
   *
   * @param reader the index, or one of its segments
   * @param field the name of a {@link RabinKarpField}, or of a stored field
   * @param doc the document's number in {@code reader}
   * @return the values in the order in which they were given, with U+FFFD for unpaired surrogates;
   *     none if the document lacks the field
   * @throws IndexOutOfBoundsException if the reader has no such document
   * @throws IllegalStateException if what the field stores is not text
   * @throws IOException if the index cannot be read
   */
  public static List<String> get(IndexReader reader, String field, int doc) throws IOException {
    List<LeafReaderContext> leaves = reader.leaves();
    LeafReaderContext leaf =
        leaves.get(ReaderUtil.subIndex(Objects.checkIndex(doc, reader.maxDoc()), leaves));
    SourceText text = HitTexts.of(leaf.reader(), field, doc - leaf.docBase);
    if (text == null) {
      return List.of();
    }
    BytesRef all = text.read(0, text.length());
    List<String> values = new ArrayList<>(1);
    int end = all.offset + all.length;
    for (int start = all.offset, at = start; at <= end; at++) {
      if (at == end || all.bytes[at] == SourceText.SEPARATOR) {
        values.add(new String(all.bytes, start, at - start, StandardCharsets.UTF_8));
        start = at + 1;
      }
    }
    return List.copyOf(values);
  }
}
