package dev.rabinkarp.repeats;

import java.util.List;

/**
 * What is removed from one document.
 *
 * @param doc the document's id
 * @param characters the code points in its values
 * @param removed the code points in {@code ranges}
 * @param ranges the text to remove, in order; ranges neither overlap nor touch
 * @param dropped whether the document is cut so short that the rest of it goes too
 */
public record DocumentCuts(
    int doc, int characters, int removed, List<Place> ranges, boolean dropped) {
  /**
   * {@return what the cuts leave of the document, dropped or not}
   *
   * @param text the document's text, with any one char between two values
   * @throws IndexOutOfBoundsException if it is too short to be that text
   */
  public String apply(CharSequence text) {
    StringBuilder left = new StringBuilder();
    int from = 0;
    for (Place range : ranges) {
      left.append(text, from, range.start());
      from = range.end();
    }
    return left.append(text, from, text.length()).toString();
  }
}
