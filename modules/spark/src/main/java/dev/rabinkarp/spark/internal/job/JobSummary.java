package dev.rabinkarp.spark.internal.job;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import dev.rabinkarp.spark.internal.cut.CostlyText;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** The figures that a command prints, as text or as JSON Lines. */
final class JobSummary {
  private static final int EXCERPT = 200;

  private record Figure(String key, String label, long value, String display) {}

  private final List<Figure> figures = new ArrayList<>();
  private final List<CostlyText> cuts = new ArrayList<>();

  JobSummary count(String key, String label, long count) {
    return add(key, label, count, "");
  }

  JobSummary share(String key, String label, long part, long whole) {
    return add(key, label, part, " (" + percent(part, whole) + ")");
  }

  /** Adds what the job has cost, for so many bytes of text. */
  void costs(TaskMeter meter, long bytes) {
    long shuffled = meter.shuffledBytes.get();
    double each = (double) shuffled / (double) Math.max(1, bytes);
    count("bytes", "Bytes of text", bytes);
    add(
        "shuffledBytes",
        "Bytes shuffled",
        shuffled,
        String.format(Locale.ROOT, " (%.2f for each)", each));
    count("taskMillis", "Milliseconds in tasks", meter.millis.get());
    share(
        "longestTaskMillis", "In the longest task", meter.longestMillis.get(), meter.millis.get());
  }

  void list(List<CostlyText> costliest) {
    cuts.addAll(costliest);
  }

  private JobSummary add(String key, String label, long value, String note) {
    figures.add(new Figure(key, label, value, number(value) + note));
    return this;
  }

  void printText(PrintWriter out) {
    int width = figures.stream().mapToInt(figure -> figure.label().length()).max().orElse(0);
    for (Figure figure : figures) {
      out.println(
          figure.label()
              + ":"
              + " ".repeat(width + 1 - figure.label().length())
              + figure.display());
    }
    for (CostlyText cut : cuts) {
      out.println();
      out.println(
          number(cut.removed())
              + " characters in "
              + number(cut.count())
              + (cut.count() == 1 ? " cut" : " cuts"));
      String start =
          cut.text()
              .substring(0, cut.text().offsetByCodePoints(0, Math.min(EXCERPT, cut.length())));
      (start + (cut.length() > EXCERPT ? "..." : ""))
          .lines()
          .forEach(line -> out.println("  | " + printable(line)));
    }
  }

  void printJson(PrintWriter out) throws IOException {
    try (JsonGenerator json = new JsonFactory().createGenerator(out)) {
      json.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET).setRootValueSeparator(null);
      json.writeStartObject();
      json.writeStringField("type", "summary");
      for (Figure figure : figures) {
        json.writeNumberField(figure.key(), figure.value());
      }
      endLine(json);
      for (CostlyText cut : cuts) {
        json.writeStartObject();
        json.writeStringField("type", "cut");
        json.writeNumberField("removed", cut.removed());
        json.writeNumberField("length", cut.length());
        json.writeNumberField("count", cut.count());
        json.writeStringField("text", cut.text());
        endLine(json);
      }
    }
  }

  private static void endLine(JsonGenerator json) throws IOException {
    json.writeEndObject();
    json.writeRaw('\n');
  }

  /** Returns a text with a replacement for each character that a terminal would obey. */
  static String printable(String text) {
    return text.replaceAll("[\\p{Cc}&&[^\\t\\n]]", "\uFFFD");
  }

  static String number(long number) {
    return String.format(Locale.ROOT, "%,d", number);
  }

  /** Never rounds to nothing or to everything. */
  static String percent(long part, long whole) {
    double share = part == 0 ? 0 : 100.0 * (double) part / (double) whole;
    if (part == 0 || part == whole) {
      return Math.round(share) + "%";
    }
    return share < 0.1 ? "<0.1%" : String.format(Locale.ROOT, "%.1f%%", Math.min(share, 99.9));
  }
}
