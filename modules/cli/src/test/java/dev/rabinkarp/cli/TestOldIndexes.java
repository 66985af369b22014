package dev.rabinkarp.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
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
      assertAnswers(List.of("search", "-s", "--index", index));
      assertHolds("sound", run("check", index).out());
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

  public void testTheSecondVersionTellsWhatItRemembers() throws Exception {
    Path index = createTempDir();
    TestUtil.unzip(Files.newInputStream(getDataPath("/indexes/1.1.zip")), index);
    String info = run("info", "--json", index).out();
    assertHolds("{\"version\":2,\"files\":6,\"documents\":8,\"skipped\":1,", info);
    assertHolds("\"scheme\":\"scheme=packed ", info);
    assertHolds("table.csv\",\"options\":[\"--format=csv\",\"--id=id\"]}", info);
  }

  public void testTheFirstVersionKeepsItsSchemeUntilAskedForAnother() throws Exception {
    Path index = createTempDir();
    TestUtil.unzip(Files.newInputStream(getDataPath("/indexes/1.0.zip")), index);
    assertHolds("scheme=terms tiers=3:1,8:9 ", run("info", index).out());
    assertEquals(0, run("index", write("new", "a new needle"), "--index", index).status());
    assertHolds("scheme=terms tiers=3:1,8:9 ", run("info", index).out());
    assertHolds("2 replaced", run("index", "--scheme=packed", "--index", index).out());
    assertHolds("scheme=packed ", run("info", index).out());
    assertPrints("2:needle\n1:a new needle\n", "search", "-hn", "needle", "--index", index);
  }

  public void testRecordsWhoseOptionsWereNotKeptDoNotBecomeRawText() throws Exception {
    Path index = dir.resolve("index");
    Path file = write("x.jsonl", "{\"text\":\"hit\"}\n");
    run("index", file, "--format=jsonl", "--index", index);
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.setLiveCommitData(Map.of("rabinkarp.cli.version", "1").entrySet());
    }
    assertRefused("x.jsonl: was indexed with --format jsonl", "index", file, "--index", index);
    assertRefused("give their PATHs and options once more", "index", "--index", index);
    assertEquals(0, run("index", file, "--format=jsonl", "--index", index).status());
    assertHolds("1 unchanged", run("index", "--index", index).out());
  }
}
