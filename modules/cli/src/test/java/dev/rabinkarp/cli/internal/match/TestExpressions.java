package dev.rabinkarp.cli.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestExpressions extends LuceneTestCase {
  private static final List<String> TOKENS =
      List.of(
          "a", "a", "b", "ab", "K", "\u212A", "雨", " ", ".", "(", ")", "(a|b)", "(|k)", "|", "*",
          "+", "?", "{2}", "{0}", "{1,2}", "^", "$", "\\b", "\\B", "\\<", "\\>", "\\w", "[ab]",
          "[^a]", "[", "]");

  public void testRandomExpressionsAgainstEveryWayThrough() throws IOException {
    for (int round = 0; round < 2000 * RANDOM_MULTIPLIER; round++) {
      StringBuilder input = new StringBuilder();
      for (int i = random().nextInt(8); i >= 0; i--) {
        input.append(RandomPicks.randomFrom(random(), TOKENS));
      }
      input.append('\n');
      random().ints(40, 0, 9).forEach(i -> input.append("aaabbk 雨\n".charAt(i)));
      EreFuzzer.fuzzerTestOneInput(input.toString().getBytes(UTF_8));
    }
  }

  public void testMoreStatesThanAreKept() throws IOException {
    LineMatcher matcher =
        new LinePatterns(Set.of("a[aé]{16}$"), true, false, Bounds.NONE).matcher();
    for (int round = 0; round < 200; round++) {
      StringBuilder line = new StringBuilder();
      random().ints(200, 0, 2).forEach(i -> line.append("aé".charAt(i)));
      byte[] bytes = (line + "\n").getBytes(UTF_8);
      matcher.reset(bytes, bytes.length);
      assertEquals(line.charAt(200 - 17) == 'a', matcher.nextLine(0) >= 0);
    }
  }
}
