package dev.rabinkarp.bench.search;

import dev.rabinkarp.bench.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The figures of one corpus. A row has a cell for each pattern length, and one for absent ones. */
final class Results {
  static final List<Integer> LENGTHS = List.of(1, 2, 3, 5, 8, 12, 16, 32, 64, 200);
  static final int ABSENT = LENGTHS.size();

  /** The rows of {@link Mode#CASE}. */
  static final String IGNORING_CASE = "microseconds";

  static final String CASE_RATIO = "times case-sensitive, same hits";

  /** Sizes are multiples of the corpus's. */
  record Cost(double index, double text, double megabytesPerSecond) {}

  final String corpus;
  final Map<Contender, Cost> costs = new EnumMap<>(Contender.class);
  final Map<Mode, Map<String, double[]>> rows = new EnumMap<>(Mode.class);

  Results(String corpus) {
    this.corpus = corpus;
  }

  void put(Mode mode, String label, int column, double value) {
    rows.computeIfAbsent(mode, key -> new LinkedHashMap<>())
            .computeIfAbsent(label, key -> unmeasured())[column] =
        value;
  }

  double[] row(Mode mode, String label) {
    return rows.getOrDefault(mode, Map.of()).getOrDefault(label, unmeasured());
  }

  double[] counting(Contender contender) {
    return row(Mode.COUNT, contender.label);
  }

  Cost cost(Contender contender) {
    return costs.getOrDefault(contender, new Cost(Double.NaN, Double.NaN, Double.NaN));
  }

  /** Returns the geometric mean of the speed-up over {@code peer}, from {@code minLength} on. */
  double speedUp(Contender ours, Contender peer, int minLength) {
    return Table.geometricMean(
        IntStream.range(LENGTHS.indexOf(minLength), ABSENT)
            .mapToDouble(column -> counting(peer)[column] / counting(ours)[column])
            .toArray());
  }

  /** Returns, for each length, our time over that of the fastest peer. */
  double[] againstFastestPeer() {
    double[] ratios = new double[ABSENT];
    for (Contender peer : Contender.values()) {
      for (int column = 0; peer.isPeer() && column < ABSENT; column++) {
        double ratio = counting(Contender.OURS)[column] / counting(peer)[column];
        if (ratio > ratios[column]) {
          ratios[column] = ratio;
        }
      }
    }
    return ratios;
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
