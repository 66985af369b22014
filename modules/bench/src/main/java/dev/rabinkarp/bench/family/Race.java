package dev.rabinkarp.bench.family;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOSupplier;

/** Times several ways to one answer. */
public final class Race {
  /** Enough for the median not to be the first, cold round. */
  private static final int MIN_ROUNDS = 3;

  private static final int MAX_ROUNDS = 41;

  private Race() {}

  /**
   * Returns each contender's median milliseconds. They take turns until each has had {@code
   * budgetMillis}, and must all give the same answer.
   */
  public static double[] run(int budgetMillis, List<IOSupplier<?>> contenders) throws IOException {
    List<List<Double>> times = new ArrayList<>();
    contenders.forEach(contender -> times.add(new ArrayList<>()));
    Object expected = null;
    for (int round = 0; round < MAX_ROUNDS; round++) {
      for (int i = 0; i < times.size(); i++) {
        if (round < MIN_ROUNDS
            || times.get(i).stream().mapToDouble(millis -> millis).sum() <= budgetMillis) {
          long start = System.nanoTime();
          Object answer = contenders.get(i).get();
          times.get(i).add((System.nanoTime() - start) / 1e6);
          if (expected != null && !expected.equals(answer)) {
            throw new IllegalStateException("contender " + i + " gives another answer");
          }
          expected = answer;
        }
      }
    }
    return times.stream()
        .mapToDouble(each -> each.stream().sorted().toList().get((each.size() - 1) / 2))
        .toArray();
  }
}
