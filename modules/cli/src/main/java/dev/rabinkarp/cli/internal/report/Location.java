package dev.rabinkarp.cli.internal.report;

import java.util.Comparator;

/** A place in a text, in UTF-16 offsets. */
public record Location(NamedText text, int start, int end) {
  /** By text, and then from left to right. */
  public static final Comparator<Location> ORDER =
      Comparator.comparing(Location::text, NamedText.ORDER).thenComparingInt(Location::start);
}
