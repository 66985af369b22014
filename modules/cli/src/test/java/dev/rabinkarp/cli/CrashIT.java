package dev.rabinkarp.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.lucene.tests.util.TestUtil;

/** An {@code index} that is killed or runs out of room loses nothing. */
public class CrashIT extends ProcessTestCase {
  public void testKilledBeforeTheFirstCommit() throws Exception {
    Path index = dir.resolve("index");
    Process process = startOnOpenInput(java(JAR), "index", "-", "--index", index);
    try {
      assertRefused(
          "another rabinkarp index is writing", "index", write("a", "a"), "--index", index);
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertRefused("indexing has not finished", "search", "a", "--index", index);
    assertEquals(0, run("index", dir.resolve("a"), "--index", index).status());
    assertPrints("a\n", "search", "a", "--index", index);
  }

  public void testKilledWhileWritingAnUpdate() throws Exception {
    Path index = dir.resolve("index");
    Path files = writeVersion(0);
    assertEquals(0, run("index", files, "--index", index).status());
    for (int version = 1; version <= 3; version++) {
      writeVersion(version);
      List<String> before = list(index);
      Process process = Run.process(dir, java(JAR), "index", files, "--index", index).start();
      // Each round waits for more new files, and so strikes later in the writing.
      int newFiles = TestUtil.nextInt(random(), 6 * version - 5, 6 * version);
      while (process.isAlive() && list(index).size() < before.size() + newFiles) {
        Thread.sleep(1);
      }
      process.destroyForcibly().waitFor();
      String found = run("search", "-hs", "version", "--index", index).out();
      assertTrue(found, found.equals(versions(version - 1)) || found.equals(versions(version)));
      assertEquals(0, run("index", files, "--index", index).status());
      assertPrints(versions(version), "search", "-h", "version", "--index", index);
    }
  }

  public void testNoRoomToWrite() throws Exception {
    Path index = dir.resolve("index");
    Path files = writeVersion(0);
    assertEquals(0, run("index", files, "--index", index).status());
    List<String> before = list(index);
    writeVersion(1);
    assertRefusal(
        "cannot write the index: File too large",
        shell("ulimit -f 40; \"$@\"", java(JAR), "index", files, "--index", index));
    assertEquals(before, list(index));
    assertPrints(versions(0), "search", "-hs", "version", "--index", index);
    assertEquals(0, run("index", files, "--index", index).status());
    assertPrints(versions(1), "search", "-h", "version", "--index", index);
  }

  public void testNoRoomToChangeTheScheme() throws Exception {
    Path index = dir.resolve("index");
    assertEquals(0, run("index", writeVersion(0), "--index", index).status());
    List<String> before = list(index);
    assertRefusal(
        "cannot write the index: File too large",
        shell("ulimit -f 40; \"$@\"", java(JAR), "index", "--scheme=terms", "--index", index));
    assertEquals(before, list(index));
    assertPrints(versions(0), "search", "-h", "version", "--index", index);
  }

  /** Returns once the process is reading: more was written to it than a pipe holds. */
  private Process startOnOpenInput(Object... command) throws IOException {
    Process process = Run.process(dir, List.of(command), "--format=lines").start();
    process.getOutputStream().write(("a line".repeat(10) + "\n").repeat(20_000).getBytes(UTF_8));
    return process;
  }

  private Path writeVersion(int version) throws IOException {
    for (int i = 0; i < 8; i++) {
      // Random, so that no scheme makes it small.
      String hay =
          random().longs(8000).mapToObj(Long::toHexString).collect(Collectors.joining("\n"));
      write("files/" + i, "version " + version + "\n" + hay);
    }
    return dir.resolve("files");
  }

  private static String versions(int version) {
    return ("version " + version + "\n").repeat(8);
  }
}
