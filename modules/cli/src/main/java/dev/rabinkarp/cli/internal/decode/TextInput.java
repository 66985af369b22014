package dev.rabinkarp.cli.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A file's text, read piece by piece. */
public final class TextInput {
  private final Decoder decoder;
  private final long limit;
  private final @Nullable Extents extents;
  private int position;
  private boolean tooLong;
  private boolean stopped;
  private long line = 1;

  /**
   * Creates an input at the decoder's first chunk.
   *
   * @param limit the most bytes of UTF-8 that a piece may have
   * @param withExtents whether {@link #startOf} will be asked
   */
  public TextInput(Decoder decoder, long limit, boolean withExtents) {
    this.decoder = decoder;
    this.limit = limit;
    extents = withExtents ? decoder.trackExtents() : null;
    position = decoder.start();
  }

  /** Returns the most bytes that a piece may have. */
  public long limit() {
    return limit;
  }

  /** Returns the start of the text, as long as nothing has been read. */
  public String head() {
    return new String(decoder.bytes(), position, decoder.end() - position, UTF_8);
  }

  /**
   * Returns the text before the next {@code terminator} or before the end, or null if nothing is
   * left. A piece that is {@link #tooLong} is passed over and comes back empty.
   */
  public @Nullable String readUntil(char terminator) {
    tooLong = false;
    if (!fill()) {
      return null;
    }
    List<String> parts = null;
    long length = 0;
    do {
      byte[] bytes = decoder.bytes();
      int end = Bytes.indexOf(bytes, position, decoder.end(), terminator);
      boolean terminated = end < decoder.end();
      length += end - position;
      tooLong = length > limit;
      String part = tooLong ? "" : new String(bytes, position, end - position, UTF_8);
      line += terminator != '\n' ? Bytes.countNewlines(bytes, position, end) : terminated ? 1 : 0;
      position = terminated ? end + 1 : end;
      if (terminated && parts == null) {
        return part;
      }
      parts = parts == null || tooLong ? new ArrayList<>() : parts;
      parts.add(part);
      if (terminated) {
        break;
      }
    } while (fill());
    return String.join("", parts);
  }

  /** Returns the whole text, or null if it is over the limit. */
  public @Nullable String readAll() {
    List<String> parts = new ArrayList<>();
    for (long length = 0; fill(); position = decoder.end()) {
      length += decoder.end() - position;
      if (length > limit) {
        return null;
      }
      parts.add(head());
    }
    return parts.size() == 1 ? parts.get(0) : String.join("", parts);
  }

  /** Returns the number of the line on which the next piece starts. */
  public long line() {
    return line;
  }

  /** Returns whether the piece just read was over the limit. */
  public boolean tooLong() {
    return tooLong;
  }

  /**
   * Returns where a piece starts in the undecoded bytes, or where they end, or -1 without extents.
   * Pieces count from 1, must have been reached, and cannot be asked for in falling order.
   */
  public long startOf(long piece) {
    return extents == null ? -1 : extents.startOf(piece);
  }

  /** Returns whether all that has been written so far is read, though more may come. */
  public boolean isPaused() {
    return position == decoder.end() && decoder.isPaused();
  }

  /** Ends the text where it is. */
  public void stop() {
    stopped = true;
  }

  /** Returns whether {@link #stop} was called. */
  public boolean isStopped() {
    return stopped;
  }

  private boolean fill() {
    if (stopped) {
      return false;
    }
    while (position == decoder.end()) {
      if (!decoder.next()) {
        return false;
      }
      position = decoder.start();
    }
    return true;
  }
}
