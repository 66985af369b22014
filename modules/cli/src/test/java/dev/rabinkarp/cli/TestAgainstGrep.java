package dev.rabinkarp.cli;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;

/** GNU grep is the oracle for what {@code search} prints and how it exits. */
public class TestAgainstGrep extends CliTestCase {
  private static final List<String> FLAGS =
      List.of(
          "-i",
          "-i",
          "-l",
          "-L",
          "-c",
          "-n",
          "-n",
          "-n",
          "-o",
          "-o",
          "-h",
          "-H",
          "-w",
          "-w",
          "-x",
          "-v",
          "-v",
          "-q",
          "-s",
          "-r",
          "-m0",
          "-m1",
          "-m3",
          "-A0",
          "-A1",
          "-A3",
          "-B1",
          "-B4",
          "-C2",
          "--color=always",
          "--color=always");
  private static final List<String> ATOMS =
      List.of(
          "a",
          "a",
          "a",
          "b",
          "ab",
          "aab",
          " ",
          "é",
          "雨",
          "😀",
          ".",
          "\\*",
          "\\\\",
          "[ab]",
          "[^a]",
          "[a-c]",
          "[]*é]",
          "[[:alpha:]]",
          "[^[:space:]b]",
          "\\w",
          "\\W",
          "\\s");
  private static final List<String> COUNTS = List.of("*", "+", "?", "{2}", "{,2}", "{2,}", "{1,3}");
  private static final String[] LETTERS = {"a", "a", "a", "b", "b", "A", " ", "*", "\\", "\n"};
  private static final String[] WIDE_LETTERS = {"é", "É", "雨", "😀", "😁"};

  @Before
  public void requireGnuGrep() throws Exception {
    assumeTrue("needs GNU grep", grep("--version").out().startsWith("grep (GNU grep)"));
  }

  public void testRandomSearches() throws Exception {
    for (int round = 0; round < 4; round++) {
      List<Path> files = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (int i = round == 0 ? 0 : 1 + random().nextInt(5); i >= 0; i--) {
        texts.add(text(random().nextInt(4) == 0 ? random().nextInt(3) : random().nextInt(3000)));
        files.add(write(round + "/" + files.size(), texts.get(files.size())));
      }
      Path index = dir.resolve("index" + round);
      String format = round % 2 == 0 ? "files" : "lines";
      String scheme =
          random().nextBoolean()
              ? "--hash-bits=1"
              : "--scheme=" + RandomPicks.randomFrom(random(), List.of("compact", "fast", "terms"));
      assertEquals(0, run("index", files, "--index", index, "--format", format, scheme).status());
      for (int i = 0; i < 100 * RANDOM_MULTIPLIER; i++) {
        List<String> args = arguments(texts);
        List<String> scan = random().nextInt(8) == 0 ? List.of("--scan") : List.of();
        Run expected = grep(args, files);
        String what = args + " with " + Files.readString(dir.resolve("patterns"));
        assertAlike(what, expected, run("search", args, scan, "--index", index));
        assertAlike(what, expected, run("search", args, "--format", format, files));
      }
    }
  }

  public void testFilesOfManyBlocks() throws Exception {
    List<String> texts = List.of(text(20_000).repeat(70), text(3000));
    List<Path> files =
        List.of(write("large", texts.get(0)), write("small", texts.get(1)), dir.resolve("large"));
    for (int i = 0; i < 8 * RANDOM_MULTIPLIER; i++) {
      List<String> args = arguments(texts);
      // These would take grep too long.
      args.removeAll(List.of("-o", "--color=always", "-w", "-i"));
      if (args.contains("-E")) {
        write("patterns", "ab+A|^b.{2}$|aaaaa+\n");
      }
      assertAlike(args.toString(), grep(args, files), run("search", args, files));
    }
  }

  private static void assertAlike(String what, Run expected, Run actual) {
    List<String> wanted = expected.out().lines().toList();
    List<String> got = actual.out().lines().toList();
    for (int i = 0; i < Math.min(wanted.size(), got.size()); i++) {
      assertEquals(what, wanted.get(i), got.get(i));
    }
    assertEquals(what, expected, actual);
  }

