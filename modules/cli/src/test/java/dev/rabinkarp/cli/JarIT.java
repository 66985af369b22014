package dev.rabinkarp.cli;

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

  public void testAFileTooLargeForTheHeapIsNamed() throws Exception {
    write("d/large", "a line\n".repeat(1_000_000));
    write("d/small", "a line\n");
    Run run = shell("\"$@\" search a d", java(JAR, "-Xmx32m"));
    assertEquals(new Run(2, "d/small:a line\n", run.err()), run);
    assertTrue(
        run.err(), run.err().matches("(?s).*d/large: skipped, too large.*-Xmx in JAVA_OPTS.*"));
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
