package dev.rabinkarp.search.internal.set;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.testing.RandomText;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestPrefixTable extends LuceneTestCase {
  public void testAgainstEveryString() throws IOException {
    for (int round = atLeast(200); round > 0; round--) {
      String text = new RandomText(random(), random().nextBoolean() ? "aaaab" : "aAb").text(80);
      List<String> patterns = new ArrayList<>(List.of("b"));
      for (int left = random().nextInt(60); left > 0; left--) {
        int start = random().nextInt(text.length() / 4 + 1);
        int end = Math.min(text.length(), start + random().nextInt(50));
        patterns.add(text.substring(start, end) + (random().nextInt(4) == 0 ? "b" : ""));
      }
      LiteralSet set = LiteralSet.of(patterns);
      set = random().nextBoolean() ? set.ignoringCase() : set;
      // With few bits or none, nearly every step is a collision.
      long mask = new long[] {-1, 0, 1, 3L << 62}[random().nextInt(4)];
      check(set, mask, text.getBytes(UTF_8));
    }
  }

  private static void check(LiteralSet set, long mask, byte[] text) throws IOException {
    int[] ids = IntStream.range(set.hasEmpty() ? 1 : 0, set.size()).toArray();
    PrefixTable table = new PrefixTable(set, ids, mask, new WorkMeter(() -> {}));
    for (int from = 0; from < text.length; from++) {
      int to = random().nextBoolean() ? text.length : from + random().nextInt(text.length - from);
      int expected = LiteralSet.NONE;
      for (int id : ids) {
        byte[] key = set.keys[id];
        if (key.length <= to - from
            && Arrays.equals(key, 0, key.length, text, from, from + key.length)) {
          expected = id;
        }
      }
      int found = (int) table.longestAt(text, from, to);
      assertEquals(expected, found);
    }
  }
}
