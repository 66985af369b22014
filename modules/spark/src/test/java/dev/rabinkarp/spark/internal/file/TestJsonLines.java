package dev.rabinkarp.spark.internal.file;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.spark.internal.block.ChangedInput;
import dev.rabinkarp.spark.internal.cut.RecordText;
import dev.rabinkarp.spark.internal.cut.TextCuts;
import dev.rabinkarp.spark.internal.file.LineSlice.Line;
import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.hadoop.fs.Path;
import org.apache.lucene.tests.util.LuceneTestCase;

public class TestJsonLines extends LuceneTestCase {
  private static final JsonField TEXT = new JsonField("text");

  /** Spellings, and what they stand for. */
  private static final List<Map.Entry<String, String>> CHARACTERS =
      List.of(
          Map.entry("a", "a"),
          Map.entry("é", "é"),
          Map.entry("😀", "😀"),
          Map.entry("\t", "\t"),
          Map.entry("\\n", "\n"),
          Map.entry("\\\"", "\""),
          Map.entry("\\\\", "\\"),
          Map.entry("\\/", "/"),
          Map.entry("\\u20aC", "€"),
          Map.entry("\\ud83d\\uDE00", "😀"),
          Map.entry("\\ud800", "\uFFFD"));

  private static Line line(String json) {
    return new Line("f", 7, json.getBytes(UTF_8));
  }

  private static TextCuts cuts(String text, int... ranges) {
    return new TextCuts(ChangedInput.checksum(text.getBytes(UTF_8)), ranges, false);
  }

  public void testCutsTakeOutTheirSpellingAndNothingElse() throws Exception {
    for (int i = atLeast(2000); i > 0; i--) {
      String start =
          (random().nextBoolean() ? "\uFEFF" : "")
              + " {\"n\":1.50,\"o\":{\"text\":\"é\"},\"text\" : [\"";
      StringBuilder json = new StringBuilder(start);
      StringBuilder expected = new StringBuilder(start);
      String text = "";
      List<Integer> edges = new ArrayList<>();
      for (int n = random().nextInt(12); n > 0; n--) {
        if (random().nextInt(3) == 0) {
          edges.add(text.getBytes(UTF_8).length);
        }
        boolean nextValue = random().nextInt(5) == 0;
        Map.Entry<String, String> character =
            nextValue
                ? Map.entry("\", null,\"", "\n")
                : CHARACTERS.get(random().nextInt(CHARACTERS.size()));
        json.append(character.getKey());
        expected.append(nextValue || edges.size() % 2 == 0 ? character.getKey() : "");
        text += character.getValue();
      }
      if (edges.size() % 2 == 1) {
        edges.add(text.getBytes(UTF_8).length);
      }
      Line line = line(json + "\"],\"z\":NaN}\r");
      assertEquals(text, new String(TEXT.of(line), UTF_8));
      byte[] cut = TEXT.cut(line, cuts(text, edges.stream().mapToInt(edge -> edge).toArray()));
      assertEquals(json + " " + edges, expected + "\"],\"z\":NaN}\r", new String(cut, UTF_8));
    }
  }

  public void testNestedNamesAndNumbers() throws Exception {
    JsonField field = new JsonField("m.c");
    Line line = line("{\"m\":[{\"c\":12345},{\"d\":\"x\"},{\"c\":true}],\"c\":\"no\"}");
    assertEquals("12345\ntrue", new String(field.of(line), UTF_8));
    assertEquals(
        "{\"m\":[{\"c\":\"145\"},{\"d\":\"x\"},{\"c\":true}],\"c\":\"no\"}",
        new String(field.cut(line, cuts("12345\ntrue", 1, 3)), UTF_8));
  }

  public void testAnnotationCountsUtf16AndTakesANewName() {
    Line line = line("{\"text\":\"😀ab\"} ");
    assertEquals(
        "{\"text\":\"😀ab\",\"r\\\"\":[[2,3]]} ",
        new String(TEXT.annotate(line, cuts("😀ab", 4, 5), "r\""), UTF_8));
    expectThrows(IllegalArgumentException.class, () -> TEXT.annotate(line, cuts("😀ab"), "text"));
  }

  public void testCutsForAnotherTextAreRefused() {
    expectThrows(ChangedInput.class, () -> TEXT.cut(line("{\"text\":\"abc\"}"), cuts("abd", 0, 1)));
  }

  public void testUnreadableLinesSayWhereAndWhy() throws Exception {
    assertNull(TEXT.of(line(" \r")));
    assertNull(TEXT.of(line("")));
    Map.of(
            "{\"text\":\"ab", "end-of-input",
            "{\"text\":\"a\\x\"}", "escape",
            "{\"text\":\"\\u12\"}", "hex",
            "[1]", "one JSON object",
            "{\"text\":\"a\"}{}", "more follows",
            "{\"text\":null}", "no text",
            "{\"body\":\"a\"}", "[body]",
            "{\"text\":\"é\"}", "not UTF-8")
        .forEach(
            (json, reason) -> {
              Line line = new Line("f", 7, json.getBytes(ISO_8859_1));
              String message =
                  expectThrows(RecordText.Unreadable.class, () -> TEXT.of(line)).getMessage();
              assertTrue(message, message.startsWith("f, at byte 7: ") && message.contains(reason));
              assertArrayEquals(line.bytes(), TEXT.annotate(line, cuts(""), "r"));
            });
  }

  public void testEveryLineIsInOneSlice() {
    for (int i = atLeast(200); i > 0; i--) {
      int scale = random().nextInt(10) == 0 ? 20_000 : 1;
      List<String> lines = new ArrayList<>();
      for (int n = random().nextInt(8); n > 0; n--) {
        lines.add("x\r".repeat(random().nextInt(9) * scale));
      }
      lines.add("last");
      byte[] file =
          (String.join("\n", lines) + (random().nextBoolean() ? "\n" : "")).getBytes(UTF_8);
      List<FileListing.Listed> files =
          List.of(new FileListing.Listed(new Path("/f"), file.length, new Path("/")));
      List<String> read = new ArrayList<>();
      for (List<LineSlice> task : JsonCorpus.divide(files, (1L + random().nextInt(20)) * scale)) {
        LineSlice slice = task.get(0);
        int from = (int) Math.max(0, slice.start() - 1);
        new LineSlice.Lines(slice, new ByteArrayInputStream(file, from, file.length - from))
            .forEachRemaining(line -> read.add(new String(line.bytes(), UTF_8)));
      }
      assertEquals(lines, read);
    }
  }
}
