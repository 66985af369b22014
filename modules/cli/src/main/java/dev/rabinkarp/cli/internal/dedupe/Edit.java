package dev.rabinkarp.cli.internal.dedupe;

import java.util.List;

/** Puts {@code text} in place of a range of a record's chars. */
record Edit(int start, int end, String text) {
  static Edit insertion(int at, String text) {
    return new Edit(at, at, text);
  }

  /** Returns a text after some edits, which are in order. */
  static String apply(String raw, List<Edit> edits) {
    StringBuilder result = new StringBuilder();
    int from = 0;
    for (Edit edit : edits) {
      result.append(raw, from, edit.start()).append(edit.text());
      from = edit.end();
    }
    return result.append(raw, from, raw.length()).toString();
  }
}
