package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.JsonLines;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.cli.internal.store.TextCursor;
import java.io.IOException;
import java.io.OutputStream;

/** Prints results as JSON Lines, with an object for every occurrence, overlapping ones too. */
final class JsonPrinter implements Printer {
  private final JsonLines out;

  JsonPrinter(OutputStream out) throws IOException {
    this.out = new JsonLines(out);
  }

  @Override
  public void matches(
      DocumentName name, TextCursor text, Occurrences occurrences, boolean everyLine)
      throws IOException {
    if (everyLine) {
      // The empty pattern is reported once for each document, at its start.
      occurrence(name, text, 0, 0);
    }
    while (occurrences.next()) {
      occurrence(name, text, occurrences.start(), occurrences.end());
    }
  }

  @Override
  public void name(DocumentName name) throws IOException {
    out.write(name::writeTo);
  }

  @Override
  public void count(StoredFile file, long count) throws IOException {
    out.write(
        json -> {
          json.writeStringField("path", file.name());
          json.writeNumberField("count", count);
        });
  }

  @Override
  public void close() throws IOException {
    out.close();
  }

  private void occurrence(DocumentName name, TextCursor text, int start, int end)
      throws IOException {
    String match = text.substring(start, end);
    out.write(
        json -> {
          name.writeTo(json);
          json.writeNumberField("line", name.line(text.line()));
          json.writeNumberField("column", text.column());
          json.writeNumberField("start", start);
          json.writeNumberField("end", end);
          json.writeStringField("match", match);
        });
  }
}
