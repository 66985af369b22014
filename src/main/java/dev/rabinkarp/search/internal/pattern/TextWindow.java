package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import java.util.Objects;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** A buffer that follows a reader through a text, and grows while it keeps to one direction. */
public final class TextWindow {
  private static final int MIN_SIZE = 256;
  private static final int MAX_SIZE = 1 << 14;

  /** Read past the window, so that a character that starts in it is whole. */
  private static final int OVERHANG = 3;

  private final WorkMeter meter;
  private final BytesRef view = new BytesRef();
  private @Nullable SourceText text;
  private int size;
  private int from;

  /** The text's length. */
  public int length;

  /** The offsets below {@code to} that were last covered are at {@code bytes[offset + shift]}. */
  public byte[] bytes = BytesRef.EMPTY_BYTES;

  public int shift;
  public int to;

  public TextWindow(WorkMeter meter) {
    this.meter = meter;
  }

  public void reset(SourceText text) {
    this.text = text;
    length = text.length();
    from = 0;
    to = 0;
    size = 0;
  }

  /** Makes the window hold {@code offset}, which must lie in the text. */
  public void cover(int offset) throws IOException {
    if (offset < from || offset >= to) {
      move(offset);
    }
  }

  private void move(int offset) throws IOException {
    boolean adjacent = offset >= from - 1 && offset <= to + OVERHANG;
    size = Math.max(MIN_SIZE, adjacent ? Math.min(MAX_SIZE, size * 4) : 0);
    from = offset < from ? Math.max(0, offset + 1 - size) : offset;
    to = Math.min(length, from + size);
    Objects.requireNonNull(text).read(from, Math.min(length, to + OVERHANG), view);
    bytes = view.bytes;
    shift = view.offset - from;
    meter.read(to - from);
  }

  byte byteAt(int offset) throws IOException {
    cover(offset);
    return bytes[offset + shift];
  }

  /** Returns the code point that starts at {@code offset}. */
  public int codePointAt(int offset) throws IOException {
    cover(offset);
    return Utf8.decode(bytes, offset + shift);
  }

  /** Returns the start of the character that ends at {@code offset}. */
  public int before(int offset) throws IOException {
    int start = offset - 1;
    while (start > 0 && Utf8.isContinuation(byteAt(start))) {
      start--;
    }
    return start;
  }

  /** Returns the offset {@code count} characters further on, or -1 if the text ends first. */
  public int skip(int offset, int count) throws IOException {
    meter.spend(count);
    int at = offset;
    for (int i = 0; i < count; i++) {
      if (at >= length) {
        return -1;
      }
      at += Utf8.width(byteAt(at));
    }
    return at > length ? -1 : at;
  }
}
