package dev.rabinkarp.spark.internal.flow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.function.BooleanSupplier;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;

/** Iterators that make one element at a time, which a stream's iterator does not promise. */
public final class Lazily {
  private Lazily() {}

  /** Returns a function of each element. */
  public static <A, B> Iterator<B> map(Iterator<A> source, IOFunction<A, B> function) {
    return generate(source::hasNext, () -> function.apply(source.next()));
  }

  /** Returns what {@code next} makes for as long as there is {@code more}. */
  public static <T> Iterator<T> generate(BooleanSupplier more, IOSupplier<T> next) {
    return new Iterator<>() {
      @Override
      public boolean hasNext() {
        return more.getAsBoolean();
      }

      @Override
      public T next() {
        if (!hasNext()) {
          throw new NoSuchElementException();
        }
        try {
          return next.get();
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    };
  }
}
