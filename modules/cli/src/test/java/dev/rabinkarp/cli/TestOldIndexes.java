package dev.rabinkarp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.tests.util.TestUtil;

/** Indexes that earlier builds wrote with {@code src/test/make-old-index} answer and update. */
public class TestOldIndexes extends CliTestCase {
  public void testEveryOldIndex() throws Exception {
    List<Path> archives;
    try (Stream<Path> list = Files.list(getDataPath("/indexes"))) {
      archives = list.toList();
    }
    assertFalse(archives.isEmpty());
    for (Path archive : archives) {
      Path index = createTempDir();
      TestUtil.unzip(Files.newInputStream(archive), index);
      assertAnswers(List.of("search", "--index", index));
      assertUpdates(index);
    }
  }

  private void assertAnswers(List<Object> search) {
    assertPrints(
        """
        (standard input):2:needle
        notes/a.txt:2:the Needle 雨😀 lies in a rather long line
        k2:4:and a needle
        """,
        search,
        "-in",
        "NEEDLE");
    assertPrints(
        """
        (standard input):1
        notes/a.txt:0
        notes/b.txt:1
        notes/empty.txt:0
        notes/numbers.txt:0
        table.csv:1
        """,
        search,
        "-c",
        "hay");
    assertPrints("notes/a.txt\n", search, "-l", "雨😀 lies in a rather long");
    assertPrints("notes/numbers.txt:999:999\n", search, "-n", "999");
  }

  /** The files are long gone, so only what came from standard input stays. */
  private void assertUpdates(Path index) throws Exception {
    Run run = run("index", write("new", "a new needle"), "--index", index);
    assertHolds("1 added, 0 replaced, 5 removed", run.out());
    assertPrints("needle\na new needle\n", "search", "-h", "needle", "--index", index);
  }
}
