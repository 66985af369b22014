package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.spill.ByteTape;
import dev.rabinkarp.repeats.internal.spill.Scratch;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.IndexInput;

/** The text of consecutive documents, written by one thread: in memory if small, else in a file. */
final class CorpusPart {
  /** Boundaries at both ends, so that a read of one long next to any document stays inside. */
  private static final int PADDING = 2 * Long.BYTES;

  private static final byte[] BOUNDARIES = new byte[PADDING];

  static {
    Arrays.fill(BOUNDARIES, CorpusText.BOUNDARY);
  }

  /** Rows as {@link DocumentTable} reads them, with positions relative to this part. */
  final Tape documents;

  /** Pairs of a position and the original's, wherever their distance changes. */
  final Tape shifts;

  private final CorpusPart original;
  private final ByteTape text;

  /** If {@code altered}, the text differs from the original, which a twin holds. */
  CorpusPart(Scratch scratch, long memory, boolean altered) {
    this.text = new ByteTape(scratch, altered ? memory / 2 : memory);
    this.documents = new Tape(scratch, memory / 4);
    this.shifts = new Tape(scratch, memory / 4);
    this.original = altered ? new CorpusPart(scratch, memory / 2, false) : this;
  }

  /** Returns the part that holds the original text, which may be this one. */
  CorpusPart original() {
    return original;
  }

  long length() {
    return text.length();
  }

  void write(byte[] bytes, int offset, int count) throws IOException {
    text.write(bytes, offset, count);
  }

  void writeBoundary() throws IOException {
    write(BOUNDARIES, 0, 1);
  }

  /** Must be called before the first document and after the last. */
  void pad() throws IOException {
    write(BOUNDARIES, 0, PADDING);
    if (original != this) {
      original.pad();
    }
  }

  /** Ends writing, and returns an input for the calling thread. */
  IndexInput read() throws IOException {
    return text.read();
  }
}
