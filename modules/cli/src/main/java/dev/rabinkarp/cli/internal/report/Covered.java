package dev.rabinkarp.cli.internal.report;

import dev.rabinkarp.text.Span;
import java.util.ArrayList;
import java.util.BitSet;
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

  /** Returns the text at the offsets that are {@code marked}; {@code content} is all of it. */
  public static Covered by(BitSet marked, NamedText text, String content) {
    List<Span> ranges = new ArrayList<>();
    int covered = 0;
    for (int start = marked.nextSetBit(0); start >= 0; ) {
      int end = marked.nextClearBit(start);
      ranges.add(new Span(start, end));
      covered += content.codePointCount(start, end);
      start = marked.nextSetBit(end);
    }
    return new Covered(text, content.codePointCount(0, content.length()), covered, ranges);
  }
}
