package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.input.Source.Line;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/**
 * Reads one column of a table. A malformed row costs only its first line: those that a stray quote
 * drew into it are read again, as rows of their own.
 */
final class CsvRecords {
  /** The lines of a malformed row that has more than this are not joined into rows again. */
  private static final int LONG_ROW = 1000;

  private final Source source;
  private final boolean quoted;
  private final FieldName field;
  private final @Nullable FieldName id;

  /** The lines of the current row. */
  private final List<Line> row = new ArrayList<>();

  /** A quote that is open before this line will not end well, so it is not followed again. */
  private long hopelessUntil;

  private boolean warned;

  /** Creates a reader of CSV, or if cells are not {@code quoted}, of TSV. */
  CsvRecords(Source source, boolean quoted, String field, @Nullable String id) {
    this.source = source;
    this.quoted = quoted;
    this.field = new FieldName(field);
    this.id = id == null ? null : new FieldName(id);
  }

  void read() throws IOException {
    String head = source.input.head();
    CsvHeader header = CsvHeader.find(head, quoted, field);
    if (header.names().isEmpty() && isBlank()) {
      return;
    }
    int textColumn = field.indexIn(header.names());
    int idColumn = id == null ? -1 : id.indexIn(header.names());
    if (textColumn < 0) {
      source.lacksName("--field", field.toString(), header.names());
    } else if (id != null && idColumn < 0) {
      source.lacksName("--id", id.toString(), header.names());
    } else {
      long rival = header.rival(head, field);
      if (rival > 0) {
        source.warn(
            header.line(),
            "this row is taken for the header, and those above are passed over, though line "
                + rival
                + " has the name too; if that is the header, "
                + (quoted ? "put this row in quotes" : "name another of its columns"));
      }
      while (source.input.line() < header.line() + header.lines()) {
        if (source.next() == null) {
          return;
        }
      }
      source.describe(
          new FileLayout.Table(
              header.delimiter(),
              header.names(),
              textColumn,
              header.isSpaced(),
              source.input.startOf(header.line() + header.lines())));
      if (quoted) {
        readRows(header, textColumn, idColumn);
      } else {
        readLines(header, textColumn, idColumn);
      }
    }
  }

  private boolean isBlank() {
    for (Line line; (line = source.next()) != null; ) {
      if (line.tooLong() || !line.text().isBlank()) {
        return false;
      }
    }
    return true;
  }

  private void readLines(CsvHeader header, int textColumn, int idColumn) throws IOException {
    for (Line line; (line = source.next()) != null; row.clear()) {
      row.add(line);
      if (line.tooLong()) {
        source.tooLong(first());
      } else {
        List<String> cells = CsvHeader.splitAtTabs(line.text());
        if (!warned
            && textColumn < cells.size()
            && looksQuoted(cells.get(textColumn), header.names().get(textColumn))) {
          warned = true;
          source.warn(
              first(), "quotes are read as text; if a spreadsheet added them, give --format csv");
        }
        readRow(cells, header, textColumn, idColumn);
      }
    }
  }

  private static boolean looksQuoted(String cell, String heading) {
    return cell.length() > 2
        && cell.startsWith("\"")
        && cell.endsWith("\"")
        && (cell.contains("\"\"") || heading.startsWith("\""));
  }

  private void readRows(CsvHeader header, int textColumn, int idColumn) throws IOException {
    CSVFormat format = header.format();
    Iterator<CSVRecord> rows = format.parse(new RowLines()).iterator();
    while (true) {
      row.clear();
      List<String> cells;
      try {
        if (!rows.hasNext()) {
          return;
        }
        cells = rows.next().toList();
      } catch (UncheckedIOException e) {
        if (!(e.getCause() instanceof CSVException || e.getCause() instanceof RowTooLong)) {
          throw e.getCause();
        } else if (row.size() == 1 && e.getCause() instanceof RowTooLong) {
          source.tooLong(first());
        } else {
          reject(
              "a quoted cell does not end properly by line "
                  + last()
                  + "; write a quote inside a cell as \"\"");
        }
        rows = format.parse(new RowLines()).iterator();
        continue;
      }
      readRow(cells, header, textColumn, idColumn);
    }
  }

  private void readRow(List<String> cells, CsvHeader header, int textColumn, int idColumn)
      throws IOException {
    int width = header.names().size();
    if (CsvHeader.isBlank(cells)) {
      return;
    } else if (width == 1) {
      // With one column the delimiter is unknown, so what looks like one is text.
      String text = String.join(String.valueOf(header.delimiter()), cells);
      source.document(text, first(), null, first(), last());
      return;
    }
    boolean joinsRows = row.size() > 1 && linesLookLikeRows(header);
    if ((cells.size() > width && !CsvHeader.isBlank(cells.subList(width, cells.size())))
        || (joinsRows && cells.size() < width)) {
      reject(
          cells.size()
              + " cells under a header of "
              + width
              + (quoted ? "; quote cells that hold the delimiter" : "; a cell cannot hold a tab"));
    } else if (textColumn >= cells.size()) {
      source.lacksField(first(), field.toString());
    } else {
      if (joinsRows && !warned && (header.delimiter() == '\t' || row.size() > 2)) {
        warned = true;
        source.warn(
            first(),
            "quotes make one row of the lines up to "
                + last()
                + ", though each looks like a row; if the quotes are text, "
                + (header.delimiter() == '\t' ? "give --format tsv" : "write them as \"\""));
      }
      long line = first();
      for (int i = 0; i < textColumn && row.size() > 1; i++) {
        line += Source.countNewlines(cells.get(i));
      }
      boolean hasId = idColumn >= 0 && idColumn < cells.size();
      source.document(
          cells.get(textColumn), line, hasId ? cells.get(idColumn).strip() : null, first(), last());
    }
  }

  private boolean linesLookLikeRows(CsvHeader header) {
    for (Line line : row) {
      long delimiters = line.text().chars().filter(c -> c == header.delimiter()).count();
      if (delimiters != header.names().size() - 1) {
        return false;
      }
    }
    return true;
  }

  private void reject(String detail) {
    source.malformed(first(), detail);
    if (row.size() > LONG_ROW) {
      hopelessUntil = last();
    }
    source.unread(row.subList(1, row.size()));
  }

  private long first() {
    return row.get(0).number();
  }

  private long last() {
    return row.get(row.size() - 1).number();
  }

  /**
   * Hands the parser one line at a time. It so never reads past its row, which keeps line numbers
   * true and lets a new parser take over after an error.
   */
  private final class RowLines extends Reader {
    /** What a line that is kept costs beside its text. */
    private static final int OVERHEAD = 32;

    private String line = "";
    private int position;
    private long rowLength;

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      if (position == line.length()) {
        Line next = !row.isEmpty() && last() + 1 < hopelessUntil ? null : source.next();
        if (next == null) {
          return -1;
        }
        rowLength = (row.isEmpty() ? 0 : rowLength + OVERHEAD) + next.text().length();
        row.add(next);
        if (next.tooLong() || rowLength > source.input.limit()) {
          throw new RowTooLong();
        }
        line = next.text() + "\n";
        position = 0;
      }
      int count = Math.min(length, line.length() - position);
      line.getChars(position, position + count, chars, offset);
      position += count;
      return count;
    }

    @Override
    public void close() {}
  }

  private static final class RowTooLong extends IOException {
    private static final long serialVersionUID = 1;
  }
}
