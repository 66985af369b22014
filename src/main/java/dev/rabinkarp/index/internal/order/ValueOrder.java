package dev.rabinkarp.index.internal.order;

import org.apache.lucene.util.IOSupplier;
import org.apache.lucene.util.LongValues;
import org.jspecify.annotations.Nullable;

/**
 * The order of the values of one text in one segment. A term is a distinct value, and its ordinal
 * its rank. Each list is opened for one thread.
 *
 * @param docCount the documents that have a value
 * @param values the pairs of a document and a term of it
 * @param postings the document of each pair, by term and then by document
 * @param firstPostings where each term starts in {@code postings}, and where the last ends
 * @param spans null if every text is one value
 * @param ordinals null if the view has no doc values
 */
public record ValueOrder(
    int docCount,
    long values,
    long terms,
    IOSupplier<LongValues> postings,
    IOSupplier<LongValues> firstPostings,
    @Nullable Spans spans,
    @Nullable Ordinals ordinals) {

  private static final IOSupplier<LongValues> ZEROES = () -> LongValues.ZEROES;

  static final ValueOrder EMPTY =
      new ValueOrder(0, 0, 0, ZEROES, ZEROES, null, new Ordinals(ZEROES, ZEROES, ZEROES));

  /** Where each term is in the text of its first document. */
  public record Spans(IOSupplier<LongValues> offsets, IOSupplier<LongValues> lengths) {}

  /**
   * The terms of each document.
   *
   * @param holders the documents that have a value
   * @param firstValues where each of them starts in {@code terms}, and where the last ends
   * @param terms the ordinal of each pair, by document and then by term
   */
  public record Ordinals(
      IOSupplier<LongValues> holders,
      IOSupplier<LongValues> firstValues,
      IOSupplier<LongValues> terms) {}
}
