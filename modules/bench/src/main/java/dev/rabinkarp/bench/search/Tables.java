package dev.rabinkarp.bench.search;

import static dev.rabinkarp.bench.search.Contender.COMPACT;
import static dev.rabinkarp.bench.search.Contender.OURS;
import static dev.rabinkarp.bench.search.Contender.POSITIONS;
import static dev.rabinkarp.bench.search.Contender.STOCK;
import static dev.rabinkarp.bench.search.Contender.WILDCARD;

import dev.rabinkarp.bench.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The results as Markdown. */
final class Tables {
  private Tables() {}

  static String of(List<Results> all) {
    StringBuilder text = new StringBuilder("## Ratios\n\n").append(ratios(all));
    text.append("\n## Index size and indexing speed\n\n").append(costs(all));
    for (Mode mode : Mode.values()) {
      if (all.get(0).rows.containsKey(mode)) {
        text.append("\n## ").append(mode.title).append("\n\n").append(times(all, mode));
      }
    }
    return text.toString();
  }

  private static Table ratios(List<Results> all) {
    List<String> titles = new ArrayList<>(List.of(""));
    all.forEach(results -> titles.add(results.corpus));
    Table table = new Table(titles);
    ratio(table, all, "Speed-up over (a), lengths 5 to 200", r -> r.speedUp(OURS, WILDCARD, 5));
    ratio(table, all, "The same with the stock codec", r -> r.speedUp(STOCK, WILDCARD, 5));
    ratio(table, all, "Speed-up over (b), lengths 16 to 200", r -> r.speedUp(OURS, POSITIONS, 16));
    ratio(
        table, all, "Time over the fastest peer's, worst length", r -> max(r.againstFastestPeer()));
    ratio(
        table,
        all,
        "Time ignoring case over case-sensitive, worst length",
        r -> max(r.row(Mode.CASE, Results.CASE_RATIO)));
    ratio(
        table, all, "Index size over (b)'s", r -> r.cost(OURS).index() / r.cost(POSITIONS).index());
    ratio(
        table,
        all,
        "Indexing speed over (b)'s",
        r -> r.cost(OURS).megabytesPerSecond() / r.cost(POSITIONS).megabytesPerSecond());
    ratio(
        table,
        all,
        "Compact index size over the default's",
        r -> r.cost(COMPACT).index() / r.cost(OURS).index());
    return table;
  }

  private static void ratio(
      Table table, List<Results> all, String label, ToDoubleFunction<Results> figure) {
    List<Object> cells = new ArrayList<>(List.of(label));
    all.forEach(results -> cells.add(figure.applyAsDouble(results)));
    table.row(cells);
  }

  private static double max(double[] values) {
    return Arrays.stream(values).filter(value -> value > 0).max().orElse(Double.NaN);
  }

  private static Table costs(List<Results> all) {
    Table table = new Table(List.of("corpus", "", "index / corpus", "text / corpus", "MB/s"));
    for (Results results : all) {
      results.costs.forEach(
          (contender, cost) ->
              table.row(
                  Results.cells(
                      results.corpus,
                      contender.label,
                      new double[] {cost.index(), cost.text(), cost.megabytesPerSecond()})));
    }
    return table;
  }

  private static Table times(List<Results> all, Mode mode) {
    List<Object> titles = new ArrayList<>(List.of("corpus", ""));
    titles.addAll(Results.LENGTHS);
    titles.add("absent");
    Table table = new Table(titles);
    for (Results results : all) {
      results
          .rows
          .getOrDefault(mode, Map.of())
          .forEach((label, row) -> table.row(Results.cells(results.corpus, label, row)));
    }
    return table;
  }
}
