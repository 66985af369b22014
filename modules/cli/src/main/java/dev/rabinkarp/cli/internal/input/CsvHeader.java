package dev.rabinkarp.cli.internal.input;

import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;

/**
 * The header of a table.
 *
 * @param quoted whether cells may be in quotes; if not, tabs part them
 * @param delimiter what separates its cells
 * @param line the line on which it starts
 * @param lines how many lines it takes
 * @param names its cells
 * @param fits whether the row below has as many cells, which a title seldom does
 */
record CsvHeader(
    boolean quoted, char delimiter, long line, int lines, List<String> names, boolean fits) {
  private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
  private static final int ROWS_TO_TRY = 50;

  /**
   * Returns the row of {@code head} that is most like a header with {@code field}, under any
   * delimiter. If no row has that name, it is the one whose names are worth showing to the user.
   */
  static CsvHeader find(String head, boolean quoted, FieldName field) throws IOException {
    CsvHeader best = new CsvHeader(quoted, ',', 1, 1, List.of(), false);
    for (char delimiter : delimiters(quoted)) {
      Set<Integer> widths = new HashSet<>();
      for (CsvHeader row : rows(head, quoted, delimiter)) {
        if (row.namesColumn(field) && !widths.add(row.names.size())) {
          continue; // It is a row of the table above, and merely holds the name as a value.
        }
        int order = Integer.compare(row.rank(field), best.rank(field));
        if (order > 0 || (order == 0 && row.precedes(best))) {
          best = row;
        }
      }
    }
    return best;
  }

  /**
   * Returns the line of a row above this one that has the name too and may be the true header, or
   * 0. A title is not such a row, if only empty ones part it from this header.
   */
  long rival(String head, FieldName field) throws IOException {
    for (char other : delimiters(quoted)) {
      List<CsvHeader> above =
          rows(head, quoted, other).stream().filter(row -> row.line < line).toList();
      for (int i = 0; i < above.size(); i++) {
        CsvHeader row = above.get(i);
        boolean title =
            !row.namesColumn(field) && i == above.size() - 1 && row.line + row.lines < line;
        if (!title && field.indexIn(row.names) >= 0) {
          return row.line;
        }
      }
    }
    return 0;
  }

  /** Returns the dialect of the rows. */
  CSVFormat format() {
    return format(delimiter).setIgnoreSurroundingSpaces(isSpaced()).get();
  }

  /** Spaces around cells are text, unless the header has them. */
  boolean isSpaced() {
    return quoted && names.size() > 1 && names.stream().skip(1).allMatch(n -> n.startsWith(" "));
  }

  private static List<Character> delimiters(boolean quoted) {
    return quoted ? DELIMITERS : List.of('\t');
  }

  static List<String> splitAtTabs(String line) {
    return List.of(line.split("\t", -1));
  }

  private static CSVFormat.Builder format(char delimiter) {
    return CSVFormat.RFC4180.builder().setDelimiter(delimiter);
  }

  static boolean isBlank(List<String> cells) {
    return cells.stream().allMatch(String::isBlank);
  }

  private int rank(FieldName field) {
    if (field.indexIn(names) >= 0) {
      return namesColumn(field) && fits ? 4 : 3;
    }
    return (int) Math.min(filled(), 2);
  }

  /** Returns whether this has the name, and not as a title has it: first, and then only padding. */
  private boolean namesColumn(FieldName field) {
    int index = field.indexIn(names);
    return index > 0 || (index == 0 && filled() > 1);
  }

  private boolean precedes(CsvHeader other) {
    return line != other.line ? line < other.line : names.size() > other.names.size();
  }

  private long filled() {
    return names.stream().filter(name -> !name.isBlank()).count();
  }

  private static List<CsvHeader> rows(String head, boolean quoted, char delimiter)
      throws IOException {
    List<CsvHeader> rows = new ArrayList<>();
    CSVFormat lenient = format(delimiter).setLenientEof(true).setTrailingData(true).get();
    Iterator<List<String>> all =
        quoted
            ? lenient.parse(new StringReader(head)).stream().map(CSVRecord::toList).iterator()
            : Stream.of(head.split("\n", -1)).map(CsvHeader::splitAtTabs).iterator();
    for (long line = 1; rows.size() < ROWS_TO_TRY && all.hasNext(); ) {
      List<String> cells = all.next();
      int lines = 1 + cells.stream().mapToInt(Source::countNewlines).sum();
      if (!isBlank(cells)) {
        if (!rows.isEmpty()) {
          rows.add(rows.remove(rows.size() - 1).above(cells));
        }
        rows.add(new CsvHeader(quoted, delimiter, line, lines, cells, false));
      }
      line += lines;
    }
    return rows;
  }

  private CsvHeader above(List<String> cells) {
    return new CsvHeader(quoted, delimiter, line, lines, names, cells.size() == names.size());
  }
}
