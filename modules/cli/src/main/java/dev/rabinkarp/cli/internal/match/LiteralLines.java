package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.cli.internal.PosixClasses;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;

/** Matches lines against literals, as {@code grep -F} does. */
final class LiteralLines extends LineMatcher {
  private final Needles needles;
  private final boolean hasEmpty;
  private final Bounds bounds;
  private final int reach;
  private byte[] text = {};
  private int first;
  private int limit;

  /** Whether the needles are at an occurrence that is within bounds and was not yet used. */
  private boolean pending;

  private boolean exhausted;

  LiteralLines(Needles needles, boolean hasEmpty, Bounds bounds, int reach) {
    this.needles = needles;
    this.hasEmpty = hasEmpty;
    this.bounds = bounds;
    this.reach = reach;
  }

  @Override
  public void reset(byte[] text, int length) throws IOException {
    resetLine(text, 0, length, 0);
  }

  @Override
  public int nextLine(int from) throws IOException {
    if (hasEmpty && bounds == Bounds.NONE) {
      return from < limit ? from : -1;
    }
    boolean found = peek(from);
    int empty = hasEmpty ? emptyMatch(from, found ? needles.start : limit) : -1;
    return empty >= 0 ? empty : found ? needles.start : -1;
  }

  @Override
  public void resetLine(byte[] text, int lineStart, int lineEnd, int from) throws IOException {
    this.text = text;
    first = lineStart;
    limit = lineEnd;
    start = from;
    end = from;
    pending = false;
    exhausted = false;
    needles.reset(text, from, lineEnd);
  }

  @Override
  public boolean next(boolean overlapping) throws IOException {
    if (!peek(overlapping ? start : end)) {
      return false;
    }
    start = needles.start;
    do {
      end = needles.end;
      pending = false;
    } while (!overlapping && peek(start) && needles.start == start);
    return true;
  }

  @Override
  public boolean matchesPart(byte[] window, int length, int from, int to) throws IOException {
    resetLine(window, 0, length, from);
    return (hasEmpty && emptyMatch(from, to == length ? to + 1 : to) >= 0)
        || (peek(from) && needles.start < to);
  }

  @Override
  public int reach() {
    return reach;
  }

  /** Brings the needles to the first unused occurrence from {@code from} on, if there is one. */
  private boolean peek(int from) throws IOException {
    pending = pending && needles.start >= from;
    while (!pending && !exhausted) {
      exhausted = !needles.next(from);
      pending = !exhausted && isBounded(needles.start, needles.end);
    }
    return pending;
  }

  private int emptyMatch(int from, int to) {
    for (int at = from; at < to; at++) {
      if ((at == limit || !Utf8.isContinuation(text[at])) && isBounded(at, at)) {
        return at;
      }
    }
    return -1;
  }

  private boolean isBounded(int from, int to) {
    return bounds == Bounds.NONE
        || ((from == first || separates(previous(text, from))) && (to == limit || separates(to)));
  }

  private boolean separates(int at) {
    return bounds == Bounds.LINE ? text[at] == '\n' : !PosixClasses.isWord(Utf8.decode(text, at));
  }
}
