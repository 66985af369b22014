package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.input.FileLayout;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.repeats.DocumentCuts;
import dev.rabinkarp.repeats.Place;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Cuts inside one cell of a row of CSV or TSV, or adds a cell. */
final class TableEditor implements RecordEditor {
  /**
   * A cell's value lies from {@code start} on; {@code end} is the delimiter or line end after it.
   */
  private record Cell(int start, int end, boolean quoted) {}

  private final FileLayout.Table table;
  private final boolean quotes;

  TableEditor(FileLayout.Table table, Format format) {
    this.table = table;
    this.quotes = format == Format.CSV;
  }

  @Override
  public @Nullable List<Edit> cut(String raw, String text, DocumentCuts cuts) {
    List<Cell> cells = split(raw);
    int end = RecordEditor.beforeLineEnd(raw);
    // Under a single column, a delimiter is text.
    boolean joined = table.header().size() == 1 && cells.size() > 1;
    if (joined && quotes && raw.indexOf('"') >= 0) {
      return List.of(new Edit(0, end, quoted(cuts.apply(text))));
    } else if (table.column() >= cells.size()) {
      return null;
    }
    Cell cell = joined ? new Cell(0, end, false) : cells.get(table.column());
    List<Edit> edits = new ArrayList<>();
    int last =
        (cell.quoted() ? Spelling.QUOTED : Spelling.PLAIN)
            .follow(raw, cell.start(), text, 0, text.length(), cuts.ranges(), edits);
    if (last < 0 || last > cell.end()) {
      return null;
    }
    String left = cuts.apply(text);
    // A quote that comes to the front would open the cell, and a space there might be dropped.
    boolean misread = left.startsWith("\"") || (table.spaced() && !left.equals(left.strip()));
    return quotes && !cell.quoted() && misread
        ? List.of(new Edit(cell.start(), last, quoted(left)))
        : edits;
  }

  @Override
  public List<Edit> annotate(String raw, String name, List<Place> ranges) {
    List<Cell> cells = split(raw);
    int width = table.header().size();
    String delimiter = String.valueOf(table.delimiter());
    String added = cell(RecordEditor.asJson(ranges));
    if (width == 1 && cells.size() > 1) {
      throw new CliException(
          "its one column holds the delimiter outside quotes, so --annotate cannot add another; quote those cells, or use JSON Lines");
    }
    return List.of(
        Edit.insertion(
            cells.get(Math.min(width, cells.size()) - 1).end(),
            delimiter.repeat(Math.max(0, width - cells.size())) + added));
  }

  /** Returns the edit that names one more column, given the text up to the end of the header. */
  List<Edit> addColumn(String raw, String name) {
    if (table.header().stream().anyMatch(column -> column.strip().equals(name))) {
      throw new CliException(
          "it has the column \"" + name + "\" already; give --annotate another name");
    }
    return List.of(Edit.insertion(RecordEditor.beforeLineEnd(raw), cell(name)));
  }

  /** Returns a cell with the delimiter before it. */
  private String cell(String value) {
    boolean special = value.indexOf(table.delimiter()) >= 0 || value.indexOf('"') >= 0;
    return table.delimiter()
        + (table.spaced() ? " " : "")
        + (quotes && special ? quoted(value) : value);
  }

  private static String quoted(String value) {
    return '"' + value.replace("\"", "\"\"") + '"';
  }

  /** Splits a row that the reader has found sound. */
  private List<Cell> split(String raw) {
    List<Cell> cells = new ArrayList<>();
    int end = RecordEditor.beforeLineEnd(raw);
    for (int at = 0; at <= end; at++) {
      while (table.spaced()
          && at < end
          && raw.charAt(at) != table.delimiter()
          && Character.isWhitespace(raw.charAt(at))) {
        at++;
      }
      boolean quoted = quotes && raw.startsWith("\"", at);
      int start = quoted ? at + 1 : at;
      for (boolean open = false; at < end && (open || raw.charAt(at) != table.delimiter()); at++) {
        open ^= quoted && raw.charAt(at) == '"';
      }
      cells.add(new Cell(start, at, quoted));
    }
    return cells;
  }
}
