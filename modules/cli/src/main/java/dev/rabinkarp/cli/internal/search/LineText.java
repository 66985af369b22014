package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.match.LineMatcher;
import java.io.IOException;
import java.io.OutputStream;

/** One line without its LF, wherever it is kept. Positions in it count bytes from its start. */
abstract class LineText {
  /** Takes one occurrence. */
  interface MatchAction {
    void accept(long start, long end) throws IOException;
  }

  abstract long length();

  abstract void copy(long from, long to, OutputStream out) throws IOException;

  /** Returns whether {@link #forEachMatch} can be done. */
  abstract boolean canLocate(LineMatcher matcher);

  abstract void forEachMatch(LineMatcher matcher, boolean overlapping, MatchAction action)
      throws IOException;

  /** A line in an array. One instance may stand for many lines in turn. */
  static final class InArray extends LineText {
    private byte[] bytes = {};
    private int start;
    private int end;

    InArray set(byte[] bytes, int start, int end) {
      this.bytes = bytes;
      this.start = start;
      this.end = end;
      return this;
    }

    @Override
    long length() {
      return (long) end - start;
    }

    @Override
    void copy(long from, long to, OutputStream out) throws IOException {
      out.write(bytes, start + (int) from, (int) (to - from));
    }

    @Override
    boolean canLocate(LineMatcher matcher) {
      return true;
    }

    @Override
    void forEachMatch(LineMatcher matcher, boolean overlapping, MatchAction action)
        throws IOException {
      matcher.resetLine(bytes, start, end, start);
      while (matcher.next(overlapping)) {
        action.accept(matcher.start() - start, matcher.end() - start);
      }
    }
  }
}