  public void testEdges() throws Exception {
    Path ended = write("z", "aaaa\n\nfoo bar\n");
    Path unended = write("b", "foo\n-x @y ${user.home} \"q\" =z");
    Path empty = write("empty", "");
    Path folder = write("folder/deep/only", "foo\n").getParent().getParent();
    assertLikeGrep("-n", "foo", ended, unended, ended);
    assertLikeGrep("-c", "foo", ended, empty);
    assertLikeGrep("-c", "absent", ended);
    assertLikeGrep("-on", "aa", ended);
    assertLikeGrep("-l", "", empty);
    assertLikeGrep("-o", "", ended);
    assertLikeGrep("-n", "absent\n", ended, empty);
    assertLikeGrep("aa\nbar", ended);
    assertLikeGrep("-c", "-f", empty, ended);
    assertLikeGrep("-n", "-f", unended, "-e", "aaa", ended, unended);
    assertLikeGrep("-c", "-f", ended, unended);
    assertLikeGrep("foo", folder + "//");
    assertLikeGrep("-ii", "--", "-X", unended);
    assertLikeGrep("-o", "-e", "-x", "-e", "@y", "-e", "${user.home}", "-e", "\"q\"", unended);
    assertLikeGrep("-o", "-e", "-n", "-e", "--", "-e=z", "-e", "--help", unended);
    assertLikeGrep("-oe=z", "-nefoo", unended);
    assertLikeGrep("-c", "--regexp=", unended);
    assertLikeGrep("-o", "--regexp==z", "--regexp", "-e=z", "-e", "-e=y", unended);
    assertLikeGrep("-c", "--", "-e=z", unended);
    assertLikeGrep("-Fvwe=z", "-nC1", ended, unended);
    assertLikeGrep("-s", "foo", dir.resolve("missing"), ended);
    assertLikeGrep("-qs", "foo", dir.resolve("missing"), ended);
    assertLikeGrep("-cv", "", ended);
    assertLikeGrep("-nw", "\nfoo", ended, unended);
    assertLikeGrep("-E", "-nw", "x*", ended, unended);
    assertLikeGrep("-cv", "-f", empty, ended);
    assertLikeGrep("-L", "-f", empty, ended);
    for (String pattern :
        List.of(
            "",
            "^$",
            "a|",
            "()",
            "a{1",
            "a{x}",
            "a)",
            "o{2}{1}",
            "\\<b",
            "o\\>",
            "\\Bo",
            "\\bfoo\\b",
            "(^| )[-@]",
            "a$|^f",
            "[\\]|\\$\\{",
            "(a|aa)(a|aaa)",
            "\\`a",
            "r\\'")) {
      assertLikeGrep("-E", "-n", "--color=always", pattern, ended, unended);
    }
  }

  public void testAMissingPathIsAnErrorButTheRestIsSearched() throws Exception {
    List<Object> args = List.of("-c", "foo", write("a", "foo"), dir.resolve("missing"));
    Run expected = grep(args);
    assertEquals(
        new Run(2, expected.out(), expected.err().replace("grep:", "rabinkarp:")),
        run("search", args));
  }

  public void testLinesLongerThanAnyBuffer() throws Exception {
    Path file = write("long", "雨".repeat(50_000) + "needle" + "x".repeat(70_000) + "\nneedle");
    assertLikeGrep("-n", "--color=always", "needle", file);
  }

  private void assertLikeGrep(Object... args) throws Exception {
    assertEquals(List.of(args).toString(), grep(args), run("search", List.of(args)));
  }

  private Run grep(Object... args) throws IOException, InterruptedException {
    boolean extended = args[0] instanceof List<?> list ? list.contains("-E") : args[0].equals("-E");
    return relative(Run.external(Run.process(dir, "grep", extended ? "-r" : "-rF", List.of(args))));
  }

  /** The patterns go through a file, since this JVM's locale may not be able to pass them. */
  private List<String> arguments(List<String> texts) throws IOException {
    List<String> args = new ArrayList<>();
    for (int i = random().nextInt(6); i > 0; i--) {
      args.add(RandomPicks.randomFrom(random(), FLAGS));
    }
    boolean marksWords =
        args.contains("-w") && (args.contains("-o") || args.contains("--color=always"));
    StringBuilder patterns = new StringBuilder();
    // Of an expression, grep marks only some of the words that match.
    if (!marksWords && random().nextInt(3) == 0) {
      args.add("-E");
      for (int i = random().nextInt(4) / 3; i >= 0; i--) {
        patterns.append(random().nextInt(6) == 0 ? "^" : "");
        patterns.append(args.contains("-w") ? "a" : "").append(expression(2));
        patterns.append(random().nextInt(6) == 0 ? "$\n" : "\n");
      }
    }
    for (int i = random().nextBoolean() ? 0 : random().nextInt(4);
        i >= 0 && !args.contains("-E");
        i--) {
      int[] text = RandomPicks.randomFrom(random(), texts).codePoints().toArray();
      int start = random().nextInt(text.length + 1);
      int length = Math.min(text.length - start, 1 + random().nextInt(1 << random().nextInt(6)));
      String literal = random().nextInt(4) == 0 ? text(6) : new String(text, start, length);
      // Right behind a match, grep takes any place for the start of a word.
      patterns.append(marksWords ? literal.replaceAll("(?m)^[ *\\\\😀😁]+", "") : literal);
      patterns.append('\n');
    }
    // With -w, grep also finds an empty match between the bytes of one character.
    String all =
        args.contains("-w") ? patterns.toString().replaceAll("(?m)^$", "b") : patterns.toString();
    args.addAll(List.of("-f", write("patterns", all).toString()));
    return args;
  }

  private static String expression(int depth) {
    StringBuilder expression = new StringBuilder();
    for (int i = random().nextInt(4); i >= 0; i--) {
      expression.append(
          depth > 0 && random().nextInt(5) == 0
              ? "(" + expression(depth - 1) + "|" + expression(depth - 1) + ")"
              : RandomPicks.randomFrom(random(), ATOMS));
      expression.append(random().nextInt(4) == 0 ? RandomPicks.randomFrom(random(), COUNTS) : "");
    }
    return expression.toString();
  }

  private static String text(int length) {
    StringBuilder text = new StringBuilder();
    boolean longLines = random().nextBoolean();
    for (int i = 0; i < length; i++) {
      String letter =
          RandomPicks.randomFrom(random(), random().nextInt(8) == 0 ? WIDE_LETTERS : LETTERS);
      text.append(longLines && letter.equals("\n") && random().nextInt(10) > 0 ? "c" : letter);
    }
    return text.toString();
  }
}
