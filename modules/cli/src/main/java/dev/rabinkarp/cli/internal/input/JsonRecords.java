package dev.rabinkarp.cli.internal.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads JSON Lines. A name with dots reaches into objects and arrays; several values are lines. */
public final class JsonRecords {
  /** Makes parsers as lenient as those that read the records. */
  public static final JsonFactory JSON =
      new JsonFactoryBuilder()
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .enable(JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(JsonReadFeature.ALLOW_UNESCAPED_CONTROL_CHARS)
          .build();

  private static final int NAMES_TO_SUGGEST = 20;

  private final Source source;
  private final Values text;
  private final @Nullable Values id;
  private final Set<String> names = new LinkedHashSet<>();

  JsonRecords(Source source, String field, @Nullable String id) {
    this.source = source;
    this.text = new Values(new FieldName(field));
    this.id = id == null ? null : new Values(new FieldName(id));
  }

  void read() throws IOException {
    while (true) {
      long line = source.input.line();
      String json = source.input.readUntil('\n');
      if (json == null) {
        break;
      } else if (source.input.tooLong()) {
        source.tooLong(line);
      } else {
        // Files that were joined end to end have a byte-order mark on the first line of each.
        readRecord(json.startsWith("\uFEFF") ? json.substring(1) : json, line);
      }
    }
    if (!names.isEmpty() && !text.seen) {
      source.lacksName("--field", text.name.toString(), names);
    } else if (!names.isEmpty() && id != null && !id.seen && !source.input.isStopped()) {
      source.lacksName("--id", id.name.toString(), names);
    }
  }

  private void readRecord(String json, long line) throws IOException {
    if (json.isBlank()) {
      return;
    }
    text.clear();
    if (id != null) {
      id.clear();
    }
    try (JsonParser parser = JSON.createParser(json)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(
            parser, "each line must be one JSON object; jq -c '.[]' turns an array into that");
      }
      readMembers(parser, "");
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "more follows the JSON object on this line");
      }
    } catch (JsonProcessingException e) {
      source.malformed(
          line, e.getOriginalMessage().replaceAll("(?s) \\((start marker|for ).*", ""));
      return;
    }
    if (text.values.isEmpty()) {
      source.lacksField(line, text.name.toString());
    } else {
      source.document(
          String.join("\n", text.values),
          line,
          id == null ? null : String.join(",", id.values),
          line,
          line);
    }
  }

  private void readMembers(JsonParser parser, String prefix) throws IOException {
    while (parser.nextValue() != JsonToken.END_OBJECT) {
      readValue(parser, prefix + parser.currentName());
    }
  }

  private void readValue(JsonParser parser, String name) throws IOException {
    if (parser.hasToken(JsonToken.START_OBJECT)) {
      readMembers(parser, name + ".");
    } else if (parser.hasToken(JsonToken.START_ARRAY)) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        readValue(parser, name);
      }
    } else {
      if (names.size() < NAMES_TO_SUGGEST) {
        names.add(name);
      }
      text.offer(name, parser);
      if (id != null) {
        id.offer(name, parser);
      }
    }
  }

  /** The values of the current record whose name is likest to the wanted one. */
  private static final class Values {
    final FieldName name;
    final List<String> values = new ArrayList<>();
    boolean seen;
    private int best;

    Values(FieldName name) {
      this.name = name;
    }

    void clear() {
      values.clear();
      best = 1;
    }

    void offer(String candidate, JsonParser parser) throws IOException {
      int likeness = name.likeness(candidate);
      if (likeness > best) {
        values.clear();
        best = likeness;
      }
      if (likeness == best) {
        seen = true;
        if (!parser.hasToken(JsonToken.VALUE_NULL)) {
          values.add(parser.getText());
        }
      }
    }
  }
}
