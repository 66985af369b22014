package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.spill.Scratch;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.Arrays;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/** The text of consecutive documents, written by one thread: in memory if small, else in a file. */
final class CorpusPart {
  /** Boundaries at both ends, so that a read of one long next to any document stays inside. */
  private static final int PADDING = 2 * Long.BYTES;

  /** Rows as {@link DocumentTable} reads them, with positions relative to this part. */
  final Tape documents;

  /** Pairs of a position and the original's, wherever their distance changes. */
  final Tape shifts;

  private final CorpusPart original;
  private final Scratch scratch;
  private final long memory;
  private final ByteBuffersDataOutput buffer = new ByteBuffersDataOutput();
  private Scratch.@Nullable TempFile file;
  private DataOutput output = buffer;
  private long length;

  /** If {@code altered}, the text differs from the original, which a twin holds. */
  CorpusPart(Scratch scratch, long memory, boolean altered) {
    this.scratch = scratch;
    this.memory = altered ? memory / 2 : memory;
    this.documents = new Tape(scratch, memory / 4);
    this.shifts = new Tape(scratch, memory / 4);
    this.original = altered ? new CorpusPart(scratch, memory / 2, false) : this;
  }

  /** Returns the part that holds the original text, which may be this one. */
  CorpusPart original() {
    return original;
  }

  long length() {
    return length;
  }

  void write(byte[] bytes, int offset, int count) throws IOException {
    reserve(count);
    output.writeBytes(bytes, offset, count);
  }

  void writeBoundary() throws IOException {
    reserve(1);
    output.writeByte(CorpusText.BOUNDARY);
  }

  /** Must be called before the first document and after the last. */
  void pad() throws IOException {
    byte[] padding = new byte[PADDING];
    Arrays.fill(padding, CorpusText.BOUNDARY);
    write(padding, 0, PADDING);
    if (original != this) {
      original.pad();
    }
  }

  /** Ends writing, and returns an input for the calling thread. */
  IndexInput read() throws IOException {
    return file != null ? file.read() : new ByteBuffersIndexInput(buffer.toDataInput(), "text");
  }

  private void reserve(int count) throws IOException {
    length += count;
    if (file == null && length > memory) {
      file = scratch.newFile();
      output = file.output;
      buffer.copyTo(output);
      buffer.reset();
    }
  }
}
