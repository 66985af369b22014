package dev.rabinkarp.bench.search;

import static dev.rabinkarp.bench.search.Contender.FAST;
import static dev.rabinkarp.bench.search.Contender.PACKED;
import static dev.rabinkarp.bench.search.Contender.POSITIONS;
import static dev.rabinkarp.bench.search.Contender.TERMS;
import static dev.rabinkarp.bench.search.Contender.WILDCARD;

import dev.rabinkarp.bench.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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
    for (Contender ours : List.of(PACKED, FAST, TERMS)) {
      Map<String, ToDoubleFunction<Results>> rows = new LinkedHashMap<>();
      rows.put("index and text over the text", r -> r.cost(ours).size());
      rows.put(
          "build speed over (a)'s",
          r -> r.cost(ours).megabytesPerSecond() / r.cost(WILDCARD).megabytesPerSecond());
      rows.put("speed over (a)'s, 5 to 200 characters", r -> r.speedUp(ours, WILDCARD, 5));
      rows.put("speed over terms', 5 to 200", r -> r.speedUp(ours, TERMS, 5));
      rows.put("speed over (b)'s, 16 to 200", r -> r.speedUp(ours, POSITIONS, 16));
      rows.put(
          "time over (b)'s, worst from 5", r -> r.worstTime(Mode.COUNT, ours, POSITIONS, 5, 200));
      rows.put(
          "time over (a)'s, worst of 1 to 3, count",
          r -> r.worstTime(Mode.COUNT, ours, WILDCARD, 1, 3));
      rows.put("the same, top 10", r -> r.worstTime(Mode.TOP, ours, WILDCARD, 1, 3));
      rows.put("time ignoring case over exact, 5 to 200", r -> r.overCounting(Mode.CASE, ours));
      rows.put("time before the forced merge over after", r -> r.overCounting(Mode.SEGMENTS, ours));
      rows.forEach((label, figure) -> ratio(table, all, ours.label + ": " + label, figure));
    }
    return table;
  }

  private static void ratio(
      Table table, List<Results> all, String label, ToDoubleFunction<Results> figure) {
    List<Object> cells = new ArrayList<>(List.of(label));
    all.forEach(results -> cells.add(figure.applyAsDouble(results)));
    table.row(cells);
  }

  private static Table costs(List<Results> all) {
    Table table = new Table(List.of("corpus", "", "index and text / corpus", "MB/s"));
    for (Results results : all) {
      results.costs.forEach(
          (contender, cost) ->
              table.row(
                  Results.cells(
                      results.corpus,
                      contender.label,
                      new double[] {cost.size(), cost.megabytesPerSecond()})));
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
          .forEach(
              (contender, row) -> table.row(Results.cells(results.corpus, contender.label, row)));
    }
    return table;
  }
}
