package dev.rabinkarp.cli;

import dev.rabinkarp.cli.internal.decode.Compression;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A {@code dedupe} that is killed or runs out of room leaves no file that looks finished. */
public class DedupeIT extends ProcessTestCase {
  private static final String DRAFTS = ".rabinkarp-unfinished";

  /** Returns a command that is slow to write, since that takes bzip2. */
  private List<Object> command() throws IOException {
    String hay = random().longs(60_000).mapToObj(Long::toHexString).collect(Collectors.joining());
    write("in/a", "a small file");
    write("in/b.bz2", pack(Compression.BZIP2, hay + hay.substring(0, 200)));
    Files.createDirectory(dir.resolve("temp"));
    return List.of(
        "dedupe",
        "-k",
        100,
        dir.resolve("in"),
        "--out",
        dir.resolve("out"),
        "--temp",
        dir.resolve("temp"));
  }

  public void testKilledWhileWriting() throws Exception {
    List<Object> command = command();
    Path out = dir.resolve("out");
    Process process = Run.process(dir, java(JAR), command).start();
    while (process.isAlive() && !Files.exists(out.resolve(DRAFTS).resolve("1.part"))) {
      Thread.sleep(1);
    }
    process.destroyForcibly().waitFor();
    assumeTrue(
        "the run was too quick to kill", Files.exists(out.resolve(DRAFTS).resolve("0.part")));
    assertEquals(List.of(DRAFTS), list(out));
    assertEquals(0, run(command).status());
    assertEquals(List.of("a", "b.bz2"), list(out));
  }

  public void testNoRoomToWrite() throws Exception {
    List<Object> command = command();
    assertRefusal("File too large", shell("ulimit -f 40; \"$@\"", java(JAR), command));
    assertFalse(Files.exists(dir.resolve("out")));
    assertEquals(List.of(), list(dir.resolve("temp")));
  }
}
