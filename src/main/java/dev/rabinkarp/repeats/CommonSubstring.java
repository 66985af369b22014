package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.shared.Strategy;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.util.Objects;
import java.util.Optional;
import org.apache.lucene.index.IndexReader;

/**
 * A string that both a given text and a document of an index have.
 *
 * @param text the string
 * @param length its length in code points
 * @param inText its first place in the given text
 * @param inIndex its first place in the index
 */
public record CommonSubstring(String text, int length, Span inText, Place inIndex) {
  /**
   * Finds the longest string that a text has in common with any live document. Of several, it is
   * the one that comes first in the index. {@link dev.rabinkarp.search.RabinKarpQuery} finds its
   * other places.
   *
   * @param reader the index
   * @param field a field that {@link SharedPassageQuery} can search
   * @param text at most {@link SharedPassageQuery#MAX_TEXT_LENGTH} chars
   * @return the string, or nothing if they have no character in common
   * @throws IllegalArgumentException if the text is too long
   * @throws IOException if the index cannot be read
   */
  public static Optional<CommonSubstring> longest(IndexReader reader, String field, String text)
      throws IOException {
    Objects.requireNonNull(field, "field must not be null");
    return new CommonSubstringFinder(reader, field, text, Strategy.CHEAPEST).find();
  }
}
