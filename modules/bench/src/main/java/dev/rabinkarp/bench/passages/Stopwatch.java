package dev.rabinkarp.bench.passages;

import java.io.IOException;
import org.apache.lucene.util.IOSupplier;

/** Times a task, and checks its answer every time. */
final class Stopwatch {
  private Stopwatch() {}

  /** Returns the milliseconds of the quickest run. */
  static <T> double best(int runs, T expected, IOSupplier<T> task) throws IOException {
    long best = Long.MAX_VALUE;
    for (int run = 0; run < runs; run++) {
      long start = System.nanoTime();
      T answer = task.get();
      best = Math.min(best, System.nanoTime() - start);
      if (!expected.equals(answer)) {
        throw new IllegalStateException("expected " + expected + " but got " + answer);
      }
    }
    return (double) best / 1e6;
  }
}
