package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.decode.Contents;
import dev.rabinkarp.cli.internal.decode.Decoder;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * A document as it was read.
 *
 * @param text its text
 * @param record its number in the file, from 1, or 0 if it is the whole file
 * @param line the line of the file on which its text starts, or on which a sequence's header is
 * @param id its value in the field that {@code --id} names, or a sequence's header
 * @param start where its whole record starts in the file's {@link Contents}, after any byte-order
 *     mark; -1 unless the reader is {@link DocumentReader#withExtents}
 * @param end where that record ends, with its line end or NUL; or -1
 */
public record Entry(
    String text, long record, long line, @Nullable String id, long start, long end) {
  /** Receives a file's documents in order. What it throws passes through the reader. */
  @FunctionalInterface
  public interface Sink {
    /** Learns how a file is read: once, before its documents, unless it is skipped. */
    default void begin(FileLayout layout) throws IOException {}

    /** Takes one document. */
    void accept(Entry entry) throws IOException;

    /** Returns whether the rest of the file is to be read. */
    default boolean wantsMore() {
      return true;
    }

    /** Learns that the next document has yet to be written to a pipe. */
    default void pause() throws IOException {}
  }

  /** A sink that takes a text of any size chunk by chunk, where it is not cut into records. */
  public interface StreamingSink extends Sink {
    /** Returns whether the text of a file in {@code format} may come as a stream. */
    boolean streams(Format format);

    /** Takes a text that is at its first chunk, and reads as far as it likes. */
    void accept(Decoder text) throws IOException;
  }
}
