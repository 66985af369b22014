package dev.rabinkarp.index.internal.source;

import dev.rabinkarp.text.internal.Utf8;
import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/**
 * Turns byte offsets of a text into UTF-16 offsets, at a cost of the distance from the last one.
 */
public final class Utf16Offsets {
  private static final int CHUNK = 1 << 14;

  private final SourceText text;
  private final BytesRef between = new BytesRef();
  private int bytes;
  private int units;

  /** Starts at the beginning of the current document of {@code text}. */
  public Utf16Offsets(SourceText text) {
    this.text = text;
  }

  /** Returns the UTF-16 offset of the character that starts at a byte. */
  public int of(int offset) throws IOException {
    while (bytes != offset) {
      int next = bytes + Math.max(-CHUNK, Math.min(CHUNK, offset - bytes));
      text.read(Math.min(bytes, next), Math.max(bytes, next), between);
      int length = Utf8.utf16Length(between.bytes, between.offset, between.offset + between.length);
      units += next > bytes ? length : -length;
      bytes = next;
    }
    return units;
  }
}
