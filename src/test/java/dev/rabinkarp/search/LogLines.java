package dev.rabinkarp.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Lines of five fields with few values each, so that every short stretch is in many of them. */
final class LogLines {
  private LogLines() {}

  static List<String> random(Random random, int count, int valuesPerField) {
    List<String> lines = new ArrayList<>();
    while (lines.size() < count) {
      StringJoiner line = new StringJoiner(" ", "", ";");
      for (String key : List.of("service", "environment", "operation", "region", "outcome")) {
        int value = random.nextInt(valuesPerField);
        line.add(key + "=" + key.substring(0, 1 + value % 4) + value);
      }
      lines.add(line.toString());
    }
    return lines;
  }
}
