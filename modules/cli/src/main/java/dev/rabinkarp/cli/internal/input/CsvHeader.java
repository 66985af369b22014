package dev.rabinkarp.cli.internal.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/**
 * The header of a table.
 *
 * @param delimiter what separates its cells
 * @param line the line on which it starts
 * @param lines how many lines it takes
 * @param names its cells
 * @param fits whether the row below has as many cells, which a title seldom does
 */
record CsvHeader(char delimiter, long line, int lines, List<String> names, boolean fits) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int ROWS_TO_TRY = 50;

  /**
   * Returns the row of {@code head} that is most like a header with {@code field}, under any
   * delimiter. If no row has that name, it is the one whose names are worth showing to the user.
   */
  static CsvHeader find(String head, FieldName field) throws IOException {
    CsvHeader best = new CsvHeader(',', 1, 1, List.of(), false);
    for (char delimiter : DELIMITERS) {
      for (CsvHeader row : rows(head, delimiter)) {
        int order = Integer.compare(row.rank(field), best.rank(field));
        if (order > 0 || (order == 0 && row.precedes(best))) {
          best = row;
        }
      }
    }
    return best;
  }

  /** Returns the dialect of the rows. Spaces around cells are text, unless the header has them. */
  CSVFormat format() {
    boolean spaced = names.size() > 1 && names.stream().skip(1).allMatch(n -> n.startsWith(" "));
    return format(delimiter).setIgnoreSurroundingSpaces(spaced).get();
  }

  private static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter);
  }

  static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isBlank);
  }

  private int rank(FieldName field) {
    if (field.indexIn(names) >= 0) {
      // A spreadsheet pads a title to the table's width, so it is the filled cells that count.
      return filled() > 1 && fits ? 4 : 3;
    }
    return (int) Math.min(filled(), 2);
  }

  private boolean precedes(CsvHeader other) {
    return line != other.line ? line < other.line : names.size() > other.names.size();
  }

  private long filled() {
    return names.stream().filter(name -> !name.isBlank()).count();
  }

  private static List<CsvHeader> rows(String head, char delimiter) throws IOException {
    List<CsvHeader> rows = new ArrayList<>();
    CSVFormat lenient = format(delimiter).setLenientEof(true).setTrailingData(true).get();
    try (CSVParser parser = lenient.parse(new StringReader(head))) {
      long line = 1;
      for (CSVRecord record : parser) {
        List<String> cells = record.toList();
        int lines = 1 + cells.stream().mapToInt(TextInput::countNewlines).sum();
        if (!isBlank(cells)) {
          if (!rows.isEmpty()) {
            rows.add(rows.remove(rows.size() - 1).above(cells));
          }
          rows.add(new CsvHeader(delimiter, line, lines, cells, true));
        }
        line += lines;
        if (rows.size() == ROWS_TO_TRY) {
          break;
        }
      }
    }
    return rows;
  }

  private CsvHeader above(List<String> cells) {
    return new CsvHeader(delimiter, line, lines, names, cells.size() == names.size());
  }
}
