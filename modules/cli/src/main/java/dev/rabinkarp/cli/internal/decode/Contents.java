package dev.rabinkarp.cli.internal.decode;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** What a file holds: its bytes once they are decompressed, or the text of an office document. */
public final class Contents implements Closeable {
  private final InputStream source;
  private InputStream unpacked;
  private Chunks chunks;
  private Compression compression = Compression.NONE;
  private boolean office;
  private @Nullable FileKind kind;

  /**
   * Reads the start of a file. This takes over closing {@code source}, also if it fails.
   *
   * @param file where the bytes are, unless they can be read only once
   * @param prompt whether to hand on each line as soon as it comes
   * @param limit the most bytes that an office document may unpack to
   */
  public static Contents open(InputStream source, @Nullable Path file, boolean prompt, long limit)
      throws IOException {
    Contents contents = new Contents(source, prompt);
    try {
      contents.unpack(file, Math.min(limit, OfficeText.MAX_UNPACKED));
      return contents;
    } catch (IOException | RuntimeException e) {
      contents.close();
      throw e;
    }
  }

  private Contents(InputStream source, boolean prompt) {
    this.source = source;
    unpacked = source;
    chunks = new Chunks(source, prompt);
  }

  private void unpack(@Nullable Path file, long limit) throws IOException {
    compression = Compression.of(chunks);
    if (compression != Compression.NONE) {
      unpacked = compression.unpack(chunks.asStream(), file);
      chunks = new Chunks(unpacked, false);
    }
    IOException failure = chunks.failure();
    if (failure != null && chunks.length == 0) {
      throw failure;
    }
    kind = FileKind.of(chunks);
    if (kind == FileKind.ZIP && file != null && compression == Compression.NONE) {
      readZip(file, limit);
    } else if (kind == FileKind.ZIP) {
      readPassingZip(limit);
    }
  }

  /** A zip archive lists its parts at its end, so one that comes through a pipe needs a copy. */
  private void readPassingZip(long limit) throws IOException {
    InputStream rest = chunks.asStream();
    byte[] start = rest.readNBytes((int) limit);
    chunks = new Chunks(new SequenceInputStream(new ByteArrayInputStream(start), rest), false);
    if (start.length < limit) {
      Path copy = Files.createTempFile("rabinkarp-", ".zip");
      try {
        readZip(Files.write(copy, start), limit);
      } finally {
        Files.deleteIfExists(copy);
      }
    }
  }

  private void readZip(Path file, long limit) throws IOException {
    try (OfficeText document = OfficeText.open(file, chunks, limit)) {
      if (document == null) {
        return;
      }
      kind = document.otherKind();
      if (kind == null) {
        byte[] text = document.read().getBytes(UTF_8);
        chunks = new Chunks(new ByteArrayInputStream(text), false);
        office = true;
      }
    } catch (IllegalArgumentException e) {
      throw new IOException("the archive's list of parts is damaged", e);
    }
  }

  /** Returns how the file is compressed. */
  public Compression compression() {
    return compression;
  }

  /** Returns whether the file is a .docx or .odt, so that its bytes are not those of its text. */
  public boolean isOfficeDocument() {
    return office;
  }

  /** Returns the bytes, in place of a {@link Decoder}. Closing the stream does nothing. */
  public InputStream asStream() {
    return chunks.asStream();
  }

  /** Returns the error that has ended the contents early, if one has. */
  public @Nullable IOException failure() {
    return chunks.failure();
  }

  /**
   * Gives up the contents, and returns the error that may explain why they are no text. Damage can
   * make any text look binary, and a compressor's checksum comes last. So this reads an archive to
   * its end, unless its start names another kind of file.
   */
  public @Nullable IOException abandon() {
    while (compression != Compression.NONE && kind == null && !chunks.ended()) {
      chunks.advance(chunks.length);
    }
    return failure();
  }

  /** Returns how many bytes have been read. */
  public long bytesRead() {
    return chunks.total();
  }

  Chunks chunks() {
    return chunks;
  }

  /** Returns what the first bytes say that the file is, though text may start so by chance. */
  @Nullable FileKind kind() {
    return kind;
  }

  @Override
  public void close() {
    chunks.release();
    try (source) {
      unpacked.close();
    } catch (IOException e) {
      // Nothing was written, so nothing is lost.
    }
  }
}
