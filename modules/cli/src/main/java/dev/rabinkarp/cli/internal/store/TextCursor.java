package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/**
 * Finds the line and column of UTF-16 offsets in one text, reading a window of it at a time. A move
 * forwards reads what lies between; any other reads at most a window or two.
 */
public final class TextCursor {
  private static final int WINDOW = 1 << 14;

  private record Place(int offset, int position, int line, int column) {}

  private final SourceText text;
  private final List<Place> passed = new ArrayList<>(List.of(new Place(0, 0, 1, 1)));
  private int offset;
  private int position;
  private int line = 1;
  private int column = 1;

  /** Creates a cursor over the current document of {@code text}, which has one value. */
  public TextCursor(SourceText text) {
    this.text = text;
  }

  /** Moves to a UTF-16 offset: to the character's end if it splits one, at most to the text's. */
  public void moveTo(int target) throws IOException {
    if (target < offset || target - offset > WINDOW) {
      jumpTowards(target);
    }
    while (offset < target && position < text.length()) {
      // A character has at least as many bytes as chars, so this cannot pass the target.
      pass(Math.min(WINDOW, target - offset));
    }
  }

  /** Returns the UTF-16 offset. */
  public int offset() {
    return offset;
  }

  /** Returns the line, from 1. */
  public int line() {
    return line;
  }

  /** Returns the column in code points, from 1. */
  public int column() {
    return column;
  }

  /** Returns the length of the text in bytes. */
  public int length() {
    return text.length();
  }

  /** Returns the text between two UTF-16 offsets, and leaves the cursor at the first. */
  public String substring(int from, int to) throws IOException {
    moveTo(from);
    Place start = new Place(offset, position, line, column);
    moveTo(to);
    int end = position;
    restore(start);
    // In a view of its own, since a cursor that is kept would keep the bytes.
    BytesRef bytes = new BytesRef();
    text.read(position, end, bytes);
    return bytes.utf8ToString();
  }

  /** Passes {@code count} bytes, and the rest of the character in which they end. */
  private void pass(int count) throws IOException {
    BytesRef window = text.read(position, position + Math.min(count + 3, text.length() - position));
    byte[] bytes = window.bytes;
    int available = window.offset + window.length;
    int end = Math.min(window.offset + count, available);
    while (end < available && Utf8.isContinuation(bytes[end])) {
      end++;
    }
    int chars = end - window.offset;
    int columnZero = window.offset - column;
    for (int i = window.offset; i < end; i++) {
      byte b = bytes[i];
      if (b > '\n') {
        continue;
      }
      if (b == '\n') {
        line++;

        columnZero = i;
      } else if (Utf8.isContinuation(b)) {
        chars--;
        columnZero++;
      } else if ((b & 0xF8) == 0xF0) {
        chars++;
      }
    }
    offset += chars;
    column = end - columnZero;
    position += end - window.offset;
    if (position - passed.get(passed.size() - 1).position() >= WINDOW) {
      passed.add(new Place(offset, position, line, column));
    }
  }

  private void jumpTowards(int target) {
    int low = 0;
    for (int high = passed.size() - 1; low < high; ) {
      int middle = (low + high + 1) >>> 1;
      if (passed.get(middle).offset() <= target) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    if (target < offset || passed.get(low).offset() > offset) {
      restore(passed.get(low));
    }
  }

  private void restore(Place place) {
    offset = place.offset();
    position = place.position();
    line = place.line();
    column = place.column();
  }
}
