package dev.rabinkarp.cli.internal.dedupe;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.input.FieldName;
import dev.rabinkarp.cli.internal.input.JsonRecords;
import dev.rabinkarp.repeats.DocumentCuts;
import dev.rabinkarp.repeats.Place;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Cuts inside the values of a JSON line's field. Several values stay several. */
final class JsonEditor implements RecordEditor {
  /** A value of the field: where its token starts in the line, and the text that it stands for. */
  private record Value(int start, boolean isString, String text) {}

  private final FieldName field;
  private final List<Value> values = new ArrayList<>();
  private int bestLikeness;

  JsonEditor(String field) {
    this.field = new FieldName(field);
  }

  @Override
  public @Nullable List<Edit> cut(String raw, String text, DocumentCuts cuts) throws IOException {
    values.clear();
    bestLikeness = 1;
    int opening = raw.indexOf('{');
    try (JsonParser parser = open(raw, opening)) {
      findInMembers(parser, "", opening);
    } catch (JsonProcessingException e) {
      return null;
    }
    if (values.stream().mapToLong(value -> value.text().length() + 1L).sum()
        != text.length() + 1L) {
      return null;
    }
    List<Edit> edits = new ArrayList<>();
    int from = 0;
    for (Value value : values) {
      int to = from + value.text().length();
      List<Edit> own = new ArrayList<>();
      int start = value.start() + (value.isString() ? 1 : 0);
      int end = Spelling.JSON.follow(raw, start, text, from, to, cuts.ranges(), own);
      if (end < 0) {
        return null;
      } else if (!value.isString() && !own.isEmpty()) {
        // What is left of a number may be none.
        own.add(0, Edit.insertion(start, "\""));
        own.add(Edit.insertion(end, "\""));
      }
      edits.addAll(own);
      from = to + 1;
    }
    return edits;
  }

  /** Returns a parser that stands on the opening brace, and counts offsets from there. */
  private static JsonParser open(String raw, int opening) throws IOException {
    JsonParser parser = JsonRecords.JSON.createParser(raw.substring(opening).toCharArray());
    parser.nextToken();
    return parser;
  }

  private void findInMembers(JsonParser parser, String prefix, int base) throws IOException {
    while (parser.nextValue() != JsonToken.END_OBJECT) {
      find(parser, prefix + parser.currentName(), base);
    }
  }

  private void find(JsonParser parser, String name, int base) throws IOException {
    switch (parser.currentToken()) {
      case START_OBJECT -> findInMembers(parser, name + ".", base);
      case START_ARRAY -> {
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          find(parser, name, base);
        }
      }
      default -> {
        int likeness = field.likeness(name);
        if (likeness > bestLikeness) {
          bestLikeness = likeness;
          values.clear();
        }
        if (likeness == bestLikeness && !parser.hasToken(JsonToken.VALUE_NULL)) {
          int start = base + (int) parser.currentTokenLocation().getCharOffset();
          values.add(new Value(start, parser.hasToken(JsonToken.VALUE_STRING), parser.getText()));
        }
      }
    }
  }

  @Override
  public List<Edit> annotate(String raw, String name, List<Place> ranges) throws IOException {
    try (JsonParser parser = open(raw, raw.indexOf('{'))) {
      for (; parser.nextValue() != JsonToken.END_OBJECT; parser.skipChildren()) {
        if (name.equals(parser.currentName())) {
          throw new CliException(
              "a record has the field \"" + name + "\" already; give --annotate another name");
        }
      }
    }
    // In ASCII, which every encoding can write.
    StringBuilder member = new StringBuilder(",\"");
    name.chars()
        .forEach(
            c ->
                member.append(
                    c < 0x7F && c != '"' && c != '\\'
                        ? Character.toString(c)
                        : String.format(Locale.ROOT, "\\u%04x", c)));
    return List.of(
        Edit.insertion(raw.lastIndexOf('}'), member + "\":" + RecordEditor.asJson(ranges)));
  }
}
