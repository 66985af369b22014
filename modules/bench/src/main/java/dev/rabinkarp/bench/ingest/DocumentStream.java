package dev.rabinkarp.bench.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Reads a corpus's file one document at a time. */
final class DocumentStream implements Closeable {
  private final InputStream in;
  private final byte[] buffer = new byte[1 << 16];
  private int at;
  private int limit;

  DocumentStream(Path file) throws IOException {
    in = Files.newInputStream(file);
  }

  /** Returns the next document, or null at the end. */
  @Nullable String next() throws IOException {
    ByteArrayOutputStream text = new ByteArrayOutputStream();
    while (true) {
      int start = at;
      while (at < limit && buffer[at] != 0) {
        at++;
      }
      text.write(buffer, start, at - start);
      if (at < limit) {
        at++;
        return text.toString(UTF_8);
      }
      at = 0;
      limit = in.readNBytes(buffer, 0, buffer.length);
      if (limit == 0) {
        return null;
      }
    }
  }

  @Override
  public void close() throws IOException {
    in.close();
  }
}
