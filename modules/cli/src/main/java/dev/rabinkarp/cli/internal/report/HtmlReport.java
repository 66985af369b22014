package dev.rabinkarp.cli.internal.report;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.rabinkarp.cli.internal.JsonLines;
import dev.rabinkarp.cli.internal.SkipList;
import dev.rabinkarp.cli.internal.store.TextCursor;
import dev.rabinkarp.text.CollisionReport.Collision;
import dev.rabinkarp.text.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A report as one web page. The results go into the page as JSON Lines, and its script draws as
 * many of them as the reader asks for, always as text and never as markup.
 */
final class HtmlReport implements Reporter {
  private static final int STRIP_CELLS = 200;

  // In UTF-16 units.
  private static final int CONTEXT = 80;
  private static final int HEAD = 600;
  private static final int TAIL = 200;
  private static final int SIDE = 500_000;
  private static final int ATTACHED_SIDE = 100_000;

  private final HtmlPage page;
  private final SkipList skipped;
  private final int maxPlaces;
  private final ByteArrayOutputStream data = new ByteArrayOutputStream();
  private final JsonLines out;
  private final Map<NamedText, Integer> numbers = new TreeMap<>(NamedText.ORDER);

  HtmlReport(HtmlPage page, SkipList skipped, int maxPlaces) throws IOException {
    this.skipped = skipped;
    this.page = page;
    this.maxPlaces = maxPlaces;
    this.out = new JsonLines(data);
  }

  @Override
  public void summary(String title, List<Fact> facts, @Nullable Finding longest)
      throws IOException {
    out.write(json -> json.writeStringField("title", title));
    for (Fact fact : facts) {
      out.write(
          json -> {
            json.writeStringField("fact", fact.label());
            json.writeStringField("value", fact.display());
          });
    }
    if (longest != null) {
      finding("longest", longest, Fact.count(longest.count(), "place"));
    }
  }

  @Override
  public void document(Covered document, @Nullable List<Origin> sources) throws IOException {
    out.write(
        json -> {
          writeRow(document, json);
          json.writeArrayFieldStart("sources");
          for (Origin source : sources == null ? List.<Origin>of() : sources) {
            json.writeString(
                Fact.percent(source.covered(), document.characters())
                    + " in "
                    + source.text().label());
          }
          json.writeEndArray();
        });
  }

  @Override
  public void pair(Covered first, Covered second) throws IOException {
    out.write(
        json -> {
          json.writeNumberField("pair", Math.min(first.covered(), second.covered()));
          json.writeArrayFieldStart("rows");
          for (Covered side : List.of(first, second)) {
            json.writeStartObject();
            writeRow(side, json);
            json.writeEndObject();
          }
          json.writeEndArray();
        });
  }

  @Override
  public void cut(Finding cut) throws IOException {
    finding(
        "cut",
        cut,
        Fact.count(cut.count(), "cut")
            + ", "
            + Fact.count(cut.length() * cut.count(), "character")
            + " in all");
  }

  private void writeRow(Covered document, JsonGenerator json) throws IOException {
    TextCursor cursor = document.text().cursor();
    cursor.moveTo(Integer.MAX_VALUE);
    String strip = strip(document.ranges(), cursor.offset());
    json.writeNumberField("document", number(document.text()));
    json.writeStringField("label", document.text().label());
    json.writeNumberField("characters", document.characters());
    json.writeNumberField("covered", document.covered());
    json.writeStringField("share", Fact.percent(document.covered(), document.characters()));
    json.writeStringField("strip", strip);
  }

  /** Returns a digit for each cell of a text: 0 if none of it is covered, and 9 if all is. */
  static String strip(List<Span> ranges, int length) {
    // Scaled by the number of cells, so that a cell is `length` wide.
    long[] covered = new long[STRIP_CELLS];
    for (Span range : ranges) {
      long end = (long) range.end() * STRIP_CELLS;
      for (long at = (long) range.start() * STRIP_CELLS; at < end; ) {
        int cell = (int) (at / length);
        long next = Math.min(end, (cell + 1L) * length);
        covered[cell] += next - at;
        at = next;
      }
    }
    StringBuilder digits = new StringBuilder();
    for (long amount : covered) {
      digits.append(amount == 0 ? 0 : 1 + 8 * amount / length);
    }
    return digits.toString();
  }

