package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.Sweeper;
import dev.rabinkarp.index.internal.layout.TextShape;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.FilterCodecReader;
import org.apache.lucene.index.FilterLeafReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** All documents of a packed field, whichever schemes they were added with. */
public final class PackedLayout implements Layout {
  /** The shortest of so many values is compared to tell whether a wrapper alters them. */
  private static final int WITNESSES = 32;

  /** Longer documents are best read one by one, and only up to their first occurrence. */
  private static final int SHORT_TEXT = 1024;

  /** Never moved, since threads share it. */
  private final PackedValues values;

  private PackedLayout(PackedValues values) {
    this.values = values;
  }

  /**
   * Returns the layout, or null if the reader does not show packed doc values. It looks behind a
   * reader that wraps them, as one with a time-out does, if that claims the same documents by its
   * cache key and does not mask their values.
   */
  public static @Nullable PackedLayout open(LeafReader reader, String field) throws IOException {
    BinaryDocValues shown = reader.getBinaryDocValues(field);
    if (shown instanceof PackedValues packed) {
      return new PackedLayout(packed);
    }
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    for (LeafReader inner = delegate(reader);
        shown != null && core != null && inner != null;
        inner = delegate(inner)) {
      IndexReader.CacheHelper innerCore = inner.getCoreCacheHelper();
      if (innerCore == null || !innerCore.getKey().equals(core.getKey())) {
        break;
      }
      if (inner.getBinaryDocValues(field) instanceof PackedValues packed) {
        return showsAlike(shown, packed.another()) ? new PackedLayout(packed) : null;
      }
    }
    return null;
  }

  private static @Nullable LeafReader delegate(LeafReader reader) {
    if (reader instanceof FilterLeafReader filter) {
      return filter.getDelegate();
    }
    return reader instanceof FilterCodecReader filter ? filter.getDelegate() : null;
  }

  private static boolean showsAlike(BinaryDocValues shown, PackedValues packed) throws IOException {
    int witness = -1;
    int shortest = Integer.MAX_VALUE;
    for (int seen = 0;
        seen < WITNESSES && packed.nextDoc() != DocIdSetIterator.NO_MORE_DOCS;
        seen++) {
      int length = packed.length() == 0 ? Integer.MAX_VALUE : packed.length();
      if (witness < 0 || length < shortest) {
        witness = packed.docID();
        shortest = length;
      }
    }
    return witness >= 0
        && shown.advanceExact(witness)
        && packed.advanceExact(witness)
        && shown.binaryValue().bytesEquals(packed.binaryValue());
  }

  /** Opens a cursor over the text. */
  public SourceText openText() {
    return SourceText.of(values.another());
  }

  @Override
  public TextShape text() {
    return values.packs.shape;
  }

  @Override
  public DocIdSetIterator documents() {
    return values.another();
  }

  @Override
  public @Nullable Plan places(Needle needle) throws IOException {
    return needle.literal().minLength() > text().bytes() ? null : new PackedPlan(values, needle);
  }

  @Override
  public Plan sweep(Function<WorkMeter, Sweeper> sweepers) {
    Plan oneByOne = Layout.super.sweep(sweepers);
    return text().meanLength() < SHORT_TEXT ? new SweepPlan(values, sweepers, oneByOne) : oneByOne;
  }
}
