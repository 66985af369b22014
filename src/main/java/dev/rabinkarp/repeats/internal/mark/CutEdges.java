package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;

/**
 * Where a cut may start and end. Beyond either end of a value lies {@link DecodedText#BOUNDARY}.
 */
public enum CutEdges {
  ANYWHERE,
  /** A cut takes the white space after its words and not that before, so no two words join. */
  WORDS,
  /** A line includes its line feed. */
  LINES;

  /** Returns whether a cut may start after this code point. */
  public boolean mayStart(int before) {
    return switch (this) {
      case ANYWHERE -> true;
      case WORDS -> before == DecodedText.BOUNDARY || Reading.isSpace(before);
      case LINES -> before == DecodedText.BOUNDARY || before == '\n';
    };
  }

  /** Returns whether a cut may end between these code points. */
  public boolean mayEnd(int before, int after) {
    return mayStart(before)
        || after == DecodedText.BOUNDARY
        || (this == WORDS && Reading.isSpace(after));
  }

  /** Returns the first place in a range at which a cut may start, or else the range's end. */
  long start(CorpusText text, long from, long to) throws IOException {
    long at = from;
    while (at < to && !mayStart(text.codePointBefore(at))) {
      at += Utf8.width(text.byteAt(at));
    }
    return at;
  }

  /** Returns the last place in a range at which a cut may end, or else the range's start. */
  long end(CorpusText text, long from, long to) throws IOException {
    long at = to;
    while (at > from && !mayEnd(text.codePointBefore(at), text.codePointAt(at))) {
      at = text.startOfCharacter(at - 1);
    }
    return at;
  }
}
