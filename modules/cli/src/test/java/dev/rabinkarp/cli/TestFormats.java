package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_16LE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Files that are cut into records. */
public class TestFormats extends CliTestCase {
  private static final List<String> CSV = List.of("search", "--format=csv", "-n");
  private static final List<String> JSONL = List.of("search", "--format=jsonl", "-n");

  public void testNul() throws IOException {
    Path file = write("docs", "ab\nab\0\0x\r\nab\0b");
    assertPrints("1:ab\n2:ab\n3:ab\n", "search", "--format=nul", "-n", "ab", file);
    assertPrints("2\n", "search", "--format=nul", "-c", "ab", file);
    assertPrints("4\n", "search", "--format=nul", "-c", "", file);
    assertPrints(
        "{\"path\":\"docs\",\"record\":3,\"line\":2,\"column\":1,\"start\":0,\"end\":2,"
            + "\"match\":\"x\\r\"}\n",
        "search",
        "--format=nul",
        "--json",
        "x\r",
        file);
  }

  public void testCsvAsSpreadsheetsSaveIt() throws IOException {
    String table =
        "Key|Note| Body\n1|\"two\nlines\"|\"hit, \"\"one\"\";\nhit two\"\n\n||\n2||hit\t3\n";
    int files = 0;
    for (String delimiter : List.of(",", ";", "\t")) {
      for (String title :
          List.of("\n\n", "Body||\n||\n", "\"Sales\" report, 2; final\n\n", "Body\n\n")) {
        String text = (title + table.replace("hit\t3", "\"hit\t3\"")).replace("|", delimiter);
        write("tables/" + files++, text);
        write("tables/" + files++, text.replace("\n", "\r"));
        write("tables/" + files++, ("\uFEFF" + text.replace("\n", "\r\n")).getBytes(UTF_16LE));
      }
    }
    assertPrints(
        "1:5:hit, \"one\";\n1:6:hit two\n2:9:hit\t3\n".repeat(files),
        CSV,
        "--field=body",
        "--id=KEY",
        "hit",
        dir.resolve("tables"));
  }

  public void testSpacesAfterTheDelimiterAreTextUnlessTheHeaderHasThem() throws IOException {
    assertPrints("2:a, b\n", CSV, "b", write("spaced.csv", "id, \"text\"\n1, \"a, b\"\n"));
    assertPrints("2: b \n", CSV, "b", write("plain.csv", "id,text\n1, b \n"));
  }

  public void testCsvWithoutAHeaderInSight() throws IOException {
    assertEquals(new Run(1, "", ""), run(CSV, "b", write("blank.csv", "\n \n")));
    assertRefused("has no field", CSV, "b", write("far.csv", "\n".repeat(70_000) + "text\nb\n"));
  }

  public void testCsvWithOneColumn() throws IOException {
    assertPrints("2:a, b\n3:c; b\n", CSV, "b", write("t.csv", "text\na, b\nc; b\n"));
  }

  public void testMalformedCsvRowsAreNamedAndTheRestIsRead() throws IOException {
    Path file =
        write("t.csv", "id,text\n1,hit\n2,\"hit\" x\n3,hit,extra\n4\n5,hit,,\n6,\"hit\n7,x\n");
    Run run = run(CSV, "hit", file);
    assertEquals(new Run(2, "2:hit\n6:hit\n", run.err()), run);
    assertHolds(
        "t.csv:3: skipped, malformed: a quoted cell does not end properly by line 3", run.err());
    assertHolds("t.csv:4: skipped, malformed: 3 cells under a header of 2", run.err());
    assertHolds("t.csv:5: skipped, without the field: text", run.err());
    assertHolds(
        "t.csv:7: skipped, malformed: a quoted cell does not end properly by line 8", run.err());
    assertHolds("skipped 4 (malformed: 3, without the field: 1)", run.err());
  }

  public void testAnUnknownNameListsTheKnownOnes() throws IOException {
    Path table = write("t.csv", "Report\n\nkey;body\n1;x\n");
    assertRefused("t.csv: has no field \"text\"; give --field one of: key, body", CSV, "x", table);
    assertRefused("give --id one of: key, body", CSV, "--field=body", "--id=n", "x", table);
    Run run = run(JSONL, "x", write("t.jsonl", "{\"a\":{\"b\":\"x\"},\"c\":1}\n"));
    assertEquals(2, run.status());
    assertHolds("t.jsonl: has no field \"text\"; give --field one of: a.b, c", run.err());
  }

  public void testJsonLines() throws IOException {
    Path file =
        write(
            "t.jsonl",
            """
            {"ID": 7, "Text": "no\\nhit \\u00e9"}

            {"TEXT": "hit, but not the very name", "text": "hit 2", "in": {"text": "hit 3"}}
            {"id": "c\\nd", "text": ["hit 4", null, "hit 5"]}
            """);
    assertPrints(
        "7:1:hit é\n3:hit 2\nc\\nd:4:hit 4\nc\\nd:4:hit 5\n", JSONL, "--id=id", "hit", file);
    assertPrints("7\nt.jsonl\nc\\nd\n", JSONL, "--id=id", "-l", "hit", file);
    assertPrints("3\n", JSONL, "-c", "hit", file);
    assertEquals("3:hit 3\n", run(JSONL, "--field=in.text", "hit", file).out());
  }

