package dev.rabinkarp.cli.internal.decode;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.tukaani.xz.MemoryLimitException;
import org.tukaani.xz.XZInputStream;

/**
 * Unpacks all streams of an xz file. The library gives nothing of a chunk that is cut short, which
 * may be 2 MB of text. So a cut file is decoded twice more, continued with the least and the
 * greatest bytes: the lost ones lay between, so what both give alike is what it held.
 */
final class Unxz extends InputStream {
  private static final int CHUNK = 1 << 21;

  private final @Nullable Path file;
  private InputStream in;
  private long position;
  private @Nullable EOFException cut;

  private Unxz(InputStream packed, @Nullable Path file) throws IOException {
    this.file = file;
    in = open(packed);
  }

  /** {@code file} is where {@code packed} can be read again, if it can. */
  static InputStream of(InputStream packed, @Nullable Path file) throws IOException {
    return new Unxz(packed, file);
  }

  private static InputStream open(InputStream packed) throws IOException {
    long kibibytes = Runtime.getRuntime().maxMemory() / 1024 * 5 / 8;
    return new XZInputStream(packed, (int) Math.min(kibibytes, Integer.MAX_VALUE));
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
  }

  @Override
  public int read(byte[] bytes, int offset, int length) throws IOException {
    int count;
    try {
      count = in.read(bytes, offset, length);
    } catch (MemoryLimitException e) {
      int needed = e.getMemoryNeeded() / 1024 + 1;
      throw new IOException("xz needs " + needed + " MB for it; raise -Xmx in JAVA_OPTS", e);
    } catch (EOFException e) {
      if (file == null) {
        throw e;
      }
      cut = e;
      in = nullInputStream(); // Lets go of its dictionary.
      byte[] least = continued(file, 0);
      int agreed = Arrays.mismatch(least, continued(file, 0xFF));
      in = new ByteArrayInputStream(least, 0, agreed < 0 ? least.length : agreed);
      count = in.read(bytes, offset, length);
    }
    if (count < 0 && cut != null) {
      throw cut;
    }
    position += Math.max(0, count);
    return count;
  }

  /** Returns what follows the bytes given so far, if the file goes on with {@code filler}. */
  private byte[] continued(Path path, int filler) throws IOException {
    byte[] padding = new byte[Chunks.SIZE + Long.BYTES];
    Arrays.fill(padding, (byte) filler);
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    try (InputStream packed = new BufferedInputStream(Files.newInputStream(path))) {
      try {
        InputStream again =
            open(new SequenceInputStream(packed, new ByteArrayInputStream(padding)));
        again.skipNBytes(position);
        for (int b; text.size() < CHUNK + Chunks.SIZE && (b = again.read()) >= 0; ) {
          text.write(b);
        }
      } catch (IOException e) {
        // Sooner or later the filler makes no sense.
      }
    }
    return text.toByteArray();
  }
}
