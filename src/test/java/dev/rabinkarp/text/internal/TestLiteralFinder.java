package dev.rabinkarp.text.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.Oracle.Hit;
import dev.rabinkarp.testing.RandomText;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestLiteralFinder extends LuceneTestCase {
  public void testRandomStretches() {
    for (int round = atLeast(3000); round > 0; round--) {
      RandomText random = new RandomText(random());
      String text = random.text(1 + random().nextInt(400));
      String pattern = random.pattern(List.of(List.of(text)));
      boolean ignoreCase = random().nextBoolean();
      byte[] bytes = text.getBytes(UTF_8);
      int[] byteOffsets = new int[text.length() + 1];
      for (int i = 0, next; i < text.length(); i = next) {
        next = text.offsetByCodePoints(i, 1);
        byteOffsets[next] = byteOffsets[i] + Utf8.encodedLength(text.codePointAt(i));
      }
      List<Hit> all =
          Oracle.occurrences(List.of(text), pattern, ignoreCase).stream()
              .map(hit -> new Hit(byteOffsets[hit.start()], byteOffsets[hit.end()]))
              .toList();

      LiteralFinder finder = new LiteralFinder(new Literal(pattern.getBytes(UTF_8), ignoreCase));
      for (int stretch = 0; stretch < 3; stretch++) {
        int from = stretch == 0 ? 0 : random().nextInt(bytes.length);
        int to = stretch == 0 ? bytes.length : from + random().nextInt(bytes.length - from + 1);
        finder.reset(bytes, from, to);
        List<Hit> found = new ArrayList<>();
        while (finder.next()) {
          found.add(new Hit(finder.start(), finder.end()));
        }
        assertEquals(
            pattern + " in " + text + " from " + from + " to " + to,
            all.stream().filter(hit -> hit.start() >= from && hit.end() <= to).toList(),
            found);
      }
    }
  }

  /** Comparing afresh at every place would take some 10^12 steps. */
  public void testPeriodicText() {
    byte[] text = "a".repeat(2_000_000).getBytes(UTF_8);
    String run = "a".repeat(1_000_000);
    for (boolean ignoreCase : new boolean[] {false, true}) {
      assertEquals(1_000_001, count(text, run, ignoreCase));
      assertEquals(0, count(text, run + "b", ignoreCase));
    }
  }

  private static int count(byte[] text, String pattern, boolean ignoreCase) {
    LiteralFinder finder = new LiteralFinder(new Literal(pattern.getBytes(UTF_8), ignoreCase));
    finder.reset(text, 0, text.length);
    int count = 0;
    while (finder.next()) {
      count++;
    }
    return count;
  }
}
