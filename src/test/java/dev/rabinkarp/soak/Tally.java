package dev.rabinkarp.soak;

import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Counts what the histories of this JVM have done and checked. */
final class Tally {
  private static final Map<String, Long> COUNTS = new TreeMap<>();

  private Tally() {}

  static void count(String what) {
    count(what, 1);
  }

  static synchronized void count(String what, long times) {
    COUNTS.merge(what, times, Long::sum);
  }

  static synchronized String report() {
    return COUNTS.entrySet().stream()
        .map(count -> count.getValue() + "\t" + count.getKey())
        .collect(Collectors.joining("\n"));
  }
}