  public void testMalformedJsonIsNamedAndTheRestIsRead() throws IOException {
    String good = "{\"text\":\"hit\"}";
    Path file = write("t.jsonl", String.join("\n", "{\"text\":[", "[1]", good + good, "{}", good));
    Run run = run(JSONL, "hit", file);
    assertEquals(new Run(2, "5:hit\n", run.err()), run);
    for (int line = 1; line <= 3; line++) {
      assertHolds("t.jsonl:" + line + ": skipped, malformed: ", run.err());
    }
    assertHolds("t.jsonl:4: skipped, without the field", run.err());
  }

  public void testManyRecordsWithoutTheFieldAreCounted() throws IOException {
    Run run =
        run(JSONL, "hit", write("t.jsonl", "{\"text\":null}\n".repeat(500) + "{\"text\":\"hit\"}"));
    assertEquals(new Run(0, "501:hit\n", run.err()), run);
    assertEquals(run.err(), 12, run.err().lines().count());
    assertHolds("skipped 500 (without the field: 500)", run.err());
  }

  public void testAnOversizeRecordLeavesTheOthers() throws IOException {
    Run run =
        run(
            CSV,
            "--max-size=9",
            "hit",
            write("t.csv", "text,n\n\"hit\nhit\nhit\",1\nhit,a long cell"));
    assertEquals(new Run(0, "5:hit\n", run.err()), run);
    assertHolds("t.csv:2: skipped, over --max-size", run.err());
  }

  public void testACellThatHoldsTheNameIsNotTheHeader() throws IOException {
    assertPrints("2:a\n3:text\n4:c\n", CSV, "", write("unnamed.csv", ",text\n0,a\n1,text\n2,c\n"));
    Path ragged = write("ragged.csv", "type,text,note\nimage,a\ntext,b,x\nsound,c,y\n");
    assertPrints("2:a\n3:b\n4:c\n", CSV, "", ragged);
    assertPrints("2:a\n3:b, text\n", CSV, "", write("last.csv", "text\na\nb, text\n"));
  }

  public void testAHeaderInDoubtIsNamed() throws IOException {
    Run run = run(CSV, "", write("t.csv", "text\nof May\nid,text\n1,a\n"));
    assertEquals(new Run(0, "4:a\n", run.err()), run);
    assertHolds("t.csv:3: this row is taken for the header", run.err());
    assertHolds("line 1 has the name too", run.err());
  }

  public void testJsonWithAnEmptyNameOrAnEmptyFileJoinedIn() throws IOException {
    Path file = write("t.jsonl", "{\"\":{\"text\":\"a\"},\"text\":\"b\"}\n\uFEFF\n");
    assertPrints("1:b\n", JSONL, "", file);
  }

  public void testAStrayQuoteCostsOneRow() throws IOException {
    for (String last : List.of("k3,needle three", "k3,\"needle three\"")) {
      Path file = write("t.csv", "id,text\nk1,\"oops\nk2,needle two\n" + last);
      Run run = run(CSV, "--id=id", "needle", file);
      assertEquals(new Run(2, "k2:3:needle two\nk3:4:needle three\n", run.err()), run);
      assertHolds("t.csv:2: skipped, malformed", run.err());
      assertHolds("skipped 1 ", run.err());
    }
    Run run = run(CSV, "", write("t.csv", "id,text\n\"k1,a\nk2,b\nk3,c\"\n"));
    assertEquals(new Run(2, "3:b\n4:c\"\n", run.err()), run);
  }

  public void testEveryRowReopensAQuote() throws IOException {
    Run run = run(CSV, "", write("t.csv", "id,text\n" + "a\",\"b\n".repeat(3000) + "k,last\n"));
    assertEquals("3002:last\n", run.out());
    assertHolds("skipped 3000 ", run.err());
  }

  public void testQuotesAreTextInTsv() throws IOException {
    Path file = write("t.tsv", "id\ttext\n1\t\"a\n2\tb, \r\"\"c\n3\td\"\n");
    assertPrints("1:\"a\n2:b, \r\"\"c\n3:d\"\n", "search", "--format=tsv", "--id=id", "", file);
    Path saved = write("t.tsv", "id\ttext\n1\t\"a \"\"b\"\"\"\n");
    assertHolds("t.tsv:2: quotes are read as text", run("search", "--format=tsv", "", saved).err());
    Path asCsv = write("t.tsv", "id\ttext\n1\t\"a\n2\tb\n3\td\"\n");
    assertHolds("t.tsv:2: quotes make one row of the lines up to 4", run(CSV, "", asCsv).err());
  }
}
