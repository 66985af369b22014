package dev.rabinkarp.text.internal;

import org.jspecify.annotations.Nullable;

/**
 * Finds all occurrences of a non-empty literal in a stretch of UTF-8, in order and overlaps
 * included. The stretch may begin and end inside a character. Not thread-safe.
 *
 * <p>It skips from anchor to anchor and compares there. Once comparing has cost more than a fixed
 * multiple of the bytes passed, as it does on periodic text, a {@link LinearFinder} takes over the
 * rest of the stretch.
 */
public final class LiteralFinder {
  private static final int WORK_PER_BYTE = 8;

  /** Two anchors become four when they mislead more often than once in this many bytes. */
  private static final int BYTES_PER_FALSE_ALARM = 128;

  private final Literal literal;
  private final @Nullable Anchors anchors;
  private @Nullable LinearFinder linear;
  private boolean useLinear;
  private long falseAlarmDebt;

  private byte[] text = {};
  private int from;
  private int to;
  private int nextCore;
  private long work;
  private int start;
  private int end;

  /** Creates a finder with nothing to search yet. */
  public LiteralFinder(Literal literal) {
    this.literal = literal;
    anchors = literal.coreEnd > literal.coreStart ? new Anchors(literal) : null;
  }

  /** Starts over on the bytes of {@code text} from {@code from} up to {@code to}. */
  public void reset(byte[] text, int from, int to) {
    this.text = text;
    this.from = from;
    this.to = to;
    nextCore = from;
    start = from - 1;
    work = 0;
    useLinear = false;
  }

  /** Moves to the next occurrence that lies wholly in the stretch, if there is one. */
  public boolean next() {
    Anchors skipper = anchors;
    if (skipper == null || useLinear) {
      return nextLinear();
    }
    int last = to - (literal.coreEnd - literal.coreStart);
    while (nextCore <= last) {
      if (work > (long) WORK_PER_BYTE * (nextCore - from + literal.maxLength())) {
        return nextLinear();
      }
      int core = skipper.find(text, nextCore, last, falseAlarmDebt > 8 * BYTES_PER_FALSE_ALARM);
      int skipped = core - nextCore;
      nextCore = core + 1;
      if (core > last) {
        repay(skipped);
        break;
      }
      if (matchesAround(core)) {
        repay(skipped);
        return true;
      }
      repay(skipped - BYTES_PER_FALSE_ALARM);
    }
    return false;
  }

  /** Returns where the current occurrence starts in the array. */
  public int start() {
    return start;
  }

  /** Returns where the current occurrence ends in the array, exclusive. */
  public int end() {
    return end;
  }

  /** The switch to four anchors is for good: with them, the rate for two cannot be observed. */
  private void repay(int bytes) {
    if (falseAlarmDebt <= 8 * BYTES_PER_FALSE_ALARM) {
      falseAlarmDebt = Math.max(0, falseAlarmDebt - bytes);
    }
  }

  private boolean matchesAround(int core) {
    int length = literal.bytes().length;
    int at = core - literal.coreStart;
    if (at >= from && at <= to - length) {
      int agreed = literal.commonPrefix(text, at);
      work += agreed;
      if (agreed == length) {
        start = at;
        end = at + length;
        return true;
      }
    }
    return literal.folds() && matchesFolded(core);
  }

  /** Compares code points outwards from the core, since those around it may differ in width. */
  private boolean matchesFolded(int core) {
    if (Utf8.isContinuation(text[core])) {
      return false;
    }
    byte[] bytes = literal.bytes();
    int right = core;
    for (int i = literal.coreStart; i < bytes.length; i += Utf8.width(bytes[i])) {
      if (right == to || right + Utf8.width(text[right]) > to || !foldAlike(right, i)) {
        return false;
      }
      right += Utf8.width(text[right]);
    }
    int left = core;
    for (int i = literal.coreStart; i > 0; ) {
      i = previousCharacter(bytes, 0, i);
      left = previousCharacter(text, from, left);
      if (left < from || !foldAlike(left, i)) {
        return false;
      }
    }
    start = left;
    end = right;
    return true;
  }

  private boolean foldAlike(int inText, int inLiteral) {
    work += 2;
    return CaseFolding.fold(Utf8.decode(text, inText))
        == CaseFolding.fold(Utf8.decode(literal.bytes(), inLiteral));
  }

  /** Returns the start of the character before {@code at}, or a place below {@code from}. */
  private static int previousCharacter(byte[] bytes, int from, int at) {
    int previous = at - 1;
    while (previous >= from && Utf8.isContinuation(bytes[previous])) {
      previous--;
    }
    return previous;
  }

  private boolean nextLinear() {
    if (linear == null) {
      linear = new LinearFinder(literal);
    }
    if (!useLinear) {
      useLinear = true;
      linear.reset(text, start + 1, to);
    }
    if (!linear.next()) {
      return false;
    }
    start = linear.start;
    end = linear.end;
    return true;
  }
}
