package dev.rabinkarp.cli.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.cli.internal.match.Bounds;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import dev.rabinkarp.cli.internal.match.LinePatterns;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.apache.lucene.tests.util.LuceneTestCase;

/** A line in a file has the matches that it has in memory, wherever its windows end. */
public class TestSpilledLine extends LuceneTestCase {
  private static final List<String> PIECES = List.of("a", "a", "b", "A", " ", "雨", "😀");

  public void testAgainstAnArray() throws IOException {
    for (int round = 0; round < 12 * RANDOM_MULTIPLIER; round++) {
      StringBuilder text = new StringBuilder("x".repeat((1 << 18) - 30));
      for (int i = 0; i < 60; i++) {
        text.append(RandomPicks.randomFrom(random(), PIECES));
        text.append(i == 30 && random().nextBoolean() ? "x".repeat((1 << 18) - 60) : "");
      }
      byte[] bytes = (text + "\n").getBytes(UTF_8);
      LineText held = new LineText.InArray().set(bytes, 0, bytes.length - 1);
      try (SpilledLine spilled = new SpilledLine()) {
        spilled.append(bytes, 0, bytes.length - 1);
        for (String pattern :
            List.of("aa", "a雨\n😀\nab", "", "^a|b$", "a.{0,3}b", "\\<a", "^x+a", "^x.*😀$")) {
          boolean extended = pattern.matches(".*[\\^.<].*");
          Bounds bounds = RandomPicks.randomFrom(random(), Bounds.values());
          Set<String> patterns = Set.of(pattern.split("\n", -1));
          LineMatcher matcher =
              new LinePatterns(patterns, extended, random().nextBoolean(), bounds).matcher();
          matcher.reset(bytes, bytes.length);
          assertEquals(pattern, matcher.nextLine(0) >= 0, spilled.matches(matcher));
          if (spilled.canLocate(matcher)) {
            boolean overlapping = !extended && random().nextBoolean();
            assertEquals(
                pattern,
                matches(held, matcher, overlapping),
                matches(spilled, matcher, overlapping));
          }
        }
      }
    }
  }

  private static List<String> matches(LineText line, LineMatcher matcher, boolean overlapping)
      throws IOException {
    List<String> found = new ArrayList<>();
    line.forEachMatch(matcher, overlapping, (start, end) -> found.add(start + "-" + end));
    return found;
  }
}
