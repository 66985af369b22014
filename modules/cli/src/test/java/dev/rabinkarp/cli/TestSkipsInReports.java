package dev.rabinkarp.cli;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A report covers each file once, and tells what it does not cover. */
public class TestSkipsInReports extends CliTestCase {
  private static final String TEXT = "a text in which nothing comes twice\n";

  public void testOneFileUnderTwoNames() throws IOException {
    Path file = write("root/c/a", TEXT);
    Path link = Files.createSymbolicLink(dir.resolve("link"), file);
    Path root = dir.resolve("root");
    assertPrints(
        "Least length: 20\nPassages:     0\n",
        "repeats",
        "-k",
        20,
        root,
        root.resolve("c"),
        link,
        file);
    Files.createLink(root.resolve("hard"), file);
    Run run = run("repeats", "-k", 20, root);
    assertEquals(new Run(0, run("repeats", "-k", 20, file).out(), run.err()), run);
    assertHolds("root/hard: skipped, hard link: it is the same file as root/c/a", run.err());
    assertHolds("1 added", run("index", root, link, "--index", dir.resolve("index")).out());
  }

  public void testJsonNamesWhatWasSkipped() throws IOException {
    write("d/a.pdf", "%PDF-1.7\n");
    write("d/b", "{\"text\":\"x\"}\n" + "{}\n".repeat(12));
    Run run = run("repeats", "-k", 5, "--json", "--format=jsonl", dir.resolve("d"));
    assertEquals(0, run.status());
    assertHolds(
        "{\"type\":\"skipped\",\"path\":\"d/a.pdf\",\"reason\":\"binary\",\"detail\":\"a PDF",
        run.out());
    assertHolds("\"path\":\"d/b\",\"line\":2,\"reason\":\"without the field\"", run.out());
    assertHolds("\"items\":\"skipped\",\"listed\":11,\"total\":13}", run.out());
  }

  public void testEveryFileSkipped() throws IOException {
    Path folder = write("d/a.pdf", "%PDF-1.7\n").getParent();
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("search", "x"),
            List.of("index", "--index", dir.resolve("index")),
            List.of("repeats", "-k", 5),
            List.of("overlap", write("q", TEXT), "-k", 5))) {
      Run run = run(command, folder);
      assertEquals(command.toString(), command.contains("search") ? 1 : 2, run.status());
      assertHolds("every file was skipped", run.err());
    }
  }

  public void testAFailedWriteLeavesTheFileAsItWas() throws IOException {
    Path file = write("d/report", "old");
    WholeFile.Content failing =
        out -> {
          out.write(new byte[100_000]);
          throw new IOException("No space left on device");
        };
    expectThrows(CliException.class, () -> WholeFile.write(file, failing));
    expectThrows(CliException.class, () -> WholeFile.write(dir.resolve("d/new"), failing));
    try (Stream<Path> files = Files.list(dir.resolve("d"))) {
      assertEquals(List.of(file), files.toList());
    }
    assertEquals("old", Files.readString(file));
  }

  public void testCompareCountsItsFiles() {
    assertRefused("compare takes two FILEs, not 3", "compare", "a", "b", "c");
    assertRefused("compare takes two FILEs, not 1", "compare", "a");
  }
}
