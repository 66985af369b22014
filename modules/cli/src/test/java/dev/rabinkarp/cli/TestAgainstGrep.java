package dev.rabinkarp.cli;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.Before;

/** GNU grep is the oracle for what {@code search} prints and how it exits. */
public class TestAgainstGrep extends CliTestCase {
  private static final List<String> FLAGS = List.of("-i", "-l", "-c", "-n", "-o", "-h");
  private static final String[] LETTERS = {"a", "a", "a", "b", "b", "A", " ", "*", "\\", "\n"};
  private static final String[] WIDE_LETTERS = {"é", "É", "雨", "😀", "😁"};

  @Before
  public void requireGnuGrep() throws Exception {
    assumeTrue("needs GNU grep", grep("--version").out().startsWith("grep (GNU grep)"));
  }

  public void testRandomSearchesOfAnIndex() throws Exception {
    for (int round = 0; round < 4; round++) {
      List<Path> files = new ArrayList<>();
      List<String> texts = new ArrayList<>();
      for (int i = round == 0 ? 0 : 1 + random().nextInt(5); i >= 0; i--) {
        texts.add(text(random().nextInt(4) == 0 ? random().nextInt(3) : random().nextInt(3000)));
        files.add(write(round + "/" + files.size(), texts.get(files.size())));
      }
      Path index = dir.resolve("index" + round);
      String format = round % 2 == 0 ? "files" : "lines";
      String scheme = random().nextBoolean() ? "--hash-bits=1" : "--scheme=compact";
      assertEquals(0, run("index", files, "--index", index, "--format", format, scheme).status());
      for (int i = 0; i < 50; i++) {
        List<String> args = arguments(texts);
        List<String> scan = random().nextInt(8) == 0 ? List.of("--scan") : List.of();
        assertEquals(
            args.toString(), grep(args, files), run("search", args, scan, "--index", index));
      }
    }
  }

  public void testEdgesWithATemporaryIndex() throws Exception {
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
    return relative(Run.external(Run.process(dir, "grep", "-rF", List.of(args))));
  }

  /** The patterns go through a file, since this JVM's locale may not be able to pass them. */
  private List<String> arguments(List<String> texts) throws IOException {
    List<String> args = new ArrayList<>();
    FLAGS.stream().filter(flag -> random().nextInt(4) == 0).forEach(args::add);
    if (random().nextInt(4) == 0) {
      args.add("--color=always");
    }
    StringBuilder patterns = new StringBuilder();
    for (int i = random().nextBoolean() ? 0 : random().nextInt(4); i >= 0; i--) {
      int[] text = RandomPicks.randomFrom(random(), texts).codePoints().toArray();
      int start = random().nextInt(text.length + 1);
      int length = Math.min(text.length - start, 1 + random().nextInt(1 << random().nextInt(6)));
      patterns.append(random().nextInt(4) == 0 ? text(6) : new String(text, start, length));
      patterns.append('\n');
    }
    args.addAll(List.of("-f", write("patterns", patterns.toString()).toString()));
    return args;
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
