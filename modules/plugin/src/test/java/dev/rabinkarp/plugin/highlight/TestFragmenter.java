package dev.rabinkarp.plugin.highlight;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.plugin.RandomText;
import java.util.BitSet;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.Test;

/** Here the capital letters and the emoji of a value are its matches. */
public class TestFragmenter {
  private static final Pattern MATCH = Pattern.compile("(?:[A-Z]|😀)+");

  private static List<String> cut(int size, int count, boolean bestFirst, String... texts) {
    return new Fragmenter("[", "]", UnaryOperator.identity(), size, count, bestFirst, 3)
        .fragments(Stream.of(texts).map(TestFragmenter::marked).toList());
  }

  private static MarkedValue marked(String text) {
    BitSet marks = new BitSet();
    MATCH.matcher(text).results().forEach(match -> marks.set(match.start(), match.end()));
    return new MarkedValue(text, marks);
  }

  @Test
  public void centresOnTheMatchAndStaysInsideTheValue() {
    assertEquals(List.of("cd[X]ef"), cut(5, 5, false, "abcdXefgh"));
    assertEquals(List.of("[X]abcd", "efgh[Y]"), cut(5, 5, false, "XabcdefghY"));
    assertEquals(List.of("[LONGER]"), cut(2, 5, false, "abLONGERcd"));
  }

  @Test
  public void countAndOrder() {
    assertEquals(List.of("a[X]", "b[YY]"), cut(9, 2, false, "aX", "none", "bYY", "ZZZ"));
    assertEquals(List.of("[ZZZ]", "b[YY]"), cut(9, 2, true, "aX", "none", "bYY", "ZZZ"));
    assertEquals(List.of("abcd[X]efgh", "[Y]"), cut(1, 0, false, "abcdXefgh", "none", "Y"));
  }

  @Test
  public void opensTheFirstValueWithoutAMatch() {
    assertEquals(List.of("ab😁"), cut(9, 5, false, "", "ab😁cd", "ef"));
  }

  @Test
  public void showsEveryMatchOnceAndSplitsNoCharacter() {
    RandomText random = new RandomText("abcdefg😁😁X😀");
    for (int i = 0; i < 2000; i++) {
      String text = "X" + random.text(60);
      List<String> fragments = cut(1 + random.random.nextInt(20), 100, false, text);
      for (String fragment : fragments) {
        String bare = fragment.replaceAll("[\\[\\]]", "");
        assertEquals(MATCH.matcher(bare).replaceAll("[$0]"), fragment);
        assertTrue(fragment, text.contains(bare));
        assertTrue(
            text, bare.codePoints().noneMatch(c -> Character.getType(c) == Character.SURROGATE));
      }
      assertEquals(matches(text), matches(String.join(" ", fragments)));
    }
  }

  private static List<String> matches(String text) {
    return MATCH.matcher(text).results().map(match -> match.group()).toList();
  }
}
