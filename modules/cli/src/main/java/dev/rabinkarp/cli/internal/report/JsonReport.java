package dev.rabinkarp.cli.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rabinkarp.cli.internal.JsonLines;
import dev.rabinkarp.cli.internal.SkipList;
import dev.rabinkarp.cli.internal.store.TextCursor;
import dev.rabinkarp.text.CollisionReport.Collision;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A report in JSON Lines. Every object has a {@code type}. */
final class JsonReport implements Reporter {
  private final JsonLines out;
  private final SkipList skipped;
  private final int maxPlaces;

  JsonReport(OutputStream out, SkipList skipped, int maxPlaces) throws IOException {
    this.skipped = skipped;
    this.out = new JsonLines(out);
    this.maxPlaces = maxPlaces;
  }

  @Override
  public void summary(String title, List<Fact> facts, @Nullable Finding longest)
      throws IOException {
    write(
        "summary",
        json -> {
          for (Fact fact : facts) {
            if (fact.value() instanceof long[] numbers) {
              json.writeFieldName(fact.key());
              json.writeArray(numbers, 0, numbers.length);
            } else {
              json.writeObjectField(fact.key(), fact.value());
            }
          }
          if (longest != null) {
            json.writeObjectFieldStart("longestPassage");
            writeFinding(longest, json);
            json.writeEndObject();
          }
        });
  }

  @Override
  public void document(Covered document, @Nullable List<Origin> sources) throws IOException {
    write(
        "document",
        json -> {
          writeCovered(document, json);
          if (sources != null) {
            json.writeArrayFieldStart("sources");
            for (Origin source : sources) {
              json.writeStartObject();
              source.text().writeName(json);
              json.writeNumberField("covered", source.covered());
              json.writeEndObject();
            }
            json.writeEndArray();
          }
        });
  }

  @Override
  public void pair(Covered first, Covered second) throws IOException {
    write(
        "pair",
        json -> {
          json.writeNumberField("shared", Math.min(first.covered(), second.covered()));
          json.writeObjectFieldStart("first");
          writeCovered(first, json);
          json.writeEndObject();
          json.writeObjectFieldStart("second");
          writeCovered(second, json);
          json.writeEndObject();
        });
  }

  @Override
  public void cut(Finding cut) throws IOException {
    write(
        "cut",
        json -> {
          json.writeNumberField("removed", cut.length() * cut.count());
          writeFinding(cut, json);
        });
  }

  private static void writeCovered(Covered document, JsonGenerator json) throws IOException {
    document.text().writeName(json);
    json.writeNumberField("characters", document.characters());
    json.writeNumberField("covered", document.covered());
    writeRanges(document.ranges(), json);
  }

  static void writeRanges(List<Span> ranges, JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("ranges");
    for (Span range : ranges) {
      json.writeArray(new int[] {range.start(), range.end()}, 0, 2);
    }
    json.writeEndArray();
  }

  @Override
  public void passage(Finding passage) throws IOException {
    write("passage", json -> writeFinding(passage, json));
  }

  @Override
  public void gram(Finding gram, int documents) throws IOException {
    write(
        "gram",
        json -> {
          json.writeNumberField("documents", documents);
          writeFinding(gram, json);
        });
  }

  private void writeFinding(Finding finding, JsonGenerator json) throws IOException {
    json.writeNumberField("length", finding.length());
    json.writeNumberField("count", finding.count());
    json.writeStringField("text", finding.text());
    json.writeArrayFieldStart("places");
    for (Location place : finding.withAtMost(maxPlaces).places()) {
      TextCursor cursor = place.text().cursor();
      cursor.moveTo(place.start());
      json.writeStartObject();
      place.text().writeName(json);
      json.writeNumberField("line", place.text().line(cursor));
      json.writeNumberField("column", cursor.column());
      json.writeNumberField("start", place.start());
      json.writeNumberField("end", place.end());
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public void collision(Collision collision) throws IOException {
    write("collision", json -> writeCollision(collision, json));
  }

  static void writeCollision(Collision collision, JsonGenerator json) throws IOException {
    // As a string, because many parsers round numbers of more than 53 bits.
    json.writeStringField("fingerprint", Long.toUnsignedString(collision.fingerprint()));
    json.writeNumberField("count", collision.count());
    json.writeArrayFieldStart("strings");
    for (String string : collision.strings()) {
      json.writeString(string);
    }
    json.writeEndArray();
  }

  @Override
  public void omitted(String items, long listed, long total, String option) throws IOException {
    write(
        "omitted",
        json -> {
          json.writeStringField("items", items);
          json.writeNumberField("listed", listed);
          json.writeNumberField("total", total);
        });
  }

  @Override
  public void finish() throws IOException {
    List<SkipList.Item> items = skipped.items();
    for (SkipList.Item item : items) {
      write("skipped", item::writeTo);
    }
    if (items.size() < skipped.total()) {
      omitted("skipped", items.size(), skipped.total(), "");
    }
    out.close();
  }

  private void write(String type, JsonLines.Fields fields) throws IOException {
    out.write(
        json -> {
          json.writeStringField("type", type);
          fields.writeTo(json);
        });
  }
}
