package dev.rabinkarp.cli.internal.dedupe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.CliTestCase;
import dev.rabinkarp.cli.Run;
import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.input.InputFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What {@code dedupe} writes, keeps, reports and refuses. */
public class TestDedupeCommand extends CliTestCase {
  private int runs;

  /** Returns the files under a folder, each byte as a char. */
  private static Map<String, String> tree(Path folder) throws IOException {
    Map<String, String> files = new TreeMap<>();
    try (Stream<Path> all = Files.walk(folder)) {
      for (Path file : all.filter(Files::isRegularFile).toList()) {
        files.put(folder.relativize(file).toString(), Files.readString(file, ISO_8859_1));
      }
    }
    return files;
  }

  private Map<String, String> dedupe(int status, Object... args) throws IOException {
    Path out = dir.resolve("out" + runs++);
    Run run = run("dedupe", List.of(args), "--out", out);
    assertEquals(run.toString(), status, run.status());
    return tree(out);
  }

  private String one(String text, Object... args) throws IOException {
    return dedupe(0, write("f", text.getBytes(ISO_8859_1)), List.of(args)).get("f");
  }

  public void testMirrorsAFolderAndReports() throws IOException {
    write("in/a", "1hello2\r\n");
    write("in/b/c", "x\r\n3hello4");
    write("in/b/d", "hello");
    write("in/e.pdf", "%PDF-1.7\nhello");
    write("in/empty", "");
    Map<String, String> before = tree(dir.resolve("in"));
    Run run = run("dedupe", "-k", 5, dir.resolve("in"), "--out", dir.resolve("out/new"));
    assertEquals(
        """
        Least length:                 5
        Files:                        5
        Documents:                    4
        Characters:                   22
        Documents cut:                2
        Characters removed:           10 (45.5%)
        Documents dropped:            1
        Characters dropped with them: 0 (0%)
        Records kept unread:          0
        Files kept unread:            1

        10 characters in 2 cuts
          in/b/c:2:2
          | hello
        """,
        run.out());
    assertEquals(
        Map.of("a", "1hello2\r\n", "b/c", "x\r\n34", "e.pdf", "%PDF-1.7\nhello", "empty", ""),
        tree(dir.resolve("out/new")));
    assertEquals(before, tree(dir.resolve("in")));
    assertHolds(
        """
        {"type":"document","path":"in/b/c","characters":9,"covered":5,"ranges":[[3,8]]}
        {"type":"omitted","items":"documents","listed":1,"total":2}
        {"type":"cut","removed":10,"length":5,"count":2,"text":"hello","places":[{"path":"in/b/c",\
        """,
        run(
                "dedupe",
                "-k",
                5,
                dir.resolve("in"),
                "--out",
                dir.resolve("json"),
                "--json",
                "--documents",
                1)
            .out());
  }

  public void testTheFirstCopyIsFirstByPath() throws IOException {
    List<Path> files = List.of(write("y/f", "3hello4"), write("x/f", "1hello2"));
    assertEquals(Map.of("x/f", "1hello2", "y/f", "34"), dedupe(0, "-k", 5, files));
    assertEquals(
        Map.of("x/f", "12", "y/f", "34"),
        dedupe(1, "-k", 5, files, "--keep", "none", "--fail-over", 71));
    assertEquals(
        Map.of("x/f", "1hello2", "y/f", "3hello4"),
        dedupe(0, "-k", 5, files, "--within", "--fail-over", 0));
    assertEquals(Map.of("f", "1hello2"), dedupe(0, "-k", 5, dir.resolve("x"), dir.resolve("x/f")));
  }

  public void testOptionsOfReading() throws IOException {
    String text = "xone two threex\nyOne  two threey\n";
    List<Object> lines = List.of("-k", 13, "--format", "lines");
    assertEquals(text, one(text, lines, "--ignore-space"));
    assertEquals("xone two threex\nyy\n", one(text, lines, "--ignore-space", "--ignore-case"));
    assertEquals(
        "xone two threex\nyOne threey\n",
        one(text, lines, "--ignore-space", "-i", "--snap", "words"));
    assertEquals(text, one(text, lines, "--ignore-space", "-i", "--ignore", write("i", "TWO\n")));
    assertEquals(
        "1 a\nb\nc 2\n3 a\nc 4", one("1 a\nb\nc 2\n3 a\nb\nc 4", "-k", 5, "--snap", "lines"));
  }

  public void testAgainst() throws IOException {
    Path train = write("d/train.jsonl", "{\"id\":1,\"text\":\"twice twice <a \\\"test\\\">\"}\n");
    Map<String, String> clean = Map.of("train.jsonl", "{\"id\":1,\"text\":\"twice twice <>\"}\n");
    List<Object> command = List.of("-k", 4, "--format", "jsonl", "--id", "id", "--against");
    assertEquals(clean, dedupe(0, train, command, write("t.txt", "a \"test\"")));
    assertEquals(clean, dedupe(0, train, command, write("t.csv", "text\n\"a \"\"test\"\"\"\n")));
    Path test = write("d/test.jsonl", "{\"q\":\"a \\\"test\\\"\"}\n");
    assertEquals(clean, dedupe(0, dir.resolve("d"), command, test, "--against-field", "q"));
    Run lacking = run("dedupe", train, command, test, "--out", dir.resolve("none"));
    assertHolds("--against has no document", lacking.err());
    assertFalse(Files.exists(dir.resolve("none")));
  }

