package dev.rabinkarp.cli.internal.decode;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads a stream a chunk at a time. An error ends it as its end would, so that all before the error
 * can be used.
 */
final class Chunks {
  static final int SIZE = 1 << 16;

  /** A buffer that is used again stays in the processor's cache. */
  private static final ThreadLocal<byte @Nullable []> SPARE = new ThreadLocal<>();

  private final InputStream in;
  private final boolean prompt;
  private boolean ended;
  private @Nullable IOException failure;
  private long total;

  byte[] bytes;
  int length;

  /**
   * Reads the first chunk.
   *
   * @param prompt whether a chunk ends wherever the writer pauses after a line
   */
  Chunks(InputStream in, boolean prompt) {
    this.in = in;
    this.prompt = prompt;
    byte[] spare = SPARE.get();
    SPARE.set(null);
    bytes = spare == null ? new byte[SIZE] : spare;
    advance(0);
  }

  /** Ends the reading, and gives the buffer to this thread's next stream. */
  void release() {
    if (bytes.length > 0) {
      SPARE.set(bytes);
    }
    bytes = new byte[0];
    length = 0;
    ended = true;
  }

  /** Drops the first {@code used} bytes, and reads on. */
  void advance(int used) {
    length -= used;
    System.arraycopy(bytes, used, bytes, 0, length);
    try {
      while (!ended && length < SIZE) {
        int count = in.read(bytes, length, bytes.length - length);
        ended = count < 0;
        length += Math.max(0, count);
        total += Math.max(0, count);
        if (prompt && count > 0 && bytes[length - 1] == '\n') {
          break;
        }
      }
    } catch (IOException e) {
      failure = e;
      ended = true;
    }
  }

  /** Returns whether nothing follows this chunk. */
  boolean ended() {
    return ended;
  }

  @Nullable IOException failure() {
    return failure;
  }

  /** Returns how many bytes have been read. */
  long total() {
    return total;
  }

  boolean startsWith(String mark) {
    return Bytes.startsWith(bytes, 0, length, mark);
  }

  /** Returns this chunk and all that follows, in place of further chunks. */
  InputStream asStream() {
    return new InputStream() {
      private int position;

      @Override
      public int read() throws IOException {
        return fill() ? bytes[position++] & 0xFF : -1;
      }

      @Override
      public int read(byte[] target, int offset, int wanted) throws IOException {
        if (wanted == 0 || !fill()) {
          return wanted == 0 ? 0 : -1;
        }
        int count = Math.min(wanted, length - position);
        System.arraycopy(bytes, position, target, offset, count);
        position += count;
        return count;
      }

      private boolean fill() throws IOException {
        if (position == length) {
          advance(position);
          position = 0;
        }
        if (length == 0 && failure != null) {
          throw failure;
        }
        return length > 0;
      }
    };
  }
}
