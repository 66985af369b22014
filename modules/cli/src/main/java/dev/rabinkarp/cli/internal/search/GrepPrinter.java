package dev.rabinkarp.cli.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import java.io.IOException;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Prints results as GNU grep does, in its default colours. */
final class GrepPrinter implements Printer {
  private static final String MATCH = "\033[01;31m\033[K";
  private static final String NAME = "\033[35m\033[K";
  private static final String NUMBER = "\033[32m\033[K";
  private static final String SEPARATOR = "\033[36m\033[K";
  private static final String PLAIN = "\033[m\033[K";
  private static final int MAX_DIGITS = 19;

  /** Which parts to print. With {@code invert}, the lines of context are those that match. */
  record Style(
      boolean names,
      boolean ids,
      boolean numbers,
      boolean onlyMatches,
      boolean colour,
      boolean invert) {
    byte[] paint(String code, String text) {
      return (colour ? code + text + PLAIN : text).getBytes(UTF_8);
    }

    /** Returns the line between two groups of lines. */
    byte[] groupSeparator() {
      return ((colour ? SEPARATOR + "--" + PLAIN : "--") + "\n").getBytes(UTF_8);
    }
  }

  private final Turns.Lane out;
  private final Style style;
  private final LineMatcher matcher;
  private final byte[] colon;
  private final byte[] dash;
  private final byte[] beforeMatch;
  private final byte[] beforeNumber;
  private final byte[] plain;

  /** The label with its separator, and room behind it for a number with its own. */
  private byte[] prefix = {};

  private int labelLength;
  private @Nullable DocumentName labelled;
  private boolean labelledAsSelected;
  private long written;

  GrepPrinter(Turns.Lane out, Style style, LineMatcher matcher) {
    this.out = out;
    this.style = style;
    this.matcher = matcher;
    colon = style.paint(SEPARATOR, ":");
    dash = style.paint(SEPARATOR, "-");
    beforeMatch = (style.colour() ? MATCH : "").getBytes(UTF_8);
    beforeNumber = (style.colour() ? NUMBER : "").getBytes(UTF_8);
    plain = (style.colour() ? PLAIN : "").getBytes(UTF_8);
  }

  @Override
  public void line(DocumentName name, long number, LineText text, boolean selected)
      throws IOException {
    int length = prepare(name, number, selected);
    boolean matching = selected != style.invert();
    if (style.onlyMatches()) {
      if (matching) {
        Printer.requireMatches(name, number, text, matcher);
        printMatches(length, text);
      }
      return;
    }
    out.write(prefix, 0, length);
    written = 0;
    if (style.colour() && matching && text.canLocate(matcher)) {
      paintMatches(text);
    }
    text.copy(written, text.length(), out);
    out.write('\n');
  }

  private void printMatches(int prefixLength, LineText text) throws IOException {
    text.forEachMatch(
        matcher,
        false,
        (start, end) -> {
          out.write(prefix, 0, prefixLength);
          match(text, start, end);
          out.write('\n');
        });
  }

  private void paintMatches(LineText text) throws IOException {
    text.forEachMatch(
        matcher,
        false,
        (start, end) -> {
          text.copy(written, start, out);
          match(text, start, end);
          written = end;
        });
  }

  private void match(LineText text, long start, long end) throws IOException {
    out.write(beforeMatch);
    text.copy(start, end, out);
    out.write(plain);
  }

  /** Fills the prefix for a line, and returns its length. */
  @SuppressWarnings("ReferenceEquality") // it only saves work
  private int prepare(DocumentName name, long number, boolean selected) {
    byte[] separator = selected ? colon : dash;
    if (name != labelled || selected != labelledAsSelected) {
      boolean shown = name.id() == null ? style.names() : style.ids();
      byte[] label = shown ? label(name) : new byte[0];
      int room = beforeNumber.length + MAX_DIGITS + plain.length + 2 * separator.length;
      prefix = Arrays.copyOf(label, label.length + room);
      labelLength = shown ? append(separator, label.length) : 0;
      labelled = name;
      labelledAsSelected = selected;
    }
    if (!style.numbers()) {
      return labelLength;
    }
    long value = name.line(number);
    int end = append(beforeNumber, labelLength) + 1;
    for (long power = 10; power <= value; power *= 10) {
      end++;
    }
    for (int at = end; value > 0; value /= 10) {
      prefix[--at] = (byte) ('0' + value % 10);
    }
    return append(separator, append(plain, end));
  }

  private int append(byte[] bytes, int at) {
    for (int i = 0; i < bytes.length; i++) {
      prefix[at + i] = bytes[i];
    }
    return at + bytes.length;
  }

  @Override
  public void name(DocumentName name) throws IOException {
    out.write(label(name));
    out.write('\n');
  }

  @Override
  public void count(StoredFile file, long count) throws IOException {
    if (style.names()) {
      out.write(style.paint(NAME, file.name()));
      out.write(colon);
    }
    out.write(Long.toString(count).getBytes(UTF_8));
    out.write('\n');
  }

  private byte[] label(DocumentName name) {
    return style.paint(NAME, name.id() == null ? name.path() : Terminal.printable(name.id()));
  }
}
