package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.Lock;
import org.junit.Before;

/** {@code index} on a folder that is already there. */
public class TestUpdating extends CliTestCase {
  private Path files;
  private Path index;

  @Before
  public void createFiles() throws IOException {
    files = write("files/a", "old a\n").getParent();
    index = dir.resolve("index");
  }

  public void testRandomChangesGiveWhatAFreshIndexGives() throws IOException {
    String format = random().nextBoolean() ? "--format=files" : "--format=lines";
    assertUpdate("1 added, 0 replaced, 0 removed, 0 unchanged", files, format);
    for (int round = 0; round < 8; round++) {
      int[] counts = new int[4];
      for (String name : List.of("a", "b", "c/d", "c/e")) {
        boolean exists = Files.exists(files.resolve(name));
        int choice = random().nextInt(3);
        if (choice == 0) {
          write("files/" + name, ("round " + round + "\n").repeat(random().nextInt(3)));
          counts[exists ? 1 : 0]++;
        } else if (exists) {
          if (choice == 1) {
            Files.delete(files.resolve(name));
          }
          counts[choice + 1]++;
        }
      }
      assertUpdate(
          counts[0]
              + " added, "
              + counts[1]
              + " replaced, "
              + counts[2]
              + " removed, "
              + counts[3]
              + " unchanged",
          files,
          format);
      String flag = random().nextBoolean() ? "-n" : "-c";
      assertEquals(run("search", flag, "o", files), run("search", flag, "o", "--index", index));
    }
  }

  public void testNoChangeWritesNothing() throws IOException {
    assertUpdate("1 added", files);
    Map<String, String> before = contents(index);
    assertUpdate("0 added, 0 replaced, 0 removed, 1 unchanged", files);
    assertEquals(before, contents(index));
  }

  public void testAChangeThatKeepsSizeAndTime() throws IOException {
    FileTime time = Files.getLastModifiedTime(files.resolve("a"));
    assertUpdate("1 added", files);
    Files.setLastModifiedTime(write("files/a", "new a\n"), time);
    assertUpdate("0 added, 1 replaced", files);
    assertPrints("files/a:new a\n", "search", "a", "--index", index);
  }

  public void testOtherOptionsOrAnotherSpellingReplaceAFile() {
    assertUpdate("1 added", files);
    assertUpdate("0 added, 1 replaced", files, "--format=lines");
    assertUpdate("0 added, 1 replaced", files, "--format=lines", "--scheme=compact");
    assertUpdate("0 added, 1 replaced", files + "/.", files);
    assertPrints("files/./a:old a\n", "search", "a", "--index", index);
    assertUpdate("0 added, 0 replaced, 1 removed", files, "--exclude=a");
  }

  public void testOtherPathsStayWhileTheyExist() throws IOException {
    Path other = write("files2", "other a\n");
    assertUpdate("1 added", other);
    assertPrints("other a\n", "search", "a", "--index", index);
    assertUpdate("1 added, 0 replaced, 0 removed", files);
    assertEquals(
        0, Run.withInput("piped a".getBytes(UTF_8), "index", "-", "--index", index).status());
    assertPrints("(standard input)\nfiles/a\nfiles2\n", "search", "-l", "a", "--index", index);
    Files.delete(other);
    assertUpdate("0 added, 0 replaced, 1 removed, 1 unchanged", files);
  }

  public void testAFileThatTurnsBinaryIsRemoved() throws IOException {
    assertUpdate("1 added", files);
    write("files/a", "old a\0");
    assertHolds("0 replaced, 1 removed", run("index", files, "--index", index).out());
    assertEquals(new Run(1, "", ""), run("search", "a", "--index", index));
  }

  public void testErrorsInAFileAreReportedOnEveryRun() {
    Run first = run("index", files, "--format=jsonl", "--index", index);
    Run second = run("index", files, "--format=jsonl", "--index", index);
    assertHolds("files/a:1: skipped, malformed", first.err());
    assertEquals(new Run(2, second.out(), first.err()), second);
  }

  public void testAnIndexInsideItsOwnPath() {
    assertUpdate("1 added", dir);
    assertUpdate("0 added, 0 replaced, 0 removed, 1 unchanged", dir);
  }

  public void testBadArgumentsLeaveNoFolder() {
    assertRefused("gone: No such file", "index", files, dir.resolve("gone"), "--index", index);
    assertRefused("tiny", "index", files, "--scheme=tiny", "--index", index);
    assertFalse(Files.exists(index));
  }

  public void testForeignFoldersAreLeftAlone() throws IOException {
    Path notes = write("notes/_0.txt", "looks like Lucene's").getParent();
    Path lucene = dir.resolve("lucene");
    try (Directory directory = FSDirectory.open(lucene)) {
      new IndexWriter(directory, new IndexWriterConfig()).close();
    }
    for (Path folder : List.of(notes, lucene)) {
      Map<String, String> before = contents(folder);
      assertRefused("is not a rabinkarp index and is not empty", "index", files, "--index", folder);
      assertEquals(before, contents(folder));
    }
    assertRefused("files/a: Not a directory", "index", files, "--index", files.resolve("a"));
  }

  public void testASecondWriter() throws IOException {
    assertUpdate("1 added", files);
    try (Directory directory = FSDirectory.open(index);
        Lock lock = directory.obtainLock(IndexWriter.WRITE_LOCK_NAME)) {
      assertRefused("index: another rabinkarp index is writing", "index", files, "--index", index);
      assertPrints("files/a:old a\n", "search", "a", "--index", index);
      lock.ensureValid();
    }
  }

  public void testAnIndexFromTheFutureIsLeftAlone() throws IOException {
    assertUpdate("1 added", files);
    try (Directory directory = FSDirectory.open(index);
        IndexWriter writer = new IndexWriter(directory, new IndexWriterConfig())) {
      writer.setLiveCommitData(Map.of("rabinkarp.cli.version", "999").entrySet());
    }
    Map<String, String> before = contents(index);
    assertRefused("has index version 999", "search", "a", "--index", index);
    assertRefused("has index version 999", "index", files, "--index", index);
    assertEquals(before, contents(index));
  }

  public void testADamagedIndex() throws IOException {
    assertUpdate("1 added", files);
    write("index/_0.si", "");
    assertRefused("the index is damaged", "search", "a", "--index", index);
    assertRefused("the index is damaged", "index", files, "--index", index);
  }

  private void assertUpdate(String summary, Object... args) {
    Run run = run("index", List.of(args), "--index", index);
    assertEquals(new Run(0, run.out(), ""), run);
    assertHolds("index: " + summary, run.out());
  }

  private static Map<String, String> contents(Path folder) throws IOException {
    Map<String, String> contents = new TreeMap<>();
    try (Stream<Path> list = Files.list(folder)) {
      for (Path file : list.toList()) {
        contents.put(file.toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }
}
