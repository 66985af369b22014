package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.repeats.Place;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** How a document's chars are written in a record. A line feed may stand for CR LF, or for CR. */
enum Spelling {
  PLAIN,
  /** Inside the quotes of a CSV cell. */
  QUOTED,
  /** Inside the quotes of a JSON string. */
  JSON;

  /**
   * Follows a part of a document through a record, and adds an edit for each cut in that part.
   *
   * @param at where in the record the part starts
   * @param cuts all cuts of the document, of which those before the part are passed over
   * @return where in the record the part ends, or -1 if the record does not spell it
   */
  int follow(
      String raw, int at, String text, int from, int to, List<Place> cuts, List<Edit> edits) {
    int position = at;
    int offset = from;
    for (int i = firstAfter(cuts, from); i < cuts.size() && cuts.get(i).start() < to; i++) {
      int start = Math.max(from, cuts.get(i).start());
      int cutStart = pass(raw, position, text, offset, start);
      offset = Math.min(to, cuts.get(i).end());
      position = pass(raw, cutStart, text, start, offset);
      edits.add(new Edit(cutStart, position, ""));
    }
    return pass(raw, position, text, offset, to);
  }

  /** Returns the index of the first cut that ends after an offset. */
  static int firstAfter(List<Place> cuts, int offset) {
    int found =
        Collections.binarySearch(
            cuts, new Place(0, 0, offset), Comparator.comparingInt(Place::end));
    return found < 0 ? ~found : found + 1;
  }

  private int pass(String raw, int at, String text, int from, int to) {
    int position = at;
    for (int i = from; i < to && position >= 0; i++) {
      position = position < raw.length() ? step(raw, position, text.charAt(i)) : -1;
    }
    return position;
  }

  /** Returns where the char that is spelt at a place ends, or -1 if it is not the expected one. */
  private int step(String raw, int at, char expected) {
    char c = raw.charAt(at);
    if (c == '\\' && this == JSON) {
      // The parser has checked the escape, and an unpaired surrogate was read as U+FFFD.
      return at + (raw.startsWith("u", at + 1) ? 6 : 2);
    } else if (c == expected) {
      return at + (c == '"' && this == QUOTED ? 2 : 1);
    } else if (c == '\r' && expected == '\n') {
      return at + (raw.startsWith("\n", at + 1) ? 2 : 1);
    }
    return -1;
  }
}
