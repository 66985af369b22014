package dev.rabinkarp.index.internal.keyword;

import dev.rabinkarp.index.internal.ShowsValues;
import dev.rabinkarp.index.internal.order.OrderReader;
import dev.rabinkarp.index.internal.order.OrderedText;
import dev.rabinkarp.index.internal.order.ValueOrder;
import dev.rabinkarp.index.internal.order.ViewTerms;
import java.io.IOException;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.apache.lucene.index.BinaryDocValues;
import org.apache.lucene.index.DocValues;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.LeafReader;
import org.apache.lucene.index.Terms;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/**
 * The keyword view of a {@code RabinKarpField} that was indexed without one, for a reader that
 * {@link ShowsValues}. The values of a segment are sorted when they are first needed, and their
 * order stays on the heap, at about four bytes a value, until the segment closes.
 */
public final class HeapView {
  private static final Map<IndexReader.CacheKey, Map<String, Once<ValueOrder>>> ORDERS =
      new ConcurrentHashMap<>();

  private HeapView() {}

  /** Returns the whole values as terms, or null if the field has no terms. It sorts nothing yet. */
  public static @Nullable Terms terms(LeafReader reader, String field) throws IOException {
    Terms fingerprints = reader.terms(field);
    return fingerprints == null
        ? null
        : new ViewTerms(() -> ordered(reader, field), fingerprints.getDocCount());
  }

  private static OrderedText ordered(LeafReader reader, String field) throws IOException {
    IOSupplier<BinaryDocValues> text = () -> DocValues.getBinary(reader, field);
    return new OrderedText(
        text, slot(reader, field).get(() -> OrderReader.inMemory(reader.maxDoc(), text, false)));
  }

  private static Once<ValueOrder> slot(LeafReader reader, String field) {
    IndexReader.CacheHelper core = reader.getCoreCacheHelper();
    if (core == null) {
      return new Once<>();
    }
    if (!ORDERS.containsKey(core.getKey())) {
      core.addClosedListener(ORDERS::remove);
    }
    return ORDERS
        .computeIfAbsent(core.getKey(), key -> new ConcurrentHashMap<>())
        .computeIfAbsent(field, name -> new Once<>());
  }
}
