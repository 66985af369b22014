package dev.rabinkarp.index.internal.terms;

import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Tier;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.RandomText;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.util.BytesRef;

public class TestFingerprinter extends LuceneTestCase {
  /** A kept gram: the number of its first code point, and its term's code. */
  private record Gram(int index, long code) {}

  private static List<Gram> grams(Scheme scheme, String text) {
    BytesRef bytes = new BytesRef(text);
    GramScanner scanner = GramScanner.of(scheme, 0);
    scanner.reset(bytes.bytes, 0, bytes.length);
    List<Gram> grams = new ArrayList<>();
    while (scanner.next()) {
      String before = new BytesRef(bytes.bytes, 0, scanner.start()).utf8ToString();
      grams.add(new Gram(before.codePointCount(0, before.length()), scanner.code()));
    }
    return grams;
  }

  /** The two facts on which every search rests, in texts that span several batches. */
  public void testEveryWindowKeepsAGramThatTheTextKeepsToo() {
    for (int round = atLeast(60); round > 0; round--) {
      int span = random().nextInt(10) == 0 ? 256 : 12;
      Tier tier =
          round == 1
              ? new Tier(1, 1)
              : new Tier(4 + random().nextInt(span - 3), 1 + random().nextInt(span));
      Scheme scheme = new Scheme(List.of(tier), 64, 1 + random().nextInt(32), random().nextLong());
      int guarantee = tier.k() + tier.w() - 1;
      int length = guarantee + random().nextInt(12 * span + 1200);
      String text = new RandomText(random()).text(length);
      Set<Gram> ofText = new HashSet<>(grams(scheme, text));
      for (int i = 0; i < 30; i++) {
        int size = guarantee + (i % 5 > 0 ? 0 : random().nextInt(length - guarantee + 1));
        int from = random().nextInt(length - size + 1);
        String part =
            text.substring(
                text.offsetByCodePoints(0, from), text.offsetByCodePoints(0, from + size));
        List<Gram> ofPart = grams(scheme, Oracle.normalize(part, random().nextBoolean()));
        assertFalse(ofPart.isEmpty());
        for (Gram gram : ofPart) {
          assertTrue(ofText.contains(new Gram(from + gram.index(), gram.code())));
        }
      }
    }
  }

  public void testDensity() {
    StringBuilder text = new StringBuilder();
    random().ints(5000, 'a', 'z' + 1).forEach(text::appendCodePoint);
    Scheme scheme = new Scheme(List.of(new Tier(8, 9)), 1024, 16, random().nextLong());
    assertEquals(0.21, grams(scheme, text.toString()).size() / 5000.0, 0.02);
  }

  public void testGramIsEmittedOnceABlock() {
    Scheme scheme = new Scheme(Scheme.parseTiers("3:1,8:9"), 16, 3, 0);
    Fingerprinter tokens = new Fingerprinter(new Marker(scheme, true));
    tokens.reset(new BytesRef(new RandomText(random(), "ab").text(1000)));
    Set<String> seen = new HashSet<>();
    int position = -1;
    while (tokens.next()) {
      position += tokens.positionIncrement();
      assertTrue(seen.add(position + " " + tokens.term()));
    }
    assertEquals(999 / 16, position);
  }
}
