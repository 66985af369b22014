package dev.rabinkarp.cli.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.JsonLines;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.text.internal.Utf8;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;

/** Prints results as JSON Lines, with an object for every occurrence, overlapping ones too. */
final class JsonPrinter implements Printer {
  /** Counts the characters that are written to it. */
  private static final class Odometer extends OutputStream {
    long chars;
    long codePoints;

    @Override
    public void write(int b) {
      if (!Utf8.isContinuation((byte) b)) {
        codePoints++;
        chars += (b & 0xF8) == 0xF0 ? 2 : 1;
      }
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
      for (int i = offset; i < offset + length; i++) {
        write(bytes[i]);
      }
    }
  }

  private final JsonLines out;
  private final Selection selection;
  private final LineMatcher matcher;
  private final Odometer passed = new Odometer();

  /** How much of the line has been counted, and whether it has had an object. */
  private long counted;

  private boolean reported;

  JsonPrinter(OutputStream out, Selection selection, LineMatcher matcher) throws IOException {
    this.out = new JsonLines(out);
    this.selection = selection;
    this.matcher = matcher;
  }

  @Override
  public void beginDocument() {
    passed.chars = 0;
  }

  @Override
  public void line(DocumentName name, long number, LineText text, boolean selected)
      throws IOException {
    passed.codePoints = 0;
    counted = 0;
    reported = false;
    if (selection.invert()) {
      occurrence(name, number, text, 0, text.length());
    } else {
      Printer.requireMatches(name, number, text, matcher);
      boolean everyLine = selection.patterns().matchEveryLine();
      if (everyLine && number == 1) {
        // The empty pattern is reported once for each document, at its start.
        occurrence(name, number, text, 0, 0);
      }
      text.forEachMatch(
          matcher,
          !selection.patterns().areExtended(),
          (start, end) -> occurrence(name, number, text, start, end));
      if (!reported && !everyLine) {
        occurrence(name, number, text, 0, 0);
      }
    }
    text.copy(counted, text.length(), passed);
    passed.write('\n');
  }

  @Override
  public void pass(LineText text) throws IOException {
    text.copy(0, text.length(), passed);
    if (text instanceof SpilledLine) {
      passed.write('\n');
    }
  }

  private void occurrence(DocumentName name, long number, LineText text, long start, long end)
      throws IOException {
    text.copy(counted, start, passed);
    counted = start;
    reported = true;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    text.copy(start, end, bytes);
    String match = bytes.toString(UTF_8);
    out.write(
        json -> {
          name.writeTo(json);
          json.writeNumberField("line", name.line(number));
          json.writeNumberField("column", passed.codePoints + 1);
          json.writeNumberField("start", passed.chars);
          json.writeNumberField("end", passed.chars + match.length());
          json.writeStringField("match", match);
        });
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
  public void flush() throws IOException {
    out.flush();
  }
}
