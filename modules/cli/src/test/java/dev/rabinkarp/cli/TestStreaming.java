package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Terminal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;

/** {@code search} without an index: pipes, many files, and grep's flags on records. */
public class TestStreaming extends CliTestCase {
  public void testPipedInputNeedsNoPath() {
    assertEquals(
        new Run(0, "two\n", ""), Run.withInput("one\ntwo\n".getBytes(UTF_8), "search", "w"));
  }

  public void testALineIsShownBeforeTheNextIsWaitedFor() {
    for (String format : List.of("files", "jsonl")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      List<Long> shown = new ArrayList<>();
      InputStream pipe =
          linesOf(
              () -> {
                shown.add(out.toString(UTF_8).lines().count());
                return shown.size() <= 3;
              });
      Terminal terminal = new Terminal(pipe, out, OutputStream.nullOutputStream(), false, false);
      assertEquals(0, Main.run(terminal, "search", "hit", "-", "--format", format));
      assertEquals(List.of(0L, 1L, 2L, 3L), shown);
    }
  }

  public void testAnEndlessPipeIsLeftOnceTheAnswerIsKnown() {
    List<Object> search = List.of("search", "hit", "-");
    assertEquals(new Run(0, "", ""), Run.run(linesOf(() -> true), false, search, "-q"));
    assertEquals("(standard input)\n", Run.run(linesOf(() -> true), false, search, "-l").out());
    assertEquals("2\n", Run.run(linesOf(() -> true), false, search, "-cm2").out());
    assertEquals(
        "1:hit\n2-hit\n",
        Run.run(linesOf(() -> true), false, search, "-nm1", "-A1", "--format=jsonl").out());
  }

  public void testOutputAndMessagesKeepTheOrderOfTheFiles() throws IOException {
    StringBuilder out = new StringBuilder();
    List<String> skipped = new ArrayList<>();
    for (int i = 100; i < 400; i++) {
      if (random().nextInt(20) == 0) {
        write("d/" + i, "%PDF-");
        skipped.add("d/" + i);
      } else {
        String lines = ("hit " + i + "\n").repeat(i % 100 == 70 ? 90_000 : 1);
        write("d/" + i, lines);
        out.append(out.length() == 0 ? "" : "--\n").append(lines);
      }
    }
    Run run = run("search", "-h", "-A0", "hit", dir.resolve("d"));
    assertTrue("the lines differ", out.toString().equals(run.out()));
    assertEquals(
        skipped,
        run.err()
            .lines()
            .filter(line -> line.contains("PDF"))
            .map(l -> l.substring(11, 16))
            .toList());
  }

  public void testFlagsOnRecordsWithAndWithoutAnIndex() throws IOException {
    Path file = write("t.csv", "id,text\na,x\nb,x\nc,\"hit\nhit\nx\"\nd,x\ne,x\nf,x\ng,hit\n");
    Path index = dir.resolve("index");
    run("index", file, "--format=csv", "--id=id", "--index", index);
    for (List<Object> source :
        List.<List<Object>>of(
            List.of(file, "--format=csv", "--id=id"), List.of("--index", index))) {
      List<Object> search = List.of("search", "hit", source);
      assertPrints("b-3-x\nc:4:hit\nc:5:hit\nc-6-x\n--\nf-9-x\ng:10:hit\n", search, "-nC1");
      assertPrints("a\nb\nd\ne\nf\n", search, "-L");
      assertPrints("c:hit\n", search, "-m1");
      assertPrints("2\n", search, "-c");
      assertPrints("6\n", search, "-cv");
    }
  }

  public void testJsonOfExpressionsAndOfOtherLines() throws IOException {
    Path file = write("a", "😀aaa\n\nb\n");
    assertPrints(
        """
        {"path":"a","line":1,"column":2,"start":2,"end":5,"match":"aaa"}
        {"path":"a","line":2,"column":1,"start":6,"end":6,"match":""}
        """,
        "search",
        "--json",
        "-E",
        "a+|^$",
        file);
    assertPrints(
        "{\"path\":\"a\",\"line\":3,\"column\":1,\"start\":7,\"end\":8,\"match\":\"b\"}\n",
        "search",
        "--json",
        "-vE",
        "a|^$",
        file);
    assertRefused("--json has no lines of context", "search", "--json", "-A1", "a", file);
  }

  public void testWhatAnExpressionCannotDoIsNamed() throws IOException {
    Path file = write("a", "a");
    Map.of(
            "(a)\\1",
            "back-references",
            "a(?=b)",
            "look-ahead",
            "(?i)a",
            "Perl's syntax",
            "\\d+",
            "write [0-9]",
            "\\p{L}",
            "\\p is not supported",
            "[[=a=]]",
            "equivalence classes",
            "*.c",
            "* has nothing to repeat",
            "(a",
            "( is not closed",
            "((a{999}){999}){999}",
            "use smaller counts",
            "(".repeat(5000),
            "nested more than")
        .forEach((pattern, words) -> assertRefused(words, "search", "-E", pattern, file));
    assertRefused("either -E or -F", "search", "-EF", "a", file);
  }

  public void testAnExpressionIsNarrowedByItsLiteral() throws IOException {
    write("d/a", "hay ".repeat(1000) + "\nerror 42: disk full\n");
    write("d/b", "hay ".repeat(1000) + "\nerror 43\n");
    Path index = dir.resolve("index");
    run("index", dir.resolve("d"), "--index", index);
    Run run = run("search", "--stats", "-oiE", "[0-9]+: (DISK|tape) full", "--index", index);
    assertEquals("d/a:42: disk full\n", run.out());
    assertHolds("candidates: 1,", run.err());
  }

  /** Returns a pipe that gives one line at each read, for as long as {@code more} says so. */
  private static InputStream linesOf(BooleanSupplier more) {
    return new InputStream() {
      @Override
      public int read() {
        throw new UnsupportedOperationException();
      }

      @Override
      public int read(byte[] bytes, int offset, int length) {
        byte[] line = "{\"text\":\"hit\"}\n".getBytes(UTF_8);
        System.arraycopy(line, 0, bytes, offset, line.length);
        return more.getAsBoolean() ? line.length : -1;
      }
    };
  }

  public void testFixedStrings() throws IOException {
    Path file = write("f", "a.c|x\nabc\n");
    assertPrints("a.c|x\n", "search", "-hF", "a.c|x", file);
    assertPrints("1\n", "search", "-hc", "--fixed-strings", "a.c|x", file);
    assertPrints("2\n", "search", "-hcE", "a.c|x", file);
    assertRefused("either -E or -F", "search", "-E", "-F", "a", file);
  }
}
