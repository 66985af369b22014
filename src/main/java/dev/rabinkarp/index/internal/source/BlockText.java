package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;

/** Text in our doc-values format: only what is asked for is read. */
public final class BlockText extends SourceText {
  private final BlockBinaryDocValues values;
  private int length;

  BlockText(BlockBinaryDocValues values) {
    this.values = values;
  }

  @Override
  public boolean advanceExact(int doc) throws IOException {
    if (!values.advanceExact(doc)) {
      return false;
    }
    length = values.length();
    return true;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public void read(int from, int to, BytesRef view) throws IOException {
    values.read(from, to, view);
  }
}
