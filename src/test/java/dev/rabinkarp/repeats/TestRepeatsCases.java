package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.IgnoredTexts;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.lucene.document.Document;
import org.apache.lucene.document.Field;
import org.apache.lucene.document.StringField;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MultiReader;
import org.apache.lucene.index.Term;

/** Small inputs with known answers, each also behind enough unrepeated text to cross blocks. */
public class TestRepeatsCases extends RepeatsTestCase {
  private static final int PADDING = 4200;

  public void testRun() throws IOException {
    Repeats repeats = repeatsIn("aaaaaaaa");
    assertEquals(List.of(new Place(0, 0, 8)), coverage(repeats, 4).get(0).ranges());
    assertEquals(Optional.of(passage("aaaaaaa", 0, 0, 0, 1)), repeats.longest());
    assertPassages(List.of("aaaaaaaa"), 4, passage("aaaaaaa", 0, 0, 0, 1));
  }

  public void testGroups() throws IOException {
    List<String> texts = List.of("1hello2", "3hello4", "5hello6", "7hello8");
    assertPassages(texts, 5, passage("hello", 0, 1, 1, 1, 2, 1, 3, 1));
  }

  public void testGroupOfTenThousand() throws IOException {
    List<String> texts =
        IntStream.range(0x4E00, 0x4E00 + 10_000)
            .mapToObj(c -> (char) c + "hello" + (char) c)
            .toList();
    List<Place> places = IntStream.range(0, 10_000).mapToObj(doc -> new Place(doc, 1, 6)).toList();
    Repeats repeats = new Repeats(index(texts), FIELD);
    assertEquals(List.of(new Passage("hello", 5, 10_000, places)), passages(repeats, 5));
    assertEquals(
        List.of(new Passage("hello", 5, 10_000, places.subList(0, 3))),
        passages(repeats.withMaxPlaces(3), 5));
  }

  public void testMaximal() throws IOException {
    assertPassages(List.of("ABABAEABABA"), 3, passage("ABABA", 0, 0, 0, 6));
  }

  public void testThirdTextStretchesNothing() throws IOException {
    List<String> texts = new ArrayList<>(List.of("abcdef", "abcdefXY", "defXY"));
    assertPassages(texts, 3, passage("abcdef", 0, 0, 1, 0), passage("defXY", 1, 3, 2, 0));
    for (int order = 0; order < 6; order++) {
      Collections.swap(texts, order % 2, order % 2 + 1);
      List<Passage> found = passages(new Repeats(index(texts), FIELD), 3);
      assertEquals(List.of("abcdef", "defXY"), found.stream().map(Passage::text).toList());
      assertEquals(List.of(2L, 2L), found.stream().map(Passage::count).toList());
    }
  }

  public void testPassageListsItsPlacesInsideLongerOnes() throws IOException {
    assertPassages(
        List.of("abcdef", "abcdef", "bcd"),
        3,
        passage("abcdef", 0, 0, 1, 0),
        passage("bcd", 0, 1, 1, 1, 2, 0));
  }

  public void testWholeCharacters() throws IOException {
    assertPassages(List.of("Привет а", "Привет б"), 4, passage("Привет ", 0, 0, 1, 0));
    assertPassages(List.of("😀😀😀", "😁😀😀😀"), 3, passage("😀😀😀", 0, 0, 1, 2));
    assertPassages(List.of("😀😀😀", "😁😀😀😀"), 4);
  }

  public void testNothingCrossesDocumentsOrValues() throws IOException {
    assertPassages(List.of("xxabc", "defyy", "abcdef"), 6);
    IndexWriter writer = newWriter(new IndexWriterConfig());
    writer.addDocument(document(List.of("abc", "def")));
    writer.addDocument(document(List.of("abc", "def")));
    Repeats repeats = new Repeats(closeLater(DirectoryReader.open(writer)), FIELD);
    assertEquals(new Coverage(2, 12, 0), repeats.coverage(4));
    assertEquals(
        List.of(passage("abc", 0, 0, 1, 0), passage("def", 0, 4, 1, 4)), passages(repeats, 3));
  }

