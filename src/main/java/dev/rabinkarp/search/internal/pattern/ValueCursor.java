package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.util.BitUtil;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Steps through the values of a text, and looks for a value's end only as far as it is asked. */
public final class ValueCursor {
  private static final long LOW_BITS = 0x0101010101010101L;
  private static final long HIGH_BITS = 0x8080808080808080L;

  private final TextWindow window;
  private @Nullable SourceText text;
  private int start;

  /** The current value runs at least to here, and if {@code ended} no further. */
  private int known;

  private boolean ended;

  public ValueCursor(WorkMeter meter) {
    window = new TextWindow(meter);
  }

  /** Moves before the first value of the current document of {@code text}. */
  public void reset(SourceText text) {
    this.text = text;
    window.reset(text);
    known = -1;
    ended = true;
  }

  /** Moves to the next value, if there is one. */
  public boolean next() throws IOException {
    if (end() == window.length) {
      return false;
    }
    start = ++known;
    ended = false;
    return true;
  }

  public int start() {
    return start;
  }

  public int end() throws IOException {
    return endUpTo(Integer.MAX_VALUE);
  }

  /** Returns the current value's end or {@code limit}, whichever comes first. */
  public int endUpTo(int limit) throws IOException {
    while (!ended && known < limit) {
      if (known == window.length) {
        ended = true;
      } else {
        window.cover(known);
        known =
            separator(window.bytes, known + window.shift, window.to + window.shift) - window.shift;
        ended = known < window.to;
      }
    }
    return Math.min(known, limit);
  }

  /** Takes a reader's word that the value runs to {@code offset}, and perhaps ends there. */
  public void passTo(int offset, boolean ends) {
    known = Math.min(offset, window.length); // Damaged text may end within a character.
    ended = ends;
  }

  /** Returns a part of the text, valid until the next call. */
  public BytesRef read(int from, int to) throws IOException {
    return Objects.requireNonNull(text).read(from, to);
  }

  /** Returns the index of the first separator, or {@code to}. */
  private static int separator(byte[] bytes, int from, int to) {
    int at = from;
    for (; at <= to - Long.BYTES; at += Long.BYTES) {
      long word = (long) BitUtil.VH_LE_LONG.get(bytes, at);
      if (((~word - LOW_BITS) & word & HIGH_BITS) != 0) {
        break;
      }
    }
    while (at < to && bytes[at] != SourceText.SEPARATOR) {
      at++;
    }
    return at;
  }
}