  public void testAgainstFormatOverridesTheName() throws IOException {
    Path train = write("train.jsonl", "{\"text\":\"<a \\\"test\\\"> (text)\"}\n");
    Path test = write("test.txt", "text\n\"a \"\"test\"\"\"\n");
    Path table = write("test.csv", Files.readString(test));
    List<Object> command = List.of("-k", 4, "--format", "jsonl", "--against");
    // Only plain text includes the header, and keeps the quotes doubled.
    assertEquals(
        Map.of("train.jsonl", "{\"text\":\"<> (text)\"}\n"),
        dedupe(0, train, command, test, "--against-format", "csv"));
    assertEquals(
        Map.of("train.jsonl", "{\"text\":\"<a > ()\"}\n"),
        dedupe(0, train, command, table, "--against-format", "files"));
    assertRefused(
        "need --against",
        "dedupe",
        "-k",
        4,
        train,
        "--against-format",
        "csv",
        "--out",
        dir.resolve("none"));
  }

  public void testUnreadableRecordsAreKeptAndCounted() throws IOException {
    String odd = "{\"text\":\"hello\u00FF\n[1]\n\n{\"other\":\"hello\"}\n";
    write(
        "f",
        ("{\"text\":\"hello\"}\n" + odd + "{\"x\":\"\u00E9\",\"text\":\"(hello)\"}")
            .getBytes(ISO_8859_1));
    Run run =
        run(
            "dedupe",
            "-k",
            5,
            "--format",
            "jsonl",
            dir.resolve("f"),
            "--out",
            dir.resolve("o"),
            "--json");
    assertEquals(2, run.status());
    assertHolds("\"unreadRecords\":3,", run.out());
    assertEquals(
        Map.of("f", "{\"text\":\"hello\"}\n" + odd + "{\"x\":\"\u00E9\",\"text\":\"()\"}"),
        tree(dir.resolve("o")));
  }

  public void testFilesThatCannotBeRewrittenAreCopied() throws IOException {
    byte[] whole =
        gzip(
            IntStream.range(0, 9000)
                .mapToObj(i -> i + " hello\n")
                .collect(Collectors.joining())
                .getBytes(UTF_8));
    write("in/cut.gz", Arrays.copyOf(whole, whole.length / 2));
    write(
        "in/a.docx",
        zip(
            "[Content_Types].xml",
            "<Types/>",
            "word/document.xml",
            "<w:document xmlns:w='http://schemas.openxmlformats.org/wordprocessingml/2006/main'><w:body><w:p><w:r><w:t>hello hello</w:t></w:r></w:p></w:body></w:document>"));
    write("in/z", "hello");
    assertEquals(tree(dir.resolve("in")), dedupe(2, "-k", 5, dir.resolve("in")));
  }

  public void testBytesOfOtherEncodingsStay() throws IOException {
    // UTF-8 with one stray byte; and windows-1252 that holds a valid sequence by accident.
    assertEquals(
        "\u00C3\u00A9hello\u00E0\u00C3\u00A8",
        one("\u00C3\u00A9hello\u00E0hello\u00C3\u00A8", "-k", 5));
    assertEquals(
        "\u00DF\u0093hello\u00E9\u00E8\u00E0",
        one("\u00DF\u0093hello\u00E9hello\u00E8\u00E0", "-k", 5));
    for (String name : List.of("Shift_JIS", "ISO-2022-JP", "UTF-32BE")) {
      Path file = write("j", "1日本語です2\nあ日本語です4\n".getBytes(Charset.forName(name)));
      assertEquals(
          new String("1日本語です2\nあ4\n".getBytes(Charset.forName(name)), ISO_8859_1),
          dedupe(0, "-k", 5, file, "--encoding", name, "--format", "lines").get("j"));
    }
  }

  public void testTheReportLeavesOutARecordThatIsKeptWhole() throws IOException {
    // The byte 0xFF is not Shift_JIS, so the second line cannot be written back.
    String kept = "hello,long word\n\u00FFhello;long word\n";
    Path file = write("f", (kept + "1hello\n").getBytes(ISO_8859_1));
    List<Object> options =
        List.of("--format=lines", "--encoding=Shift_JIS", "--json", "--documents=5", "--limit=1");
    Run run = run("dedupe", "-k", 5, file, "--out", dir.resolve("out"), options);
    assertEquals(2, run.status());
    assertHolds("the text at byte 16 is kept as it is", run.err());
    assertEquals(Map.of("f", kept + "1\n"), tree(dir.resolve("out")));
    List<String> lines = run.out().lines().toList();
    assertEquals(run.out(), 3, lines.size());
    assertHolds("\"changed\":1,\"removed\":5,", lines.get(0));
    assertHolds("\"record\":3,", lines.get(1));
    for (String part : List.of("\"count\":1,", "\"text\":\"hello\"", "\"record\":3,")) {
      assertHolds(part, lines.get(2));
    }
  }

