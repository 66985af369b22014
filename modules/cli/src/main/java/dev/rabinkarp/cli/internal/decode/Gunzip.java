package dev.rabinkarp.cli.internal.decode;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/**
 * Unzips all members of a gzip file, or fails. GZIPInputStream alone takes a pause in a pipe, a
 * damaged header of a later member, or text that was appended, for the end of the file.
 */
final class Gunzip extends GZIPInputStream {
  private static final int TRAILER_LENGTH = 8;

  private final Counted source;

  /** Where in the source the bytes end that the inflater was last given. */
  private long filledTo;

  private Gunzip(Counted source, int bufferSize) throws IOException {
    super(source, bufferSize);
    this.source = source;
  }

  static InputStream of(InputStream zipped, int bufferSize) throws IOException {
    return new Gunzip(new Counted(zipped), bufferSize);
  }

  @Override
  protected void fill() throws IOException {
    super.fill();
    filledTo = source.position;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count = super.read(bytes, offset, length);
    if (count < 0) {
      source.transferTo(OutputStream.nullOutputStream());
      long end = filledTo - inf.getRemaining() + TRAILER_LENGTH;
      if (source.paddingStart > end) {
        throw new ZipException("what follows byte " + end + " is not gzip data, or is damaged");
      }
    }
    return count;
  }

  /** Counts bytes. Zeros at the end are padding, as they are to gzip itself. */
  private static final class Counted extends FilterInputStream {
    long position;
    long paddingStart;

    Counted(InputStream in) {
      super(in);
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int count = in.read(bytes, offset, length);
      int filled = count;
      while (filled > 0 && bytes[offset + filled - 1] == 0) {
        filled--;
      }
      if (filled > 0) {
        paddingStart = position + filled;
      }
      position += Math.max(0, count);
      return count;
    }

    /** GZIPInputStream looks for a further member only if a byte is available. */
    @Override
    public int available() {
      return 1;
    }
  }
}
