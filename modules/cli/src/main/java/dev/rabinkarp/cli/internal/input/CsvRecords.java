package dev.rabinkarp.cli.internal.input;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Iterator;
import java.util.List;
import org.apache.commons.csv.CSVException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.jspecify.annotations.Nullable;

/** Reads one column of a table. After a malformed row it goes on at the next line. */
final class CsvRecords {
  private final Source source;
  private final FieldName field;
  private final @Nullable FieldName id;

  CsvRecords(Source source, String field, @Nullable String id) {
    this.source = source;
    this.field = new FieldName(field);
    this.id = id == null ? null : new FieldName(id);
  }

  void read() throws IOException {
    CsvHeader header = CsvHeader.find(source.input.head(), field);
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
      long rival = header.rival(source.input.head(), field);
      if (rival > 0) {
        source.warn(
            header.line(),
            "this row is taken for the header, and those above are passed over, though line "
                + rival
                + " has the name too; if that is the header, put this row in quotes");
      }
      while (source.input.line() < header.line() + header.lines()) {
        if (source.input.readUntil('\n') == null) {
          return;
        }
      }
      readRows(header, textColumn, idColumn);
    }
  }

  private boolean isBlank() throws IOException {
    for (String line; (line = source.input.readUntil('\n')) != null; ) {
      if (source.input.tooLong() || !line.isBlank()) {
        return false;
      }
    }
    return true;
  }

  private void readRows(CsvHeader header, int textColumn, int idColumn) throws IOException {
    CSVFormat format = header.format();
    Lines lines = new Lines(source.input);
    Iterator<CSVRecord> rows = format.parse(lines).iterator();
    while (true) {
      long line = source.input.line();
      lines.rowLength = 0;
      try {
        if (!rows.hasNext()) {
          return;
        }
        readRow(rows.next().toList(), line, header, textColumn, idColumn);
      } catch (UncheckedIOException e) {
        if (e.getCause() instanceof RowTooLong) {
          source.tooLong(line);
        } else if (e.getCause() instanceof CSVException) {
          source.malformed(
              line,
              "a quoted cell does not end properly by line "
                  + lines.lastLine
                  + "; write a quote inside a cell as \"\"");
        } else {
          throw e.getCause();
        }
        lines = new Lines(source.input);
        rows = format.parse(lines).iterator();
      }
    }
  }

  private void readRow(
      List<String> cells, long line, CsvHeader header, int textColumn, int idColumn) {
    int width = header.names().size();
    if (CsvHeader.isBlank(cells)) {
      return;
    }
    if (width == 1) {
      // With one column the delimiter is unknown, so what looks like one is text.
      source.document(String.join(String.valueOf(header.delimiter()), cells), line, null);
    } else if (cells.size() > width && !CsvHeader.isBlank(cells.subList(width, cells.size()))) {
      source.malformed(
          line,
          cells.size()
              + " cells under a header of "
              + width
              + "; quote cells that hold the delimiter");
    } else if (textColumn >= cells.size()) {
      source.lacksField(line, field.toString());
    } else {
      int above = cells.subList(0, textColumn).stream().mapToInt(TextInput::countNewlines).sum();
      boolean hasId = idColumn >= 0 && idColumn < cells.size();
      source.document(
          cells.get(textColumn), line + above, hasId ? cells.get(idColumn).strip() : null);
    }
  }

  /**
   * Hands the parser one line at a time. It so never reads past its row, which keeps line numbers
   * true and lets a new parser take over after an error.
   */
  private static final class Lines extends Reader {
    private final TextInput input;
    private String line = "";
    private int position;
    long rowLength;
    long lastLine;

    Lines(TextInput input) {
      this.input = input;
    }

    @Override
    public int read(char[] chars, int offset, int length) throws IOException {
      if (position == line.length()) {
        long number = input.line();
        String next = input.readUntil('\n');
        if (next == null) {
          return -1;
        }
        lastLine = number;
        rowLength += next.length() + 1;
        if (input.tooLong() || rowLength > input.limit()) {
          throw new RowTooLong();
        }
        line = next + "\n";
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
