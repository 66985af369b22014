package dev.rabinkarp.cli.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import dev.rabinkarp.index.internal.source.ArrayText;
import java.io.IOException;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestTextCursor extends LuceneTestCase {
  public void testMovesInAnyOrder() throws IOException {
    String[] pieces = {"a", "\t", "é", "雨", "😀", "\n", "x".repeat(1 + random().nextInt(20))};
    StringBuilder builder = new StringBuilder();
    for (int i = random().nextInt(40_000); i > 0; i--) {
      builder.append(RandomPicks.randomFrom(random(), pieces));
    }
    String text = builder.toString();
    int characters = text.codePointCount(0, text.length());
    byte[] bytes = text.getBytes(UTF_8);
    ArrayText source = new ArrayText();
    source.set(bytes, 0, bytes.length);
    TextCursor cursor = new TextCursor(source);
    for (int i = 0; i < 100; i++) {
      int first = random().nextInt(characters + 1);
      int from = text.offsetByCodePoints(0, first);
      int to = text.offsetByCodePoints(from, random().nextInt(characters - first + 1));
      assertEquals(text.substring(from, to), cursor.substring(from, to));
      int lineStart = text.lastIndexOf('\n', from - 1) + 1;
      assertEquals(1 + text.chars().limit(from).filter(c -> c == '\n').count(), cursor.line());
      assertEquals(1 + text.codePointCount(lineStart, from), cursor.column());
    }
  }
}
