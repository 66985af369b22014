package dev.rabinkarp.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonStreamContext;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Each line that is not blank gives a document or a message, and a strictly valid one gives the
 * values of its field {@code text}. Any text comes back from a record that quotes it.
 */
public final class JsonFuzzer {
  private static final InputOptions JSONL = Reading.options("--format=jsonl");
  private static final JsonFactory STRICT = new JsonFactory();

  /** Further records without the field would only be counted. */
  private static final int MAX_LINES = 10;

  private JsonFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String text = Reading.text(input);
    String quoted = new String(JsonStringEncoder.getInstance().quoteAsString(text));
    byte[] record = ("{\"text\":\"" + quoted + "\"}").getBytes(UTF_8);
    assertEquals(
        new Reading(List.of(new Entry(text, 1, 1, null, 0, record.length)), "", false),
        Reading.of(record, JSONL));

    List<String> lines = text.lines().limit(MAX_LINES).toList();
    Reading reading = Reading.of(String.join("\n", lines).getBytes(UTF_8), JSONL);
    for (int i = 0; i < lines.size(); i++) {
      long number = i + 1L;
      String line = lines.get(i).replaceFirst("^\uFEFF", "");
      List<String> found =
          reading.entries().stream().filter(e -> e.line() == number).map(Entry::text).toList();
      assertEquals(line, line.isBlank() ? 0 : 1, found.size() + (reading.names(number) ? 1 : 0));
      List<String> values = values(line);
      if (!values.isEmpty()) {
        assertEquals(line, List.of(String.join("\n", values)), found);
      }
    }
    assertTrue(reading.messages(), reading.failed() || !reading.messages().contains("malformed"));
  }

  /** Returns the values under the very name, or none unless the line is one valid object. */
  private static List<String> values(String line) throws IOException {
    List<String> values = new ArrayList<>();
    try (JsonParser parser = STRICT.createParser(line)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        return List.of();
      }
      while (!parser.getParsingContext().inRoot()) {
        JsonToken token = parser.nextToken();
        if (token.isScalarValue()
            && token != JsonToken.VALUE_NULL
            && names(parser.getParsingContext()).equals(List.of("text"))) {
          values.add(parser.getText());
        }
      }
      return parser.nextToken() == null ? values : List.of();
    } catch (JsonProcessingException invalid) {
      return List.of();
    }
  }

  private static List<String> names(JsonStreamContext innermost) {
    List<String> names = new ArrayList<>();
    for (JsonStreamContext at = innermost; at != null; at = at.getParent()) {
      if (at.inObject()) {
        names.add(at.getCurrentName());
      }
    }
    return names;
  }
}
