package dev.rabinkarp.cli.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.cli.internal.store.TextCursor;
import java.io.IOException;
import java.io.OutputStream;

/** Prints results as GNU grep does, in its default colours. */
final class GrepPrinter implements Printer {
  private static final String MATCH = "\033[01;31m\033[K";
  private static final String NAME = "\033[35m\033[K";
  private static final String NUMBER = "\033[32m\033[K";
  private static final String SEPARATOR = "\033[36m\033[K";
  private static final String PLAIN = "\033[m\033[K";

  /** Which parts to print. */
  record Style(boolean names, boolean ids, boolean numbers, boolean onlyMatches, boolean colour) {}

  private final OutputStream out;
  private final Style style;
  private final byte[] separator;
  private final byte[] beforeMatch;
  private final byte[] afterMatch;

  GrepPrinter(OutputStream out, Style style) {
    this.out = out;
    this.style = style;
    this.separator = paint(SEPARATOR, ":");
    this.beforeMatch = (style.colour() ? MATCH : "").getBytes(UTF_8);
    this.afterMatch = (style.colour() ? PLAIN : "").getBytes(UTF_8);
  }

  @Override
  public void matches(
      DocumentName name, TextCursor text, Occurrences occurrences, boolean everyLine)
      throws IOException {
    boolean labelled = name.id() == null ? style.names() : style.ids();
    byte[] label = labelled ? label(name) : new byte[0];
    MatchingLines lines = new MatchingLines(text, occurrences, everyLine);
    while (lines.next()) {
      long number = name.line(lines.number());
      if (style.onlyMatches()) {
        while (lines.nextMatch()) {
          prefix(label, number);
          match(text, lines);
          out.write('\n');
        }
      } else {
        prefix(label, number);
        line(text, lines);
      }
    }
  }

  @Override
  public void name(DocumentName name) throws IOException {
    out.write(label(name));
    out.write('\n');
  }

  @Override
  public void count(StoredFile file, long count) throws IOException {
    if (style.names()) {
      out.write(paint(NAME, file.name()));
      out.write(separator);
    }
    out.write(Long.toString(count).getBytes(UTF_8));
    out.write('\n');
  }

  @Override
  public void close() throws IOException {
    out.flush();
  }

  private void prefix(byte[] label, long number) throws IOException {
    if (label.length > 0) {
      out.write(label);
      out.write(separator);
    }
    if (style.numbers()) {
      out.write(paint(NUMBER, Long.toString(number)));
      out.write(separator);
    }
  }

  private void line(TextCursor text, MatchingLines lines) throws IOException {
    int written = lines.start();
    while (style.colour() && lines.nextMatch()) {
      text.copy(written, lines.matchStart(), out);
      match(text, lines);
      written = lines.matchEnd();
    }
    text.copy(written, lines.end(), out);
    out.write('\n');
  }

  private void match(TextCursor text, MatchingLines lines) throws IOException {
    out.write(beforeMatch);
    text.copy(lines.matchStart(), lines.matchEnd(), out);
    out.write(afterMatch);
  }

  private byte[] label(DocumentName name) {
    return paint(NAME, name.id() == null ? name.path() : Terminal.printable(name.id()));
  }

  private byte[] paint(String colour, String text) {
    return (style.colour() ? colour + text + PLAIN : text).getBytes(UTF_8);
  }
}
