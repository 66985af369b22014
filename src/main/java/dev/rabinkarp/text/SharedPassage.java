package dev.rabinkarp.text;

import java.util.List;

/** A string that two texts have in common, with at least one place in each. */
public final class SharedPassage {
  private final String first;
  private final int length;
  private final List<Span> inFirst;
  private final List<Span> inSecond;

  SharedPassage(String first, int length, List<Span> inFirst, List<Span> inSecond) {
    this.first = first;
    this.length = length;
    this.inFirst = List.copyOf(inFirst);
    this.inSecond = List.copyOf(inSecond);
  }

  /** {@return the string, cut from the first text on each call} */
  public String text() {
    return first.substring(inFirst.get(0).start(), inFirst.get(0).end());
  }

  /** {@return its length in code points} */
  public int length() {
    return length;
  }

  /** {@return its places in the first text, from left to right} */
  public List<Span> inFirst() {
    return inFirst;
  }

  /** {@return its places in the second text, from left to right} */
  public List<Span> inSecond() {
    return inSecond;
  }

  @Override
  public String toString() {
    return text() + " at " + inFirst + " and " + inSecond;
  }
}
