package dev.rabinkarp.cli.internal.decode;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;

/** Finds where each line, or each piece that a NUL ends, starts in a file's undecoded bytes. */
final class Extents {
  private final int width;
  private final boolean littleEndian;
  private final char[] characters = new char[256];
  private final boolean byNul;
  private final boolean returnEndsLine;

  /** The starts of the pieces from {@link #piece} on lie from {@link #first} to {@link #end}. */
  private long[] starts = new long[64];

  private int first;
  private int end = 1;
  private long piece = 1;
  private long position;
  private int unit;
  private boolean afterReturn;

  Extents(Encoding encoding, boolean byNul, boolean returnEndsLine) {
    this.byNul = byNul;
    this.returnEndsLine = returnEndsLine;
    width = Encoding.width(encoding.charset());
    littleEndian = encoding.charset().name().contains("LE");
    for (int b = 0; b < characters.length; b++) {
      String text = new String(new byte[] {(byte) b}, width > 1 ? ISO_8859_1 : encoding.charset());
      characters[b] = text.isEmpty() ? '?' : text.charAt(0);
    }
    starts[0] = encoding.markLength();
  }

  /** Takes the next {@code length} bytes of the file. */
  void scan(byte[] bytes, int length) {
    for (int i = 0; i < length; i++) {
      int b = bytes[i] & 0xFF;
      unit = littleEndian ? unit | b << (8 * (int) (position & (width - 1))) : unit << 8 | b;
      if ((++position & (width - 1)) == 0) {
        note(unit >>> 8 == 0 ? characters[unit] : '?');
        unit = 0;
      }
    }
  }

  private void note(char c) {
    if (byNul ? c == 0 : c == '\n' || (c == '\r' && returnEndsLine)) {
      if (c == '\n' && afterReturn) {
        end--;
      } else if (end == starts.length) {
        starts = Arrays.copyOfRange(starts, first, first + 2 * (end - first) + 64);
        end -= first;
        first = 0;
      }
      starts[end++] = position;
    }
    afterReturn = c == '\r' && returnEndsLine;
  }

  /** Returns where a piece starts, or the file ends. They count from 1, and none comes back. */
  long startOf(long wanted) {
    int skipped = (int) Math.min(wanted - piece, end - first - 1);
    first += skipped;
    piece += skipped;
    return piece == wanted ? starts[first] : position;
  }
}
