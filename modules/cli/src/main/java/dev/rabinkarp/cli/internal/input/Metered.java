package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.ProgressBar;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;

/** Reports the bytes that are read, and on closing those that were not. */
final class Metered extends FilterInputStream {
  private final ProgressBar progress;
  private long remaining;

  Metered(InputStream in, long size, ProgressBar progress) {
    super(in);
    this.progress = progress;
    remaining = size;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = in.read(bytes, offset, length);
    if (count > 0) {
      remaining -= count;
      progress.add(count);
    }
    return count;
  }

  @Override
  public void close() throws IOException {
    progress.add(Math.max(0, remaining));
    remaining = 0;
    in.close();
  }
}
