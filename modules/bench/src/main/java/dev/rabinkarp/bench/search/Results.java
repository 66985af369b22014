package dev.rabinkarp.bench.search;

import dev.rabinkarp.bench.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The figures of one corpus. A row has a cell for each pattern length, and one for absent ones. */
final class Results {
  static final List<Integer> LENGTHS = List.of(1, 2, 3, 5, 8, 12, 16, 32, 64, 200);
  static final int ABSENT = LENGTHS.size();

  /** The size of index and text is a multiple of the corpus's. */
  record Cost(double size, double megabytesPerSecond) {}

  final String corpus;
  final Map<Contender, Cost> costs = new EnumMap<>(Contender.class);
  final Map<Mode, Map<Contender, double[]>> rows = new EnumMap<>(Mode.class);

  Results(String corpus) {
    this.corpus = corpus;
  }

  void put(Mode mode, Contender contender, int column, double value) {
    rows.computeIfAbsent(mode, key -> new EnumMap<>(Contender.class))
            .computeIfAbsent(contender, key -> unmeasured())[column] =
        value;
  }

  double[] row(Mode mode, Contender contender) {
    return rows.getOrDefault(mode, Map.of()).getOrDefault(contender, unmeasured());
  }

  double[] counting(Contender contender) {
    return row(Mode.COUNT, contender);
  }

  Cost cost(Contender contender) {
    return costs.getOrDefault(contender, new Cost(Double.NaN, Double.NaN));
  }

  /** Returns the geometric mean of the speed-up over {@code peer}, from {@code minLength} on. */
  double speedUp(Contender ours, Contender peer, int minLength) {
    return Table.geometricMean(
        IntStream.range(LENGTHS.indexOf(minLength), ABSENT)
            .mapToDouble(column -> counting(peer)[column] / counting(ours)[column])
            .toArray());
  }

  /** Returns our time over the peer's at the worst of some lengths that both can answer. */
  double worstTime(Mode mode, Contender ours, Contender peer, int minLength, int maxLength) {
    return IntStream.rangeClosed(LENGTHS.indexOf(minLength), LENGTHS.indexOf(maxLength))
        .mapToDouble(column -> row(mode, ours)[column] / row(mode, peer)[column])
        .filter(Double::isFinite)
        .max()
        .orElse(Double.NaN);
  }

  /** Returns the geometric mean of the time in a mode over that of counting, from 5 characters. */
  double overCounting(Mode mode, Contender ours) {
    return Table.geometricMean(
        IntStream.range(LENGTHS.indexOf(5), ABSENT)
            .mapToDouble(column -> row(mode, ours)[column] / counting(ours)[column])
            .toArray());
  }

  static List<Object> cells(String corpus, String label, double[] values) {
    List<Object> cells = new ArrayList<>(List.of(corpus, label));
    Arrays.stream(values).forEach(cells::add);
    return cells;
  }

  private static double[] unmeasured() {
    double[] row = new double[ABSENT + 1];
    Arrays.fill(row, Double.NaN);
    return row;
  }
}
