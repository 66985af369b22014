package dev.rabinkarp.cli.internal.input;

import java.io.IOException;
import java.io.InputStream;

/**
 * Standard input up to its first end, after which a terminal would wait for more. It stays open.
 */
final class StandardInput extends InputStream {
  private final InputStream in;
  private boolean ended;

  StandardInput(InputStream in) {
    this.in = in;
  }

  @Override
  public int read() throws IOException {
    return ended ? -1 : note(in.read());
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    return ended ? -1 : note(in.read(bytes, offset, length));
  }

  private int note(int result) {
    ended = result < 0;
    return result;
  }
}
