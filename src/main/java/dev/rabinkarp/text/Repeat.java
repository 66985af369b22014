package dev.rabinkarp.text;

import java.util.List;

/** A string that occurs twice or more in one text. */
public final class Repeat {
  private final String source;
  private final int length;
  private final List<Span> places;

  Repeat(String source, int length, List<Span> places) {
    this.source = source;
    this.length = length;
    this.places = List.copyOf(places);
  }

  /** {@return the string, cut from the text on each call} */
  public String text() {
    return source.substring(places.get(0).start(), places.get(0).end());
  }

  /** {@return its length in code points} */
  public int length() {
    return length;
  }

  /** {@return how often it occurs} */
  public int count() {
    return places.size();
  }

  /** {@return all its occurrences, which may overlap, from left to right} */
  public List<Span> places() {
    return places;
  }

  @Override
  public String toString() {
    return text() + " at " + places;
  }
}