  public void testCoverageIsNotAString() throws IOException {
    List<String> texts = List.of("abcdef", "abcd", "cdef");
    assertEquals(
        new DocumentCoverage(0, 6, 6, List.of(new Place(0, 0, 6))),
        coverage(new Repeats(index(texts), FIELD), 4).get(0));
    assertPassages(texts, 4, passage("abcd", 0, 0, 1, 0), passage("cdef", 0, 2, 2, 0));
  }

  public void testConstantHash() throws IOException {
    assertEquals(
        List.of(passage("abcd", 0, 0, 1, 0), passage("efgh", 0, 5, 1, 5)),
        passages(withHashBits(repeatsIn("abcdXefgh", "abcdYefgh"), 0), 4));
  }

  public void testDeleted() throws IOException {
    IndexWriter writer = newWriter(new IndexWriterConfig());
    Document first = document(List.of("1hello2"));
    first.add(new StringField("id", "first", Field.Store.NO));
    writer.addDocuments(List.of(first, document(List.of("3hello4"))));
    writer.deleteDocuments(new Term("id", "first"));
    IndexReader reader = closeLater(DirectoryReader.open(writer));
    assertEquals(2, reader.maxDoc());
    assertEquals(List.of(), passages(new Repeats(reader, FIELD), 5));
    assertEquals(new Coverage(1, 7, 0), new Repeats(reader, FIELD).coverage(5));
  }

  public void testBoilerplate() throws IOException {
    Repeats repeats = repeatsIn("LICENSE v1:foo bar!", "LICENSE v1:foo bar?");
    List<Passage> expected = List.of(passage(":foo bar", 0, 10, 1, 10));
    assertEquals(expected, passages(repeats.ignoring(List.of("LICENSE v1")), 5));
    assertEquals(expected, passages(repeats.ignoring(List.of("LICENSE v1.1"), 5), 5));
    assertEquals(
        List.of(passage("LICENSE v1:foo bar", 0, 0, 1, 0)),
        passages(repeats.ignoring(List.of("LICENSE v1.1")), 5));
  }

  /** In this order a file's two texts share their place in the automaton; reversed, they do not. */
  public void testAFileIsIgnoredWithAndWithoutItsLineEnd() throws IOException {
    for (int i = atLeast(200); i > 0; i--) {
      List<String> texts = IgnoredTexts.ofFiles(List.of(lines(4), lines(4) + "\n"));
      List<String> reversed = new ArrayList<>(texts);
      Collections.reverse(reversed);
      Repeats repeats = new Repeats(DocumentSource.of(List.of(lines(200)))).withThreads(1);
      repeats = random().nextBoolean() ? repeats.ignoringSpace().ignoringCase() : repeats;
      int minLength = 2 + random().nextInt(6);
      assertEquals(
          texts.toString(),
          repeats.ignoring(reversed, minLength).coverage(1),
          repeats.ignoring(texts, minLength).coverage(1));
    }
  }

  private static String lines(int maxLength) {
    StringBuilder text = new StringBuilder();
    for (int left = random().nextInt(maxLength); left >= 0; left--) {
      text.append("aaA\r\n".charAt(random().nextInt(5)));
    }
    return text.toString();
  }

  public void testAFileCountsOnceTowardsTheLimit() {
    for (String end : List.of("\n", "\r\n")) {
      String line = "a".repeat(IgnoredTexts.MAX_LENGTH - end.length());
      List<String> texts = IgnoredTexts.ofFiles(List.of(line + end, line + end, " \n"));
      assertTrue(List.of(line + end, line).equals(new IgnoredTexts(texts, 1).texts()));
      List<String> longer = IgnoredTexts.ofFiles(List.of("a" + line + end));
      assertRefused("boilerplate may", () -> new IgnoredTexts(longer, 1));
      List<String> other = List.of(line + end, line.replace('a', 'b'));
      assertRefused("boilerplate may", () -> new IgnoredTexts(other, 1));
    }
  }

  public void testMarkupStaysText() throws IOException {
    String markup = "</script><b>\"\\]]>\033";
    assertPassages(List.of(markup, markup), 4, passage(markup, 0, 0, 1, 0));
  }

