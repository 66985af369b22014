package dev.rabinkarp.bench.search;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Draws the time to count all matches against pattern length, a panel for each corpus, as SVG. */
final class Plot {
  private static final List<Contender> SHOWN =
      List.of(
          Contender.SCAN,
          Contender.WILDCARD,
          Contender.POSITIONS,
          Contender.FAST,
          Contender.PACKED);
  private static final List<String> COLOURS =
      List.of("#999999", "#e69f00", "#cc79a7", "#009e73", "#0050b0");
  private static final List<String> DECADES =
      List.of("1 µs", "10 µs", "100 µs", "1 ms", "10 ms", "100 ms", "1 s");
  private static final int LEFT = 56;
  private static final int PANEL = 184;
  private static final int STEP = 18;
  private static final int BOTTOM = 280;
  private static final int DECADE = 40;

  private final StringBuilder svg = new StringBuilder();

  private Plot() {}

  static String of(List<Results> all) {
    Plot plot = new Plot();
    int width = LEFT + PANEL * Math.max(5, all.size());
    plot.svg
        .append("<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 ")
        .append(width)
        .append(" 350\" font-family=\"sans-serif\">\n")
        .append("<rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n");
    for (int i = 0; i < DECADES.size(); i++) {
      plot.text(LEFT - 8, BOTTOM - i * DECADE + 4, "end", 11, DECADES.get(i));
    }
    for (int i = 0; i < all.size(); i++) {
      plot.panel(LEFT + i * PANEL, all.get(i));
    }
    plot.text(width / 2, BOTTOM + 33, "middle", 11, "pattern length in characters");
    for (int i = 0; i < SHOWN.size(); i++) {
      if (Arrays.stream(all.get(0).counting(SHOWN.get(i))).allMatch(Double::isNaN)) {
        continue;
      }
      int x = LEFT + (SHOWN.size() - 1 - i) * PANEL;
      plot.line(x + "," + (BOTTOM + 52) + " " + (x + 20) + "," + (BOTTOM + 52), COLOURS.get(i), 3);
      plot.text(x + 26, BOTTOM + 56, "start", 12, SHOWN.get(i).label);
    }
    return plot.svg.append("</svg>\n").toString();
  }

  private void panel(int left, Results results) {
    int right = left + STEP * (Results.ABSENT - 1);
    text((left + right) / 2, 24, "middle", 14, results.corpus);
    for (int y = BOTTOM; y > BOTTOM - DECADES.size() * DECADE; y -= DECADE) {
      line(left + "," + y + " " + right + "," + y, "#e4e4e4", 1);
    }
    for (int column = 0; column < Results.ABSENT; column++) {
      text(left + column * STEP, BOTTOM + 15, "middle", 9, Results.LENGTHS.get(column).toString());
    }
    for (int i = 0; i < SHOWN.size(); i++) {
      double[] micros = results.counting(SHOWN.get(i));
      StringBuilder points = new StringBuilder();
      for (int column = 0; column < Results.ABSENT; column++) {
        if (!Double.isNaN(micros[column])) {
          double y = BOTTOM - DECADE * Math.log10(micros[column]);
          points.append(String.format(Locale.ROOT, "%d,%.1f ", left + column * STEP, y));
        }
      }
      line(points.toString().strip(), COLOURS.get(i), SHOWN.get(i) == Contender.PACKED ? 3 : 2);
    }
  }

  private void line(String points, String colour, int width) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<polyline points=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%d\"/>\n",
            points,
            colour,
            width));
  }

  private void text(int x, int y, String anchor, int size, String text) {
    svg.append(
        String.format(
            Locale.ROOT,
            "<text x=\"%d\" y=\"%d\" text-anchor=\"%s\" font-size=\"%d\">%s</text>\n",
            x,
            y,
            anchor,
            size,
            text.replace("&", "&amp;").replace("<", "&lt;")));
  }
}
