package dev.rabinkarp.repeats.internal.spill;

import java.io.IOException;
import org.apache.lucene.store.ByteBuffersDataOutput;
import org.apache.lucene.store.ByteBuffersIndexInput;
import org.apache.lucene.store.DataOutput;
import org.apache.lucene.store.IndexInput;
import org.jspecify.annotations.Nullable;

/** Bytes that one thread writes and any then read: in memory if they are few, else in a file. */
public final class ByteTape {
  private final Scratch scratch;
  private final long memory;
  private final ByteBuffersDataOutput buffer = new ByteBuffersDataOutput();
  private Scratch.@Nullable TempFile file;
  private DataOutput output = buffer;
  private long length;

  public ByteTape(Scratch scratch, long memory) {
    this.scratch = scratch;
    this.memory = memory;
  }

  public long length() {
    return length;
  }

  public void write(byte[] bytes, int offset, int count) throws IOException {
    length += count;
    if (file == null && length > memory) {
      file = scratch.newFile();
      output = file.output;
      buffer.copyTo(output);
      buffer.reset();
    }
    output.writeBytes(bytes, offset, count);
  }

  /** Ends writing, and returns an input for the calling thread. */
  public IndexInput read() throws IOException {
    return file != null ? file.read() : new ByteBuffersIndexInput(buffer.toDataInput(), "bytes");
  }
}
