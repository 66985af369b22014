package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.text.RabinKarp;
import dev.rabinkarp.text.SharedPassage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.BytesRef;

/** Worked examples of removing repeats, and of comparing one corpus against another. */
public class TestDedupe extends RepeatsTestCase {
  private static Repeats of(String... texts) {
    return new Repeats(DocumentSource.of(List.of(texts)));
  }

  private static List<String> left(
      int k, CutRule rule, UnaryOperator<Repeats> options, String... texts) throws IOException {
    List<String> left = new ArrayList<>();
    try (Deduplication found = options.apply(of(texts)).dedupe(k, rule)) {
      found.forEach(
          cuts -> {
            if (!cuts.dropped()) {
              left.add(cuts.apply(texts[cuts.doc()]));
            }
          });
    }
    return left;
  }

  public void testKeeping() throws IOException {
    assertEquals(List.of("aaaa"), left(4, CutRule.KEEP_FIRST, r -> r, "aaaaaaaa"));
    assertEquals(List.of("aaaaaaa"), left(4, CutRule.KEEP_FIRST, r -> r, "aaaaaaa"));
    String[] texts = {"1hello2", "hello", "", "3hello4"};
    assertEquals(List.of("1hello2", "", "34"), left(5, CutRule.KEEP_FIRST, r -> r, texts));
    assertEquals(List.of("12", "", "34"), left(5, CutRule.KEEP_NONE, r -> r, texts));
    assertEquals(List.of("1hello2", ""), left(5, CutRule.KEEP_FIRST.withMinLeft(3), r -> r, texts));
    assertEquals(
        List.of("1hello2", "", "", "34"),
        left(5, CutRule.KEEP_FIRST.withMinLeft(0), r -> r, texts));
  }

  public void testAgainstRemovesNothingElse() throws IOException {
    assertEquals(
        List.of("twice twice ", "twice"),
        left(4, CutRule.KEEP_FIRST, r -> r.against(of("contest")), "twice twice test", "twice"));
  }

  public void testSnapping() throws IOException {
    String[] texts = {"xone two\nthree\nfourx", "yone two\nthree\nfoury"};
    assertEquals("yy", left(8, CutRule.KEEP_FIRST, r -> r, texts).get(1));
    assertEquals(
        "yone foury",
        left(8, CutRule.KEEP_FIRST.snappedTo(CutRule.Snap.WORDS), r -> r, texts).get(1));
    assertEquals(
        "yone two\nfoury",
        left(8, CutRule.KEEP_FIRST.snappedTo(CutRule.Snap.LINES), r -> r, texts).get(1));
  }

  public void testIgnoringSpaceAndCase() throws IOException {
    String[] texts = {"(one two)", "<ONE \r\n\u00A0Two>"};
    assertEquals(List.of(texts), left(7, CutRule.KEEP_FIRST, Repeats::ignoringSpace, texts));
    assertEquals(
        List.of(texts[0], "<>"),
        left(7, CutRule.KEEP_FIRST, r -> r.ignoringSpace().ignoringCase(), texts));
    assertEquals(
        List.of(new Passage("one two", 7, 2, List.of(new Place(0, 1, 8), new Place(1, 1, 11)))),
        passages(of(texts).ignoringCase().ignoringSpace(), 7));
  }

  public void testWhiteSpaceIsUnicodes() {
    IntPredicate expected = c -> Character.isSpaceChar(c) || (c >= '\t' && c <= '\r') || c == 0x85;
    for (int c = 0; c <= Character.MAX_CODE_POINT; c++) {
      assertEquals(expected.test(c), Reading.isSpace(c));
    }
  }

  public void testMalformedTextIsReadAsReplacement() throws IOException {
    assertEquals(
        List.of("ab?c", "ab\uD800c"),
        left(4, CutRule.KEEP_FIRST, r -> r, "ab?c", "ab\uD800c", "ab\uFFFDc"));
    DocumentSource bytes =
        new DocumentSource() {
          @Override
          public int parts() {
            return 2;
          }

          @Override
          public void read(int part, Sink sink) throws IOException {
            sink.addUtf8(new BytesRef(new byte[] {'a', (byte) (part == 0 ? 0xFF : 0xE2)}));
          }
        };
    assertEquals("a\uFFFD", new Repeats(bytes).longest().orElseThrow().text());
  }

  public void testTwoTextsShareWhatRabinKarpSays() throws IOException {
    for (int round = atLeast(30); round > 0; round--) {
      int[] source = randomText(randomAlphabet(), 3000);
      String first = randomPart(source, 2000);
      String second = randomPart(source, 2000) + randomPart(source, 100);
      int k = TestUtil.nextInt(random(), 1, 30);
      List<Passage> expected = new ArrayList<>();
      for (SharedPassage shared : new RabinKarp().sharedPassages(first, second, k)) {
        List<Place> places = new ArrayList<>();
        shared.inFirst().forEach(span -> places.add(new Place(~0, span.start(), span.end())));
        shared.inSecond().forEach(span -> places.add(new Place(0, span.start(), span.end())));
        expected.add(new Passage(shared.text(), shared.length(), places.size(), places));
      }
      assertEquals(expected, passages(of(second).against(of(first)), k));
    }
  }

  public void testRefusals() throws IOException {
    expectThrows(IllegalArgumentException.class, () -> of("a").dedupe(0, CutRule.KEEP_FIRST));
    expectThrows(IllegalArgumentException.class, () -> CutRule.KEEP_FIRST.withMinLeft(-1));
    expectThrows(
        IllegalStateException.class, () -> of("a").against(of("b")).pairs(1, 2, pair -> {}));
    expectThrows(
        IllegalStateException.class, () -> of("a").filteredBy(new FieldExistsQuery(FIELD)));
    Deduplication found = of("a").dedupe(1, CutRule.KEEP_FIRST);
    expectThrows(IllegalArgumentException.class, () -> found.cuts(1));
    expectThrows(IllegalArgumentException.class, () -> found.cuts(-1));
    found.close();
    expectThrows(AlreadyClosedException.class, () -> found.cuts(0));
  }
}
