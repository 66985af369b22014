package dev.rabinkarp.spark.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.JsonStringEncoder;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.rabinkarp.spark.internal.block.Utf8Steps;
import dev.rabinkarp.spark.internal.cut.RecordText;
import dev.rabinkarp.spark.internal.cut.TextCuts;
import dev.rabinkarp.spark.internal.file.LineSlice.Line;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One field of JSON lines, read and cut as the one-machine command does it. A name with dots
 * reaches into objects and arrays, and several values are lines of one text. All bytes that are not
 * cut stay as they are.
 */
record JsonField(String name) implements RecordText<Line> {
  private static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .disable(JsonFactory.Feature.CHARSET_DETECTION)
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  private static final byte[] BYTE_ORDER_MARK = "\uFEFF".getBytes(UTF_8);

  /**
   * Where a value is spelt: after a quote, or bare, as a number is, in {@code bareLength} bytes.
   */
  private record Value(int start, int bareLength) {}

  /** The values of the field, and the names at the top level. */
  private record Parsed(List<Value> values, List<String> names) {}

  @Override
  public byte @Nullable [] of(Line line) throws Unreadable {
    Parsed parsed = parse(line);
    return parsed == null ? null : text(line.bytes(), parsed.values());
  }

  private static byte[] text(byte[] line, List<Value> values) {
    byte[] text = new byte[line.length];
    int end = -1;
    for (Value value : values) {
      if (end >= 0) {
        text[end] = '\n';
      }
      end = read(new JsonString(line, value.start()), value, text, end + 1);
    }
    return Arrays.copyOf(text, end);
  }

  private static int read(JsonString spelling, Value value, byte[] text, int from) {
    return spelling.read(
        text, from, value.bareLength() > 0 ? from + value.bareLength() : text.length);
  }

  /** Returns the line without the bytes that spell its cuts. Several values stay several. */
  byte[] cut(Line line, TextCuts cuts) {
    byte[] bytes = line.bytes();
    if (cuts.isEmpty()) {
      return bytes;
    }
    List<Value> values = parseOrEmpty(line).values();
    byte[] text = values.isEmpty() ? new byte[0] : text(bytes, values);
    cuts.check(text);
    int[] ranges = cuts.ranges();
    ByteArrayOutputStream out = new ByteArrayOutputStream(bytes.length);
    int copied = 0;
    int offset = 0;
    int next = 0;
    for (Value value : values) {
      int end =
          values.size() == 1
              ? text.length
              : read(new JsonString(bytes, value.start()), value, text, offset);
      // What is left of a number may be none.
      boolean quotes = value.bareLength() > 0 && next < ranges.length && ranges[next] < end;
      if (quotes) {
        out.write(bytes, copied, value.start() - copied);
        out.write('"');
        copied = value.start();
      }
      JsonString spelling = new JsonString(bytes, value.start());
      while (next < ranges.length && ranges[next] < end && offset < end) {
        offset = spelling.read(text, offset, ranges[next]);
        out.write(bytes, copied, spelling.at - copied);
        offset = spelling.read(text, offset, Math.min(end, ranges[next + 1]));
        copied = spelling.at;
        next += ranges[next + 1] <= end ? 2 : 0;
      }
      if (quotes) {
        out.write(bytes, copied, value.start() + value.bareLength() - copied);
        out.write('"');
        copied = value.start() + value.bareLength();
      }
      offset = end + 1;
      next += next < ranges.length && ranges[next + 1] <= offset ? 2 : 0;
    }
    out.write(bytes, copied, bytes.length - copied);
    return out.toByteArray();
  }

  /** Returns the line with a member for its cuts at the end, or as it is if it has no text. */
  byte[] annotate(Line line, TextCuts cuts, String member) {
    byte[] bytes = line.bytes();
    Parsed parsed = parseOrEmpty(line);
    if (parsed.values().isEmpty()) {
      cuts.check(new byte[0]);
      return bytes;
    } else if (parsed.names().contains(member)) {
      throw new IllegalArgumentException(
          "a record has the field \"" + member + "\" already; give --annotate another name");
    }
    byte[] text = text(bytes, parsed.values());
    cuts.check(text);
    int[] offsets = cuts.offsets(text);
    String key = new String(JsonStringEncoder.getInstance().quoteAsString(member));
    StringJoiner json = new StringJoiner(",", ",\"" + key + "\":[", "]");
    for (int i = 0; i < offsets.length; i += 2) {
      json.add("[" + offsets[i] + "," + offsets[i + 1] + "]");
    }
    int brace = bytes.length - 1;
    while (bytes[brace] != '}') {
      brace--;
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.write(bytes, 0, brace);
    out.writeBytes(json.toString().getBytes(UTF_8));
    out.write(bytes, brace, bytes.length - brace);
    return out.toByteArray();
  }

  private Parsed parseOrEmpty(Line line) {
    Parsed empty = new Parsed(List.of(), List.of());
    try {
      Parsed parsed = parse(line);
      return parsed == null ? empty : parsed;
    } catch (Unreadable e) {
      return empty;
    }
  }

  /** Returns at least one value, or null for a blank line. */
  private @Nullable Parsed parse(Line line) throws Unreadable {
    byte[] bytes = line.bytes();
    if (!Utf8Steps.isWellFormed(bytes)) {
      throw unreadable(line, "not UTF-8");
    }
    int mark = BYTE_ORDER_MARK.length;
    int start =
        Arrays.equals(bytes, 0, Math.min(mark, bytes.length), BYTE_ORDER_MARK, 0, mark) ? mark : 0;
    Parsed parsed = new Parsed(new ArrayList<>(), new ArrayList<>());
    try (JsonParser parser = JSON.createParser(bytes, start, bytes.length - start)) {
      if (parser.nextToken() == null) {
        return null;
      } else if (!parser.hasToken(JsonToken.START_OBJECT)) {
        throw unreadable(line, "each line must be one JSON object");
      }
      while (parser.nextValue() != JsonToken.END_OBJECT) {
        parsed.names().add(parser.currentName());
        find(parser, parser.currentName(), start, parsed.values());
      }
      if (parser.nextToken() != null) {
        throw unreadable(line, "more follows the JSON object on this line");
      }
    } catch (IOException e) {
      throw unreadable(
          line,
          String.valueOf(e.getMessage()).replaceAll("(?s)( \\((start marker|for )|\n).*", ""));
    }
    if (parsed.values().isEmpty()) {
      List<String> some = parsed.names().subList(0, Math.min(20, parsed.names().size()));
      throw unreadable(line, "no text in the field \"" + name + "\"; the record has " + some);
    }
    return parsed;
  }

  private void find(JsonParser parser, String path, int base, List<Value> values)
      throws IOException {
    if (!name.startsWith(path)) {
      parser.skipChildren();
    } else if (parser.hasToken(JsonToken.START_OBJECT)) {
      while (parser.nextValue() != JsonToken.END_OBJECT) {
        find(parser, path + "." + parser.currentName(), base, values);
      }
    } else if (parser.hasToken(JsonToken.START_ARRAY)) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        find(parser, path, base, values);
      }
    } else if (name.equals(path) && !parser.hasToken(JsonToken.VALUE_NULL)) {
      int start = base + (int) parser.currentTokenLocation().getByteOffset();
      boolean string = parser.hasToken(JsonToken.VALUE_STRING);
      values.add(string ? new Value(start + 1, 0) : new Value(start, parser.getTextLength()));
    }
  }

  private static Unreadable unreadable(Line line, String reason) {
    return new Unreadable(line.path() + ", at byte " + line.offset() + ": " + reason);
  }
}
