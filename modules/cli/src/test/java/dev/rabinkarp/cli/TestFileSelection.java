package dev.rabinkarp.cli;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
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
    write("d/garbled", "hit\n\1\2\3".repeat(20) + "\0");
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
            "d/garbled: skipped, binary",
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

  public void testIgnoreFilesAreReadAsGitReadsThem() throws Exception {
    requireProgram("git");
    List<String> names = List.of("a", "b", "ab", "a.c", "#", "!a", "a b");
    List<String> parts =
        List.of(
            "a",
            "b",
            "*",
            "**",
            "?",
            "a*",
            "*.c",
            "[ab]",
            "[!a]*",
            "[[:alpha:]-]b",
            "\\#",
            "\\!a",
            "a\\ b",
            "d",
            "e",
            "[a-d]",
            "[^/]");
    List<String> folders = List.of("", "d/", "d/e/", "e/", "d/d/e/");
    for (String folder : folders) {
      for (String name : names) {
        write("repo/" + folder + name, "hit");
      }
    }
    Path repo = dir.resolve("repo");
    assertEquals(0, Run.external(Run.process(repo, "git", "init", "-q")).status());
    for (int round = 0; round < 15 * RANDOM_MULTIPLIER; round++) {
      StringBuilder all = new StringBuilder();
      for (String file : List.of(".git/info/exclude", ".gitignore", "d/.gitignore")) {
        StringBuilder rules = new StringBuilder("# a\n");
        for (int i = random().nextInt(4); i > 0; i--) {
          rules.append(RandomPicks.randomFrom(random(), List.of("", "", "!", "/", "!/")));
          for (int depth = random().nextInt(3); depth > 0; depth--) {
            rules.append(RandomPicks.randomFrom(random(), parts)).append('/');
          }
          rules.append(RandomPicks.randomFrom(random(), parts));
          rules.append(RandomPicks.randomFrom(random(), List.of("\n", "\n", "/\n", " \n")));
        }
        write("repo/" + file, rules.toString());
        all.append(file).append(": ").append(rules);
      }
      List<String> git = List.of("git", "-c", "core.excludesFile=", "ls-files");
      Run kept = Run.external(Run.process(repo, git, "-o", "--exclude-standard"));
      assertEquals(
          all.toString(),
          kept.out().lines().filter(name -> !name.endsWith(".gitignore")).toList(),
          run("search", "-l", "--gitignore", "hit", repo)
              .out()
              .replace("repo/", "")
              .lines()
              .toList());
    }
  }

  public void testIgnoreFilesAboveThePathCountWithinARepository() throws IOException {
    write(".gitignore", "*\n");
    write("repo/.git/HEAD", "");
    write("repo/.gitignore", "*.o\n");
    write("repo/src/.ignore", "gen/\n");
    for (String name : List.of("a.c", "a.o", "gen/b.c")) {
      write("repo/src/" + name, "hit");
    }
    List<Object> search = List.of("search", "-l", "--gitignore", "hit");
    assertPrints("repo/src/a.c\n", search, dir.resolve("repo/src"));
    assertPrints("repo/src/a.o\n", search, dir.resolve("repo/src/a.o"));
  }
}