  public void testCutsLeaveRecordsSound() throws IOException {
    List<Object> json = List.of("-k", 5, "--format", "jsonl");
    assertEquals(
        "{\"text\":[\"12345\",\"\",null,\"a\",\".5\"]}",
        one("{\"text\":[\"12345\",\"12345\",null,\"a12345\",12345.5]}", json));
    assertEquals(
        "{\"m\":[{\"c\":\"hello\"},{\"c\":\"!\"}]}",
        one("{\"m\":[{\"c\":\"hello\"},{\"c\":\"hello!\"}]}", json, "--field", "m.c"));
    List<Object> csv = List.of("-k", 5, "--format", "csv");
    assertEquals("id,text\n1,hello\n2,\"\"\"x\"\n", one("id,text\n1,hello\n2,hello\"x\n", csv));
    assertEquals(
        "id, text\n1, hello\n2, \" x\"\n3, \"y\"\n",
        one("id, text\n1, hello\n2, hello x\n3, \"yhello\"\n", csv));
    assertEquals("text\nhello\na,b\n", one("text\nhello\na,hellob\n", csv));
  }

  public void testAnnotate() throws IOException {
    List<Object> annotate = List.of("-k", 5, "--annotate", "dup", "--format");
    assertEquals(
        "{\"text\":\"hello\",\"dup\":[]} \r\n{\"text\":\"hello\",\"dup\":[[0,5]]}",
        one("{\"text\":\"hello\"} \r\n{\"text\":\"hello\"}", annotate, "jsonl"));
    assertEquals(
        "text,n,dup\r\nhello,1,[]\r\nahello,,\"[[1,6]]\"\r\n",
        one("text,n\r\nhello,1\r\nahello\r\n", annotate, "csv"));
    assertEquals(
        "n\ttext\tdup\n1\thello.hello\t[[6,11]]", one("n\ttext\n1\thello.hello", annotate, "tsv"));
    assertRefused(
        "has the field \"dup\" already",
        "dedupe",
        annotate,
        "jsonl",
        write("f", "{\"dup\":1,\"text\":\"a\"}"),
        "--out",
        dir.resolve("o"));
    assertFalse(Files.exists(dir.resolve("o")));
    assertRefused(
        "needs --format jsonl",
        "dedupe",
        annotate,
        "lines",
        dir.resolve("f"),
        "--out",
        dir.resolve("o"));
  }

  public void testNeverWritesIntoItsInput() throws IOException {
    Path file = write("in/a", "hello hello");
    List<Object> command = List.of("dedupe", "-k", 5, dir.resolve("in"), "--out");
    assertRefused("lies in the input", command, dir.resolve("in"));
    assertRefused("lies in the input", command, dir.resolve("absent/../in/new"));
    assertRefused(
        "lies in the input",
        command,
        Files.createSymbolicLink(dir.resolve("link"), dir.resolve("in")).resolve("new"));
    assertRefused("is not empty", command, dir);
    assertRefused("is not a folder", command, write("file", ""));
    assertRefused("is not empty", "dedupe", "-k", 5, file, "--out", dir.resolve("in"));
    assertEquals(Map.of("a", "hello hello"), tree(dir.resolve("in")));
  }

  public void testStartsOverAfterAKilledRun() throws IOException {
    write("out0/.rabinkarp-unfinished/0.part", "half");
    write("out0/.rabinkarp-unfinished/1.part", "half");
    assertEquals("hello ", one("hello hello", "-k", 5));
    assertEquals(Set.of("f"), tree(dir.resolve("out0")).keySet());
  }

  public void testNoticesAChangedFile() throws IOException {
    InputFile file = InputFile.of(write("a", "one").toString(), 0);
    Snapshots snapshots = new Snapshots(List.of(file));
    snapshots.check(file);
    write("a", "other");
    assertHolds(
        "changed while it was read",
        expectThrows(CliException.class, () -> snapshots.check(file)).getMessage());
  }

  public void testMistakes() throws IOException {
    Path a = write("a", "text");
    List<Object> command = List.of("dedupe", "-k", 2, "--out", dir.resolve("o"));
    assertRefused("nothing to read", command);
    assertRefused("save it to a file", command, "-");
    assertRefused("give --format jsonl", command, write("r.jsonl.gz", ""));
    assertRefused("--out", "dedupe", "-k", 2, a);
    assertRefused("--min-left must be 0 or more", command, a, "--min-left", -1);
    assertRefused("removes only what the other", command, a, "--against", a, "--keep", "none");
    assertRefused("no PATH is left", command, a, "--against", a);
    assertRefused("a percentage from 0 to 100", command, a, "--fail-over", 101);
    assertFalse(Files.exists(dir.resolve("o")));
  }
}