  public void testScopes() throws IOException {
    Repeats repeats = repeatsIn("one-one two", "two");
    assertEquals(List.of(passage("one", 0, 0, 0, 4)), passages(repeats.withinDocuments(), 3));
    assertEquals(List.of(passage("two", 0, 8, 1, 0)), passages(repeats.acrossDocuments(), 3));
  }

  public void testFrequentGrams() throws IOException {
    assertEquals(
        new FrequentGrams(2, List.of(new FrequentGrams.Gram("ana", 3, 2, new Place(0, 1, 4)))),
        repeatsIn("banana", "ana", "ban").frequentGrams(3, 1));
  }

  public void testNothingToFind() throws IOException {
    IndexReader empty = closeLater(new MultiReader());
    for (Repeats repeats :
        List.of(new Repeats(empty, FIELD), new Repeats(index(List.of("aa")), "absent"))) {
      assertEquals(new Coverage(0, 0, 0), repeats.coverage(1));
      assertEquals(List.of(), passages(repeats, 1));
      assertEquals(Optional.empty(), repeats.longest());
      assertEquals(new FrequentGrams(0, List.of()), repeats.frequentGrams(1, 5));
    }
    assertEquals(new Coverage(2, 2, 0), repeatsIn("", "aa").coverage(Integer.MAX_VALUE));
    assertEquals(Optional.empty(), repeatsIn("abc").longest());
  }

  public void testFieldWithoutTextIsRefused() throws IOException {
    IndexWriter writer = newWriter(new IndexWriterConfig());
    writer.addDocument(List.of(new StringField(FIELD, "aaaa", Field.Store.NO)));
    Repeats repeats = new Repeats(closeLater(DirectoryReader.open(writer)), FIELD);
    expectThrows(IllegalStateException.class, () -> repeats.coverage(2));
  }

  public void testBadArguments() throws IOException {
    Repeats repeats = repeatsIn("aa");
    assertRefused("k must be at least 1, not 0", () -> repeats.coverage(0));
    assertRefused("k must be at least 1, not -1", () -> repeats.passages(-1));
    assertRefused("limit must be at least 0, not -1", () -> repeats.frequentGrams(1, -1));
    assertRefused("threads must be at least 1, not 0", () -> repeats.withThreads(0));
    assertRefused("memory in bytes must be at least 1048576", () -> repeats.withMemory(256));
    assertRefused("maxPlaces must", () -> repeats.withMaxPlaces(-1));
    assertRefused("minLength must", () -> repeats.ignoring(List.of("a"), 0));
    assertRefused("boilerplate may", () -> repeats.ignoring(Collections.nCopies(4_000_000, "ab")));
  }

  private static void assertRefused(String message, ThrowingRunnable call) {
    String actual = expectThrows(IllegalArgumentException.class, call).getMessage();
    assertTrue(actual, actual.startsWith(message));
  }

  private void assertPassages(List<String> texts, int k, Passage... expected) throws IOException {
    assertEquals(List.of(expected), passages(new Repeats(index(texts), FIELD), k));
    List<String> padded = new ArrayList<>();
    for (String text : texts) {
      int[] unique =
          IntStream.range(0, PADDING).map(i -> 0x20000 + padded.size() * PADDING + i).toArray();
      padded.add(new String(unique, 0, PADDING) + text);
    }
    List<Passage> shifted = new ArrayList<>();
    for (Passage passage : expected) {
      List<Place> places =
          passage.places().stream()
              .map(p -> new Place(p.doc(), p.start() + 2 * PADDING, p.end() + 2 * PADDING))
              .toList();
      shifted.add(new Passage(passage.text(), passage.length(), passage.count(), places));
    }
    assertEquals(shifted, passages(new Repeats(index(padded), FIELD), k));
  }

  private static Passage passage(String text, int... docsAndStarts) {
    List<Place> places = new ArrayList<>();
    for (int i = 0; i < docsAndStarts.length; i += 2) {
      int start = docsAndStarts[i + 1];
      places.add(new Place(docsAndStarts[i], start, start + text.length()));
    }
    return new Passage(text, text.codePointCount(0, text.length()), places.size(), places);
  }
}
