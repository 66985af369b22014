package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.store.TextCursor;
import java.io.IOException;

/** The lines of one document that grep would select, and the occurrences in each. */
final class MatchingLines {
  private final TextCursor text;
  private final Occurrences occurrences;
  private final boolean everyLine;
  private boolean pending;
  private int number;
  private int start;
  private int end = -1;
  private int matchStart;
  private int matchEnd;

  MatchingLines(TextCursor text, Occurrences occurrences, boolean everyLine) throws IOException {
    this.text = text;
    this.occurrences = occurrences;
    this.everyLine = everyLine;
    advance();
  }

  /** Moves to the next selected line. An empty document has one line. */
  boolean next() throws IOException {
    if (pending && text.position() < end) {
      text.moveToPosition(end);
      occurrences.skipTo(text.offset());
      advance();
    }
    if (everyLine ? number > 0 && end + 1 >= text.length() : !pending) {
      return false;
    }
    number = everyLine ? number + 1 : text.line();
    start = everyLine ? end + 1 : text.lineStart();
    end = text.lineEnd(everyLine ? start : text.position());
    return true;
  }

  /** Moves to the next occurrence in this line. */
  boolean nextMatch() throws IOException {
    if (!pending || text.position() >= end) {
      return false;
    }
    matchStart = text.position();
    text.moveTo(occurrences.end());
    matchEnd = text.position();
    advance();
    return true;
  }

  /** Returns the number of the line in the document, from 1. */
  int number() {
    return number;
  }

  /** Returns the byte position of the line's start; the three below are byte positions too. */
  int start() {
    return start;
  }

  int end() {
    return end;
  }

  int matchStart() {
    return matchStart;
  }

  int matchEnd() {
    return matchEnd;
  }

  private void advance() throws IOException {
    pending = occurrences.nextApart();
    if (pending) {
      text.moveTo(occurrences.start());
    }
  }
}
