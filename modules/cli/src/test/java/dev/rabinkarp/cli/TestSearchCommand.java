package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What {@code search} offers beyond grep. */
public class TestSearchCommand extends CliTestCase {
  public void testJsonHasOverlappingOccurrencesAndTheOriginalsOffsets() throws IOException {
    Path file = write("a", "x\nİ😀 aAa");
    assertPrints(
        """
        {"path":"a","line":2,"column":4,"start":6,"end":8,"match":"aA"}
        {"path":"a","line":2,"column":5,"start":7,"end":9,"match":"Aa"}
        """,
        "search",
        "--json",
        "-i",
        "aa",
        file);
    assertPrints("{\"path\":\"a\",\"count\":1}\n", "search", "--json", "-c", "a", file);
    assertPrints("{\"path\":\"a\"}\n", "search", "--json", "-l", "a", file);
  }

  public void testJsonKeepsTextAsText() throws IOException {
    String text = "\"\\\033😀";
    assertHolds(
        "\"match\":\"\\\"\\\\\\u001B😀\"}", run("search", "--json", text, write("a", text)).out());
  }

  public void testStatisticsShowWhatTheFingerprintsSave() throws IOException {
    write("files/a", "hay ".repeat(10_000) + "a needle of some length");
    write("files/b", "hay ".repeat(10_000));
    run("index", dir.resolve("files"), "--index", dir.resolve("index"));
    List<Object> search = List.of("search", "-l", "--stats", "needle of some length");
    Run indexed = run(search, "--index", dir.resolve("index"));
    Run scanned = run(search, "--scan", "--index", dir.resolve("index"));
    assertTrue(bytesVerified(run(search, dir.resolve("files")), 2) >= 80_000);
    assertEquals("files/a\n", indexed.out());
    assertEquals(indexed.out(), scanned.out());
    assertTrue(indexed.err(), bytesVerified(indexed, 1) < 10_000);
    assertTrue(scanned.err(), bytesVerified(scanned, 2) >= 80_000);
    assertHolds(
        "\"matches\":2,",
        run("search", "-l", "--stats", "--json", "hay hay", dir.resolve("files")).err());
  }

  private static long bytesVerified(Run run, int candidates) {
    String line =
        "candidates: " + candidates + ", bytes verified: (\\d+), matches: 1, time: .* ms\n";
    Matcher matcher = Pattern.compile(line).matcher(run.err());
    assertTrue(run.err(), matcher.matches());
    return Long.parseLong(matcher.group(1));
  }

  public void testATerminalGetsColourAndAProgressBar() throws IOException {
    assumeTrue("NO_COLOR is set", System.getenv("NO_COLOR") == null);
    Path file = write("a", "foo\n");
    Run run = Run.onTerminal("search", "o", file);
    assertEquals(Run.of("search", "--color=always", "o", file).out(), run.out());
    String bar = Run.onTerminal("index", file, "--index", dir.resolve("index")).err();
    assertTrue(bar, bar.matches("(?s)\r\033\\[Kindexing \\[#.*%\r\033\\[K"));
    assertEquals("foo\n", Run.onTerminal("search", "--color=never", "o", file).out());
  }

  public void testStandardInput() throws IOException {
    byte[] input = "one\ntwo\n".getBytes(UTF_8);
    assertEquals(new Run(0, "2:two\n", ""), Run.withInput(input, "search", "-n", "w", "-"));
    Path file = write("a", "two\nthree\n");
    assertEquals(
        new Run(0, "a:two\n(standard input):two\n", ""),
        relative(Run.withInput(gzip(input), "search", "w", file, "-")));
    assertEquals(new Run(0, "two\n", ""), Run.withInput(input, "search", "-f", "-", file));
  }

  public void testRecordsComeInOrderWhicheverThreadIndexedThem() throws IOException {
    StringBuilder lines = new StringBuilder();
    for (int i = 0; i < 30_000; i++) {
      lines.append("n").append(i).append('\n');
    }
    String text = lines.toString();
    assertPrints(
        text + text, "search", "--format=lines", "-h", "n", write("b", text), write("a", text));
  }

  public void testAWriteErrorIsReported() throws IOException {
    OutputStream full =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("No space left on device");
          }
        };
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    Terminal terminal = new Terminal(InputStream.nullInputStream(), full, err, false, false);
    assertEquals(2, Main.run(terminal, "search", "a", write("a", "a").toString()));
    assertEquals(
        "rabinkarp: cannot write the output: No space left on device\n", err.toString(UTF_8));
  }

  public void testMistakesGetOneLine() throws IOException {
    Path file = write("a", "a");
    assertRefused("name a command: index, search");
    assertRefused("'find' (see rabinkarp --help)", "find");
    assertRefused("'--nope' (see rabinkarp search --help)", "search", "--nope", "a", file);
    assertRefused("give a PATTERN", "search");
    assertRefused("-e needs a PATTERN", "search", file, "-e");
    assertRefused("give PATH..., - for standard input, or --index DIR", "search", "a");
    assertRefused("not both", "search", "a", file, "--index", dir);
    assertRefused("give them to rabinkarp index", "search", "a", "--format=csv", "--index", dir);
    assertRefused("is not a rabinkarp index", "search", "a", "--index", dir);
    assertRefused("gone: No such file", "search", "a", "--index", dir.resolve("gone"));
    assertRefused("gone: No such file", "search", "-f", dir.resolve("gone"), file);
    assertRefused("two\\nlines: No such file", "search", "a", dir.resolve("two\nlines"));
    assertRefused("No such file", "search", "a", "");
    assertRefused("--encoding klingon is unknown", "search", "a", file, "--encoding=klingon");
    assertRefused("--max-size big is not a size", "search", "a", file, "--max-size=big");
    assertRefused("--include [ is not a glob", "search", "a", file, "--include=[");
    assertRefused("need --format jsonl", "search", "a", file, "--field=x");
  }

  public void testHelp() {
    assertHolds("  search ", run("--help").out());
    assertHolds("--only-matching", run("search", "--help").out());
    assertHolds("--scheme", run("index", "-h").out());
    assertEquals(0, run("index", "--version").status());
  }
}
