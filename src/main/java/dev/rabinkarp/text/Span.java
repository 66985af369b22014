package dev.rabinkarp.text;

/**
 * A place in a text, in UTF-16 offsets.
 *
 * @param start the offset of its first character
 * @param end the offset after its last character
 */
public record Span(int start, int end) {
  @Override
  public String toString() {
    return "[" + start + "," + end + ")";
  }
}
