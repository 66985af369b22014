package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.util.BytesRef;

/** Binary doc values that can read a part of a value, and {@link #advanceExact} backward too. */
public abstract class BlockBinaryDocValues extends BinaryDocValues {
  /** The name of the format that provides these. */
  public static final String FORMAT_NAME = "RabinKarp";

  private final BytesRef whole = new BytesRef();

  /** Creates an unpositioned iterator. */
  protected BlockBinaryDocValues() {}

  /** Returns the length of the current value. */
  public abstract int length() throws IOException;

  /** Copies the given range of the current value into {@code buffer}, which grows as needed. */
  public abstract void read(int from, int to, BytesRef buffer) throws IOException;

  @Override
  public final BytesRef binaryValue() throws IOException {
    read(0, length(), whole);
    return whole;
  }
}
