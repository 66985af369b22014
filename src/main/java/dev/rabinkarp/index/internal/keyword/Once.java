package dev.rabinkarp.index.internal.keyword;

import java.io.IOException;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** Keeps the first result that was computed without failing. Thread-safe. */
final class Once<T> {
  private volatile @Nullable T result;

  /** Returns a supplier that asks {@code source} once. */
  static <T> IOSupplier<T> of(IOSupplier<T> source) {
    Once<T> once = new Once<>();
    return () -> once.get(source);
  }

  T get(IOSupplier<T> source) throws IOException {
    T known = result;
    return known != null ? known : compute(source);
  }

  private synchronized T compute(IOSupplier<T> source) throws IOException {
    T known = result;
    if (known == null) {
      known = source.get();
      result = known;
    }
    return known;
  }
}
