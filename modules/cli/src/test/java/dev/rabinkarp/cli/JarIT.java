package dev.rabinkarp.cli;

import dev.rabinkarp.cli.internal.decode.Compression;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** The jar on its own, outside the checkout. */
public class JarIT extends ProcessTestCase {
  public void testACopyRunsAnywhere() throws Exception {
    Path jar = Files.copy(JAR, dir.resolve("some name.jar"));
    write("t.csv", "id;text\n7;a needle\n");
    Run run =
        shell(
            """
            "$@" --version
            "$@" index t.csv --format csv --id id --index i
            "$@" search --json needle --index i
            """,
            java(jar));
    assertEquals(new Run(0, run.out(), ""), run);
    assertTrue(run.out(), run.out().matches("(?s)rabinkarp \\d+\\.\\d+\\.\\d.*"));
    assertHolds(
        "{\"path\":\"t.csv\",\"record\":1,\"id\":\"7\",\"line\":2,\"column\":3,", run.out());
  }

  public void testAClosedPipeEndsQuietlyAndLeavesNothing() throws Exception {
    write("many", "a line\n".repeat(100_000));
    Path temporary = Files.createDirectory(dir.resolve("tmp"));
    assertEquals(
        new Run(0, "a line\n", ""),
        shell(
            "set -o pipefail; \"$@\" search a many | head -n 1",
            java(JAR, "-Djava.io.tmpdir=tmp")));
    assertEquals(List.of(), list(temporary));
  }

  public void testFilesAndLinesLargerThanTheHeap() throws Exception {
    write("d/large", "a line\n".repeat(1_000_000));
    write("d/long", "before\n" + "x".repeat(40_000_000) + "needle雨\nafter");
    Run run =
        shell(
            """
            "$@" search -c 'a line' d
            "$@" search -n -C1 -E 'x+needle.$' d | cut -c -15
            "$@" search --json -e needle -e after d
            "$@" index d --index i
            """,
            java(JAR, "-Xmx32m"));
    assertEquals(
        """
        d/large:1000000
        d/long:0
        d/long-1-before
        d/long:2:xxxxxx
        d/long-3-after
        {"path":"d/long","line":2,"column":40000001,"start":40000007,"end":40000013,"match":"needle"}
        {"path":"d/long","line":3,"column":1,"start":40000015,"end":40000020,"match":"after"}
        i: 0 added, 0 replaced, 0 removed, 0 unchanged
        """,
        run.out());
    assertTrue(
        run.err(), run.err().matches("(?s).*d/large: skipped, too large.*-Xmx in JAVA_OPTS.*"));
  }

  public void testStandardStreams() throws Exception {
    write("d/a", "hit\n");
    write("d/z.zst", pack(Compression.ZSTD, "hit too\n"));
    write("d/x.xz", pack(Compression.XZ, "hit\n"));
    write("d/y.bz2", pack(Compression.BZIP2, "hit\n"));
    Run run =
        shell(
            """
            cd d
            echo 'a hit' | "$@" search hit
            "$@" search hit </dev/null
            "$@" search -r hit >out
            cat out
            """,
            java(JAR));
    assertEquals("a hit\na:hit\nx.xz:hit\ny.bz2:hit\nz.zst:hit too\n", run.out());
    assertHolds("nothing to read", run.err());
    assertHolds("out: is not searched, because the output goes to it", run.err());
  }

  public void testAPageIsNotLeftHalfWritten() throws Exception {
    write("d/a", "twice, twice");
    assertRefusal(
        "page.html: not written: File too large",
        shell(
            "ulimit -f 4; \"$@\" repeats -k 5 d --html d/page.html",
            java(JAR, "-XX:-UsePerfData")));
    assertEquals(List.of("a"), list(dir.resolve("d")));
  }

  public void testAnArgumentThatTheLocaleGarblesIsNotSearchedFor() throws Exception {
    write("a", "雨\n");
    Run run = shell("LC_ALL=C \"$@\" search 雨 a", java(JAR));
    if (run.status() == 0) {
      assertEquals("雨\n", run.out());
    } else {
      assertRefusal("set LC_ALL=C.UTF-8", run);
    }
  }
}
