package dev.rabinkarp.repeats;

import java.util.List;

/**
 * The k-grams that repeat most often.
 *
 * @param count the number of different k-grams that repeat, listed or not
 * @param grams the most frequent of them, by falling count and then by first place
 */
public record FrequentGrams(long count, List<Gram> grams) {

  /**
   * A repeated k-gram.
   *
   * @param text its k code points
   * @param count the number of its occurrences, which may overlap
   * @param documents the number of documents that hold them
   * @param first its first occurrence
   */
  public record Gram(String text, long count, int documents, Place first) {}
}
