package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Text that lies in an array. It stands for whichever document it was last given. */
public class ArrayText extends SourceText {
  private byte[] bytes = BytesRef.EMPTY_BYTES;
  private int offset;
  private int length;

  /** Makes a range of an array the text, without copying it. */
  public final void set(byte[] bytes, int offset, int length) {
    this.bytes = bytes;
    this.offset = offset;
    this.length = length;
  }

  @Override
  public boolean advanceExact(int doc) throws IOException {
    return true;
  }

  @Override
  public final int length() {
    return length;
  }

  @Override
  public final void read(int from, int to, BytesRef view) {
    view.bytes = bytes;
    view.offset = offset + from;
    view.length = to - from;
  }
}
