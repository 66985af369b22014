package dev.rabinkarp.index.internal.source;

import java.io.IOException;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Text that can only be fetched a whole document at a time. */
public final class WholeText extends ArrayText {
  /** Fetches documents in rising order. */
  public interface Loader {
    @Nullable BytesRef load(int doc) throws IOException;
  }

  private final Loader loader;
  private int doc = -1;
  private boolean exists;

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
        set(text.bytes, text.offset, text.length);
      }
    }
    return exists;
  }

  @Override
  public SourceText detach() throws IOException {
    BytesRef copy = BytesRef.deepCopyOf(read(0, length()));
    int only = doc;
    SourceText detached = new WholeText(target -> target == only ? copy : null);
    detached.advanceExact(only);
    return detached;
  }
}
