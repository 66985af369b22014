package dev.rabinkarp.repeats;

import java.util.List;

/**
 * The text of a document that others hold too, and which they are.
 *
 * @param coverage the document, with its text that lies in k-grams which any of them holds
 * @param sources those others, by falling share and then in order; their shares may overlap
 */
public record Attribution(DocumentCoverage coverage, List<Share> sources) {
  /**
   * What one other document accounts for.
   *
   * @param doc its id
   * @param covered the code points of the first document that lie in k-grams which it holds
   */
  public record Share(int doc, int covered) {}
}
