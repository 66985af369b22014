package dev.rabinkarp.cli.internal.report;

import dev.rabinkarp.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * How much of one text lies in passages.
 *
 * @param characters its length in code points
 * @param covered how many of them lie in passages
 * @param ranges where those are: apart from each other, and from left to right
 */
public record Covered(NamedText text, int characters, int covered, List<Span> ranges) {
  /** The most covered characters first, and then by name. */
  public static final Comparator<Covered> ORDER =
      Comparator.comparingInt((Covered each) -> -each.covered)
          .thenComparing(Covered::text, NamedText.ORDER);

  /** Returns the union of some places in {@code content}, the text of {@code text}. */
  public static Covered by(List<Span> places, NamedText text, String content) {
    List<Span> ranges = new ArrayList<>();
    for (Span place : places.stream().sorted(Comparator.comparingInt(Span::start)).toList()) {
      Span last = ranges.isEmpty() ? null : ranges.get(ranges.size() - 1);
      if (last == null || last.end() < place.start()) {
        ranges.add(place);
      } else if (last.end() < place.end()) {
        ranges.set(ranges.size() - 1, new Span(last.start(), place.end()));
      }
    }
    int covered =
        ranges.stream().mapToInt(range -> content.codePointCount(range.start(), range.end())).sum();
    return new Covered(text, content.codePointCount(0, content.length()), covered, ranges);
  }
}
