package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.input.FileLayout;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.repeats.DocumentCuts;
import dev.rabinkarp.repeats.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the edits that take a document's cuts out of its record, in one format. */
interface RecordEditor {
  static RecordEditor of(FileLayout layout, String field) {
    FileLayout.Table table = layout.table();
    if (table != null) {
      return new TableEditor(table, layout.format());
    } else if (layout.format() == Format.JSONL) {
      return new JsonEditor(field);
    } else if (layout.format().isSequence()) {
      return new SequenceEditor(layout.format());
    }
    return (raw, text, cuts) -> {
      List<Edit> edits = new ArrayList<>();
      int end = Spelling.PLAIN.follow(raw, 0, text, 0, text.length(), cuts.ranges(), edits);
      return end >= 0 && raw.substring(end).matches("\\r?\\n?|\\x00") ? edits : null;
    };
  }

  /**
   * Returns the edits in order, or null if the record does not spell the document.
   *
   * @param raw the whole record, with its line end
   * @param text the document that was read from it
   */
  @Nullable List<Edit> cut(String raw, String text, DocumentCuts cuts) throws IOException;

  /** Returns the edits that add a field with some ranges; only formats with fields can. */
  default @Nullable List<Edit> annotate(String raw, String name, List<Place> ranges)
      throws IOException {
    throw new CliException("its format has no fields for --annotate");
  }

  /** Returns ranges as a JSON array of pairs. */
  static String asJson(List<Place> ranges) {
    return ranges.stream()
        .map(range -> "[" + range.start() + "," + range.end() + "]")
        .collect(Collectors.joining(",", "[", "]"));
  }

  /** Returns where the line end at the end of a record starts, or else its length. */
  static int beforeLineEnd(String raw) {
    int end = raw.endsWith("\n") ? raw.length() - 1 : raw.length();
    return raw.startsWith("\r", end - 1) ? end - 1 : end;
  }
}
