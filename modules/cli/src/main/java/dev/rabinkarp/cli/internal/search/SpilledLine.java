package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import dev.rabinkarp.text.internal.Utf8;
import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;

/** A line that is too long for the heap, in a temporary file. It is searched a window at a time. */
final class SpilledLine extends LineText implements Closeable {
  private static final int PART = 1 << 18;
  private static final int MAX_REACH = 1 << 22;

  /** The bytes of two characters. */
  private static final int MARGIN = 8;

  private final FileChannel file;
  private long length;

  /** Takes the part from {@code from} to {@code to} of a window that starts at {@code base}. */
  private interface PartAction {
    boolean endsSearch(byte[] window, int length, int from, int to, long base) throws IOException;
  }

  SpilledLine() {
    try {
      file =
          FileChannel.open(
              Files.createTempFile("rabinkarp-", ".line"),
              StandardOpenOption.READ,
              StandardOpenOption.WRITE,
              StandardOpenOption.DELETE_ON_CLOSE);
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  void append(byte[] bytes, int from, int to) {
    try {
      for (int at = from; at < to; ) {
        at += file.write(ByteBuffer.wrap(bytes, at, Math.min(PART, to - at)));
      }
      length += to - from;
    } catch (IOException e) {
      throw noRoom(e);
    }
  }

  private static CliException noRoom(IOException e) {
    return new CliException(
        "a very long line cannot be kept in a temporary file: "
            + Failures.reason(e)
            + "; set TMPDIR to a folder with room, or raise -Xmx in JAVA_OPTS",
        e);
  }

  @Override
  long length() {
    return length;
  }

  @Override
  void copy(long from, long to, OutputStream out) throws IOException {
    byte[] buffer = new byte[(int) Math.min(PART, to - from)];
    for (long at = from; at < to; at += buffer.length) {
      out.write(buffer, 0, read(at, buffer, (int) Math.min(buffer.length, to - at)));
    }
  }

  boolean matches(LineMatcher matcher) throws IOException {
    int reach = matcher.reach() == LineMatcher.UNBOUNDED ? 0 : matcher.reach();
    return forEachPart(
        reach, (window, size, from, to, base) -> matcher.matchesPart(window, size, from, to));
  }

  @Override
  boolean canLocate(LineMatcher matcher) {
    return matcher.reach() <= MAX_REACH;
  }

  @Override
  void forEachMatch(LineMatcher matcher, boolean overlapping, MatchAction action)
      throws IOException {
    long[] resume = {0};
    forEachPart(
        matcher.reach(),
        (window, size, from, to, base) -> {
          matcher.resetLine(window, 0, size, (int) Math.max(from, resume[0] - base));
          while (matcher.next(overlapping) && matcher.start() < to) {
            action.accept(base + matcher.start(), base + matcher.end());
            resume[0] = overlapping ? 0 : base + matcher.end();
          }
          return false;
        });
  }

  /** Windows and parts start and end with whole characters. */
  private boolean forEachPart(int reach, PartAction action) throws IOException {
    byte[] window = new byte[(int) Math.min(length, PART + 3L * MARGIN + reach)];
    long base = 0;
    for (int from = 0; ; ) {
      int size = read(base, window, (int) Math.min(window.length, length - base));
      boolean last = base + size == length;
      int to = last ? size : characterAt(window, from + PART);
      if (action.endsSearch(window, last ? size : characterAt(window, size - 1), from, to, base)) {
        return true;
      } else if (last) {
        return false;
      }
      from = to - characterAt(window, to - 1);
      base += to - from;
    }
  }

  private static int characterAt(byte[] window, int position) {
    int start = position;
    while (Utf8.isContinuation(window[start])) {
      start--;
    }
    return start;
  }

  private int read(long position, byte[] target, int count) throws IOException {
    ByteBuffer buffer = ByteBuffer.wrap(target, 0, count);
    while (buffer.hasRemaining()) {
      if (file.read(buffer, position + buffer.position()) < 0) {
        throw new EOFException();
      }
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    file.close();
  }
}
