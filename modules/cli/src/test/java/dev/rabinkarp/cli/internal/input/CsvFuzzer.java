package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/**
 * Whatever a file holds, each document is on the line that it names. And a table made of the input,
 * with {@code /} between rows and {@code :} between cells, gives back its column under any
 * delimiter, unless the user is told that its header was in doubt.
 */
public final class CsvFuzzer {
  private static final InputOptions CSV = Reading.options("--format=csv");
  private static final InputOptions TSV = Reading.options("--format=tsv");
  private static final List<List<String>> HEADERS =
      List.of(
          List.of("text"), List.of("", "text"), List.of("text", "n"), List.of("id", "Text", "n"));

  private CsvFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String text = Reading.text(input);
    List<String> lines = text.lines().toList();
    for (Entry entry : Reading.of(text.getBytes(UTF_8), CSV).entries()) {
      String start = entry.text().lines().findFirst().orElse("").replace("\"", "");
      String line = lines.get((int) entry.line() - 1).replace("\"", "");
      assertTrue(
          entry + " on " + line, line.replaceAll("\\s", "").contains(start.replaceAll("\\s", "")));
    }
    checkTabs(text);
    checkBadRow(text);
    for (List<String> header : HEADERS) {
      checkTable(header, ",;\t|".charAt(header.size() == 1 ? 0 : input.length % 4), text);
    }
  }

  /** Without quoting, any cell comes back. */
  private static void checkTabs(String input) throws IOException {
    List<String> cells = List.of(input.replaceAll("[\t\n]", "_").split("/", -1));
    String rows = cells.stream().map(cell -> "k\t" + cell + "\tn\n").collect(Collectors.joining());
    assertEquals(cells, Reading.of(("id\ttext\tn\n" + rows).getBytes(UTF_8), TSV).texts());
  }

  /** Whatever one line holds, the plain rows after it are read. */
  private static void checkBadRow(String input) throws IOException {
    String table = "id,text\n1,a\n" + input.replaceAll("[\r\n]", "") + "\n2,b\n3,c\n";
    Reading reading = Reading.of(table.getBytes(UTF_8), CSV);
    List<String> texts = reading.texts();
    if (!reading.messages().contains("is taken for the header")) {
      assertEquals(
          table, List.of("b", "c"), texts.subList(Math.max(0, texts.size() - 2), texts.size()));
    }
  }

  private static void checkTable(List<String> header, char delimiter, String input)
      throws IOException {
    int column = new FieldName("text").indexIn(header);
    StringBuilder file = new StringBuilder(row(header, delimiter));
    List<String> expected = new ArrayList<>();
    for (String row : input.replace('\r', '\n').split("/", -1)) {
      List<String> cells = List.of(row.split(":", header.size()));
      if (!CsvHeader.isBlank(cells)) {
        file.append(row(cells, delimiter));
        if (column < cells.size()) {
          expected.add(cells.get(column));
        }
      }
    }
    Reading reading = Reading.of(file.toString().getBytes(UTF_8), CSV);
    // A short row whose lines each look like a whole one is taken for a stray quote.
    if (!reading.messages().contains("is taken for the header")
        && !reading
            .messages()
            .matches("(?s).*: (1 cells under a header of [23]|2 cells under a header of 3);.*")) {
      assertEquals(file.toString(), expected, reading.texts());
      assertFalse(reading.messages(), reading.failed());
    }
  }

  private static String row(List<String> cells, char delimiter) {
    return cells.stream()
        .map(
            cell ->
                cell.chars().anyMatch(c -> c == delimiter || c == '"' || c == '\n')
                    ? '"' + cell.replace("\"", "\"\"") + '"'
                    : cell)
        .collect(Collectors.joining(String.valueOf(delimiter), "", "\r\n"));
  }
}
