package dev.rabinkarp.cli.internal;

import java.io.IOException;
import java.io.OutputStream;

/** Buffers standard output without a lock, and tells a closed pipe from other write errors. */
final class Output extends OutputStream {
  private final OutputStream target;
  private final byte[] buffer = new byte[1 << 16];
  private int size;
  private boolean readerHasLeft;

  Output(OutputStream target) {
    this.target = target;
  }

  @Override
  public void write(int b) throws IOException {
    if (size == buffer.length) {
      flush();
    }
    buffer[size++] = (byte) b;
  }

  @Override
  public void write(byte[] bytes, int offset, int length) throws IOException {
    if (length >= buffer.length) {
      flush();
      send(bytes, offset, length);
      return;
    }
    for (int done = 0; done < length; ) {
      if (size == buffer.length) {
        flush();
      }
      int count = Math.min(length - done, buffer.length - size);
      System.arraycopy(bytes, offset + done, buffer, size, count);
      size += count;
      done += count;
    }
  }

  @Override
  public void flush() throws IOException {
    int count = size;
    size = 0;
    send(buffer, 0, count);
  }

  private void send(byte[] bytes, int offset, int length) throws IOException {
    try {
      // A FileOutputStream copies what it is given to fresh memory, which is dear in large pieces.
      for (int done = 0; done < length; done += buffer.length) {
        target.write(bytes, offset + done, Math.min(buffer.length, length - done));
      }
    } catch (IOException e) {
      // Java gives no errno. The words differ between systems, but all of them name the pipe.
      readerHasLeft |= Failures.reason(e).contains("pipe");
      throw new IOException("cannot write the output: " + Failures.reason(e), e);
    }
  }

  boolean readerHasLeft() {
    return readerHasLeft;
  }
}
