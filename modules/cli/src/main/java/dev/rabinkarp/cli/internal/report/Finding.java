package dev.rabinkarp.cli.internal.report;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A string that occurs in several places.
 *
 * @param length its length in code points
 * @param count the true number of its places
 * @param places some of them, and at least one
 */
public record Finding(int length, long count, List<Location> places) {
  /** Longest first, and then by first place. */
  public static final Comparator<Finding> ORDER =
      Comparator.comparingInt((Finding finding) -> -finding.length)
          .thenComparing(finding -> finding.places.get(0), Location.ORDER);

  /** Sorts the places. */
  public Finding {
    places = places.stream().sorted(Location.ORDER).toList();
  }

  /** Returns the string. */
  String text() throws IOException {
    Location first = places.get(0);
    return first.text().cursor().substring(first.start(), first.end());
  }

  /**
   * Returns a copy with at most {@code max} places. A FILE's own places get at most half of the
   * room that others need, so that a shared passage shows both of its sides.
   */
  Finding withAtMost(int max) {
    if (places.size() <= max) {
      return this;
    }
    int own = (int) places.stream().filter(place -> place.text().argument() == 1).count();
    int others = Math.min(places.size() - own, max - Math.min(own, Math.max(1, max / 2)));
    List<Location> kept = new ArrayList<>(places.subList(0, Math.min(own, max - others)));
    kept.addAll(places.subList(own, own + others));
    return new Finding(length, count, kept);
  }
}
