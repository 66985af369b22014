package dev.rabinkarp.cli;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** Which files are read, and that the others are named. */
public class TestFileSelection extends CliTestCase {
  public void testSkippedFilesAreNamedAndCounted() throws Exception {
    Path text = write("d/text", "hit\n");
    write("d/binary", "hit\0");
    write("d/late-binary", "hit\n".repeat(20_000) + "\0");
    write("d/long", "hit雨".repeat(20_000));
    Files.createSymbolicLink(dir.resolve("d/link"), text);
    Files.createSymbolicLink(dir.resolve("d/self"), Path.of("self"));
    Files.createSymbolicLink(dir.resolve("d/up"), Path.of(".."));
    assertEquals(0, Run.external(Run.process(dir, "mkfifo", "d/pipe")).status());
    Run run = run("search", "--max-size=100k", "hit", dir.resolve("d"));
    assertEquals(new Run(0, "d/text:hit\n", run.err()), run);
    for (String skip :
        List.of(
            "d/binary: skipped, binary",
            "d/late-binary: skipped, binary",
            "d/long: skipped, over --max-size: more than 102400 bytes",
            "d/link: skipped, symbolic link:",
            "d/self: skipped, symbolic link loop",
            "d/up: skipped, symbolic link loop",
            "d/pipe: skipped, not a regular file",
            "skipped 7 (binary: 2, symbolic link: 1, symbolic link loop: 2, ")) {
      assertHolds(skip, run.err());
    }
    assertPrints("hit\n", "search", "hit", dir.resolve("d/link"));
  }

  public void testUnreadableFilesAreErrors() throws IOException {
    write("open", "hit\n");
    Path file = Files.setPosixFilePermissions(write("secret", "hit\n"), Set.of());
    assumeFalse("this user can read anything", Files.isReadable(file));
    Run run = run("search", "hit", dir);
    assertEquals(new Run(2, "open:hit\n", run.err()), run);
    assertHolds("secret: skipped, unreadable: Permission denied", run.err());
  }

  public void testAReadErrorLeavesTheOtherFiles() throws IOException {
    InputStream failing = InputStream.nullInputStream();
    failing.close();
    Run run = relative(Run.run(failing, false, "search", "hit", "-", write("open", "hit\n")));
    assertEquals(new Run(2, "open:hit\n", run.err()), run);
    assertHolds("(standard input): skipped, unreadable: ", run.err());
    assertHolds("skipped 1 (unreadable: 1)", run.err());
  }

  public void testIncludeAndExclude() throws IOException {
    for (String name : List.of(".git/a.c", ".hidden", "a.c", "a.h", "lib/b.c", "lib/gen/c.c")) {
      write(name, "hit");
    }
    List<Object> search = List.of("search", "-l", "hit", dir);
    assertPrints(".hidden\na.c\na.h\nlib/b.c\nlib/gen/c.c\n", search);
    assertPrints("a.c\nlib/b.c\n", search, "--include=*.c", "--exclude=gen/");
    assertPrints("a.h\nlib/b.c\n", search, "--include=lib/*.c", "--include=**/*.h");
    assertPrints(".git/a.c\n", "search", "-l", "hit", dir.resolve(".git"));
  }
}
