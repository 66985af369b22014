package dev.rabinkarp.soak;

import dev.rabinkarp.testing.Oracle;
import java.util.List;

/** The values that a document should have, as they are and with their case folded. */
record Entry(List<String> values, List<String> folded) {
  Entry(List<String> values) {
    this(values, values.stream().map(value -> Oracle.normalize(value, true)).toList());
  }

  List<String> values(boolean fold) {
    return fold ? folded : values;
  }
}
