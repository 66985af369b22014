package dev.rabinkarp.text;

/**
 * One of several patterns, found in a text.
 *
 * @param pattern the pattern
 * @param start the UTF-16 offset of its first character
 */
public record Occurrence(String pattern, int start) {
  /** {@return the UTF-16 offset after its last character} */
  public int end() {
    return start + pattern.length();
  }
}
