package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Text that can only be fetched a whole document at a time. */
public final class WholeText extends SourceText {
  /** Fetches documents in rising order. */
  public interface Loader {
    @Nullable BytesRef load(int doc) throws IOException;
  }

  private final Loader loader;
  private byte[] bytes = BytesRef.EMPTY_BYTES;
  private int doc = -1;
  private boolean exists;
  private int offset;
  private int length;

  public WholeText(Loader loader) {
    this.loader = loader;
  }

  @Override
  public boolean advanceExact(int target) throws IOException {
    if (target != doc) {
      BytesRef text = loader.load(target);
      doc = target;
      exists = text != null;
      if (text != null) {
        bytes = text.bytes;
        offset = text.offset;
        length = text.length;
      }
    }
    return exists;
  }

  @Override
  public SourceText detach() throws IOException {
    BytesRef copy = BytesRef.deepCopyOf(new BytesRef(bytes, offset, length));
    int only = doc;
    SourceText detached = new WholeText(target -> target == only ? copy : null);
    detached.advanceExact(only);
    return detached;
  }

  @Override
  public int length() {
    return length;
  }

  @Override
  public void read(int from, int to, BytesRef view) {
    view.bytes = bytes;
    view.offset = offset + from;
    view.length = to - from;
  }
}
