package dev.rabinkarp.cli.internal.input;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.util.UnicodeUtil;
import org.jspecify.annotations.Nullable;

/** A file's text without its byte-order mark and with LF for line ends, read piece by piece. */
final class TextInput {
  private final Decoder decoder;
  private final LineEnds lineEnds;
  private final boolean returnEndsLine;
  private final long limit;
  private String chunk;
  private int position;
  private boolean heldReturn;
  private boolean tooLong;
  private boolean terminated;
  private long line = 1;

  /** No piece may be longer than {@code limit} bytes of UTF-8. */
  TextInput(Decoder decoder, LineEnds lineEnds, long limit) throws IOException {
    this.decoder = decoder;
    this.lineEnds = lineEnds;
    this.limit = limit;
    String first = decoder.next();
    int firstNewline = first.indexOf('\n');
    boolean lacksNewlines = firstNewline < 0 || firstNewline == first.length() - 1;
    returnEndsLine = lineEnds == LineEnds.ANY || lacksNewlines;
    chunk = normalise(first.startsWith("\uFEFF") ? first.substring(1) : first);
  }

  long limit() {
    return limit;
  }

  /** Returns the start of the text, as long as nothing has been read. */
  String head() {
    return chunk;
  }

  /**
   * Returns the text before the next {@code terminator} or before the end, or null if nothing is
   * left. A piece that is {@link #tooLong} is passed over and comes back empty.
   */
  @Nullable String readUntil(char terminator) throws IOException {
    return read(terminator, Long.MAX_VALUE);
  }

  /** Returns the whole text, unless it is {@link #tooLong} or {@link #terminated} by a NUL. */
  String readAll() throws IOException {
    return Objects.requireNonNullElse(read('\0', limit), "");
  }

  private @Nullable String read(char terminator, long giveUpAfter) throws IOException {
    tooLong = false;
    terminated = false;
    if (!fill()) {
      return null;
    }
    String piece = readInChunk(terminator);
    if (!terminated) {
      piece = readAcrossChunks(piece, terminator, giveUpAfter);
    }
    tooLong |= exceeds(piece, limit);
    return tooLong ? "" : piece;
  }

  private String readInChunk(char terminator) {
    int end = chunk.indexOf(terminator, position);
    terminated = end >= 0;
    String part = chunk.substring(position, terminated ? end : chunk.length());
    position = terminated ? end + 1 : chunk.length();
    line += terminated && terminator == '\n' ? 1 : countNewlines(part);
    return part;
  }

  private String readAcrossChunks(String start, char terminator, long giveUpAfter)
      throws IOException {
    List<String> parts = new ArrayList<>(List.of(start));
    long length = start.length();
    while (!terminated && length <= giveUpAfter && fill()) {
      String part = readInChunk(terminator);
      length += part.length();
      if (length <= limit) {
        parts.add(part);
      }
    }
    tooLong = length > limit;
    return tooLong ? "" : String.join("", parts);
  }

  /** Returns the number of the line on which the next piece starts. */
  long line() {
    return line;
  }

  /** Returns whether the piece just read was over the limit. */
  boolean tooLong() {
    return tooLong;
  }

  /** Returns whether the piece just read ended with its terminator rather than with the file. */
  boolean terminated() {
    return terminated;
  }

  private boolean fill() throws IOException {
    while (position == chunk.length()) {
      String next = decoder.next();
      if (next.isEmpty() && !heldReturn) {
        return false;
      }
      chunk = normalise(next);
      position = 0;
    }
    return true;
  }

  private String normalise(String raw) {
    if (lineEnds == LineEnds.UNTOUCHED || (!heldReturn && raw.indexOf('\r') < 0)) {
      return raw;
    }
    String text = heldReturn ? "\r".concat(raw) : raw;
    // The next chunk may start with the LF that belongs to a final CR.
    heldReturn = raw.endsWith("\r");
    text = text.substring(0, text.length() - (heldReturn ? 1 : 0)).replace("\r\n", "\n");
    return returnEndsLine ? text.replace('\r', '\n') : text;
  }

  static boolean exceeds(String text, long bytes) {
    // A char takes at most three bytes, so most texts need no counting.
    return 3L * text.length() > bytes
        && UnicodeUtil.calcUTF16toUTF8Length(text, 0, text.length()) > bytes;
  }

  static int countNewlines(String text) {
    int count = 0;
    for (int i = text.indexOf('\n'); i >= 0; i = text.indexOf('\n', i + 1)) {
      count++;
    }
    return count;
  }
}
