package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.decode.Bytes;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole lines of one document, each with its LF, and which of them are selected. */
final class LineBlock {
  byte[] bytes = new byte[1 << 12];
  int length;

  /** A single line that stands in place of the bytes. */
  @Nullable SpilledLine spilled;

  /** Whether the document ends with this block. */
  boolean last;

  /** How many lines are selected, and how many there are if later ones are being numbered. */
  int selected;

  int lines;

  /** For each selected line: its start, its end, and how many lines come before it. */
  private int[] found = new int[3 * 16];

  void append(byte[] source, int from, int to) {
    // There is always room for a last LF.
    if (length + to - from >= bytes.length) {
      bytes = Arrays.copyOf(bytes, length + to - from + bytes.length);
    }
    System.arraycopy(source, from, bytes, length, to - from);
    length += to - from;
  }

  int start(int line) {
    return found[3 * line];
  }

  int end(int line) {
    return found[3 * line + 1];
  }

  int linesBefore(int line) {
    return found[3 * line + 2];
  }

  /** Selects at least the first {@code wanted} of the lines that {@code selection} asks for. */
  void select(LineMatcher matcher, Selection selection, long wanted) throws IOException {
    selected = 0;
    matcher.reset(bytes, length);
    for (int at = 0; at < length && selected < wanted; ) {
      int hit = matcher.nextLine(at);
      int start = hit < 0 ? length : Bytes.lineStart(bytes, at, hit);
      int end = hit < 0 ? length : Bytes.indexOf(bytes, hit, length, '\n');
      if (selection.invert()) {
        while (at < start) {
          at = add(at, Bytes.indexOf(bytes, at, start, '\n'));
        }
      } else if (hit >= 0) {
        add(start, end);
      }
      at = end + 1;
    }
    if (selection.numbers()) {
      number(!last || selection.context());
    }
  }

  private int add(int start, int end) {
    if (3 * selected == found.length) {
      found = Arrays.copyOf(found, 2 * found.length);
    }
    found[3 * selected] = start;
    found[3 * selected++ + 1] = end;
    return end + 1;
  }

  private void number(boolean toTheEnd) {
    int count = 0;
    int at = 0;
    for (int i = 0; i < selected; i++) {
      count += Bytes.countNewlines(bytes, at, start(i));
      found[3 * i + 2] = count++;
      at = end(i) + 1;
    }
    lines = toTheEnd ? count + Bytes.countNewlines(bytes, at, length) : count;
  }
}
