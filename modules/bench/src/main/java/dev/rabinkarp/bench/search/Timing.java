package dev.rabinkarp.bench.search;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

/** Times the searches for a list of patterns, and keeps their answers. */
final class Timing {
  private static final int MAX_ROUNDS = 200;

  /** A whole search, from the string to an answer that contenders must agree on. */
  interface Search {
    long run(String pattern) throws IOException;
  }

  final long[] answers;

  private final Search search;
  private final List<String> patterns;
  private final long[][] nanos;
  private int rounds;
  private long spent;

  Timing(Search search, List<String> patterns) {
    this.search = search;
    this.patterns = patterns;
    answers = new long[patterns.size()];
    nanos = new long[patterns.size()][MAX_ROUNDS];
  }

  /**
   * Gives each of {@code timings} at least one round and about {@code budget} nanoseconds. They
   * take turns, so that a noisy moment hits all alike and no search finds its own data still
   * cached.
   */
  static void race(Iterable<Timing> timings, long budget) throws IOException {
    for (int round = 0; round < MAX_ROUNDS; round++) {
      for (Timing timing : timings) {
        if (timing.spent <= budget) {
          timing.round();
        }
      }
    }
  }

  private void round() throws IOException {
    for (int i = 0; i < answers.length; i++) {
      long start = System.nanoTime();
      answers[i] = search.run(patterns.get(i));
      nanos[i][rounds] = System.nanoTime() - start;
      spent += nanos[i][rounds];
    }
    rounds++;
  }

  /** Returns each pattern's median time in microseconds. */
  double[] micros() {
    double[] medians = new double[answers.length];
    for (int i = 0; i < medians.length; i++) {
      Arrays.sort(nanos[i], 0, rounds);
      medians[i] = nanos[i][(rounds - 1) / 2] / 1e3;
    }
    return medians;
  }
}
