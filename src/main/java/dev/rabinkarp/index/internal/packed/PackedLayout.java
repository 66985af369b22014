package dev.rabinkarp.index.internal.packed;

import static dev.rabinkarp.index.internal.source.FilterReaders.delegate;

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
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** All documents of a packed field, whichever schemes they were added with. */
public final class PackedLayout implements Layout {
  /** Longer documents are best read one by one, and only up to their first occurrence. */
  private static final int SHORT_TEXT = 1024;

  /** Never moved, since threads share it. */
  private final PackedValues values;

  private PackedLayout(PackedValues values) {
    this.values = values;
  }

  /**
   * Returns the layout, or null if the reader does not show packed doc values. It looks behind
   * Lucene's own wrappers of doc values, such as a time-out's, where the cache key says that the
   * documents are the same. Any other may mask values, as security plugins do under the same key.
   */
  public static @Nullable PackedLayout open(LeafReader reader, String field) throws IOException {
    BinaryDocValues shown = reader.getBinaryDocValues(field);
    if (shown instanceof PackedValues packed) {
      return new PackedLayout(packed);
    }
    LeafReader inner = delegate(reader);
    return shown != null
            && shown.getClass().getName().startsWith("org.apache.lucene.")
            && shown.cost() > 0 // Lucene's empty doc values are no wrapper.
            && inner != null
            && haveOneCore(reader, inner)
        ? open(inner, field)
        : null;
  }

  private static boolean haveOneCore(LeafReader outer, LeafReader inner) {
    IndexReader.CacheHelper first = outer.getCoreCacheHelper();
    IndexReader.CacheHelper second = inner.getCoreCacheHelper();
    return first != null && second != null && first.getKey().equals(second.getKey());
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