  @Override
  public void passage(Finding passage) throws IOException {
    finding("passage", passage, Fact.count(passage.count(), "place"));
  }

  @Override
  public void gram(Finding gram, int documents) throws IOException {
    finding(
        "gram",
        gram,
        Fact.count(gram.count(), "place") + " in " + Fact.count(documents, "document"));
  }

  private void finding(String kind, Finding finding, String note) throws IOException {
    Location first = finding.places().get(0);
    TextCursor cursor = first.text().cursor();
    boolean whole = first.end() - first.start() <= 2 * (HEAD + TAIL);
    String head = cursor.substring(first.start(), whole ? first.end() : first.start() + HEAD);
    String tail = whole ? "" : cursor.substring(first.end() - TAIL, first.end());
    int gap = whole ? 0 : characters(finding.text()) - characters(head) - characters(tail);
    out.write(
        json -> {
          json.writeNumberField(kind, finding.length());
          json.writeStringField("note", note);
          json.writeNumberField("count", finding.count());
          json.writeStringField("head", head);
          json.writeNumberField("gap", gap);
          json.writeStringField("tail", tail);
          json.writeArrayFieldStart("places");
          for (Location place : finding.withAtMost(maxPlaces).places()) {
            writePlace(place, json);
          }
          json.writeEndArray();
        });
  }

  private static int characters(String text) {
    return text.codePointCount(0, text.length());
  }

  private void writePlace(Location place, JsonGenerator json) throws IOException {
    TextCursor cursor = place.text().cursor();
    json.writeStartArray();
    json.writeNumber(number(place.text()));
    json.writeNumber(place.start());
    json.writeNumber(place.end());
    json.writeString(place.text().locate(place.start()));
    json.writeString(cursor.substring(Math.max(0, place.start() - CONTEXT), place.start()));
    json.writeString(cursor.substring(place.end(), place.end() + CONTEXT));
    json.writeEndArray();
  }

  private int number(NamedText text) {
    return numbers.computeIfAbsent(text, unseen -> numbers.size());
  }

  @Override
  public void sideBySide(Covered first, Covered second) throws IOException {
    for (Covered side : List.of(first, second)) {
      out.write(json -> writeSide(side, SIDE, json));
    }
  }

  @Override
  public void attach(Sides sides) throws IOException {
    out.write(
        json -> {
          json.writeArrayFieldStart("attached");
          for (Covered side : List.of(sides.first(), sides.second())) {
            json.writeStartObject();
            writeSide(side, ATTACHED_SIDE, json);
            json.writeEndObject();
          }
          json.writeEndArray();
          json.writeArrayFieldStart("links");
          for (Finding passage : sides.passages()) {
            json.writeStartArray();
            for (Location place : passage.withAtMost(maxPlaces).places()) {
              json.writeArray(new int[] {number(place.text()), place.start(), place.end()}, 0, 3);
            }
            json.writeEndArray();
          }
          json.writeEndArray();
        });
  }

  private void writeSide(Covered side, int length, JsonGenerator json) throws IOException {
    String shown = side.text().cursor().substring(0, length);
    json.writeNumberField("side", number(side.text()));
    json.writeStringField("label", side.text().label());
    json.writeStringField("text", shown);
    json.writeNumberField("gap", side.characters() - characters(shown));
    JsonReport.writeRanges(
        side.ranges().stream().takeWhile(range -> range.start() < length).toList(), json);
  }

  @Override
  public void collision(Collision collision) throws IOException {
    out.write(json -> JsonReport.writeCollision(collision, json));
  }

  @Override
  public void omitted(String items, long listed, long total, String option) throws IOException {
    String note =
        "This page has "
            + Fact.number(listed)
            + " of "
            + Fact.number(total)
            + " "
            + items
            + ". Raise "
            + option
            + " for more.";
    out.write(json -> json.writeStringField("omitted", note));
  }

  @Override
  public void finish() throws IOException {
    if (skipped.total() > 0) {
      out.write(
          json -> {
            json.writeNumberField("skipped", skipped.total());
            json.writeArrayFieldStart("named");
            for (SkipList.Item item : skipped.items()) {
              json.writeString(item.message());
            }
            json.writeEndArray();
          });
    }
    out.close();
    page.write(data.toByteArray());
  }
}
