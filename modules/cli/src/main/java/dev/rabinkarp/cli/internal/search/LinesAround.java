package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.decode.Bytes;
import dev.rabinkarp.cli.internal.store.DocumentName;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Prints a file's selected lines, and the lines of context around them, across its documents. */
final class LinesAround {
  private record Held(DocumentName name, long number, LineText text) {}

  private final Selection selection;
  private final Printer printer;
  private final Turns.Lane out;
  private final LineText.InArray view = new LineText.InArray();

  /** The last lines that were not printed, as many as may precede a selected one. */
  private final Deque<Held> held = new ArrayDeque<>();

  private @Nullable DocumentName name;
  private long nextNumber;
  private int owed;

  /** Whether a line has been left out since the last one that was printed. */
  private boolean apart;

  LinesAround(Selection selection, Printer printer, Turns.Lane out) {
    this.selection = selection;
    this.printer = printer;
    this.out = out;
  }

  /** Starts over for another file. */
  void reset() throws IOException {
    keep(0);
    owed = 0;
    apart = true;
  }

  void beginDocument(DocumentName document) {
    name = document;
    nextNumber = 1;
    printer.beginDocument();
  }

  /** Returns whether the lines that come next are printed even if they are not selected. */
  boolean owesContext() {
    return owed > 0;
  }

  /** Takes the next block, of whose selected lines only the first {@code taken} count. */
  void print(LineBlock block, int taken) throws IOException {
    if (block.spilled != null) {
      print(block.spilled, taken > 0);
      return;
    }
    int at = 0;
    for (int i = 0; i < taken; i++) {
      long number = nextNumber + block.linesBefore(i);
      pass(block.bytes, at, block.start(i), number);
      selected(number, view.set(block.bytes, block.start(i), block.end(i)));
      at = block.end(i) + 1;
    }
    nextNumber += block.lines;
    pass(block.bytes, at, block.length, nextNumber);
  }

  private void print(SpilledLine line, boolean isSelected) throws IOException {
    long number = nextNumber++;
    if (isSelected) {
      selected(number, line);
    } else if (owed > 0) {
      owed--;
      printer.line(name(), number, line, false);
    } else {
      printer.pass(line);
      held.add(new Held(name(), number, line));
      keep(selection.before());
      return;
    }
    line.close();
  }

  private void selected(long number, LineText line) throws IOException {
    if (selection.context()) {
      if (apart) {
        out.startGroup();
      }
      for (Held earlier : held) {
        printer.line(earlier.name(), earlier.number(), earlier.text(), false);
      }
      keep(0);
      apart = false;
      owed = selection.after();
    }
    printer.line(name(), number, line, true);
  }

  /** Takes lines that are not selected. The one behind them has the number {@code following}. */
  private void pass(byte[] bytes, int from, int to, long following) throws IOException {
    if (!selection.context()) {
      printer.pass(view.set(bytes, from, to));
      return;
    }
    int at = from;
    long number = owed > 0 ? following - Bytes.countNewlines(bytes, from, to) : 0;
    for (; owed > 0 && at < to; owed--) {
      int end = Bytes.indexOf(bytes, at, to, '\n');
      printer.line(name(), number++, view.set(bytes, at, end), false);
      at = end + 1;
    }
    int start = to;
    for (number = following; following - number < selection.before() && start > at; number--) {
      start = Bytes.lineStart(bytes, at, start - 1);
    }
    apart |= start > at;
    while (start < to) {
      int end = Bytes.indexOf(bytes, start, to, '\n');
      byte[] copy = Arrays.copyOfRange(bytes, start, end);
      held.add(new Held(name(), number++, new LineText.InArray().set(copy, 0, copy.length)));
      start = end + 1;
    }
    keep(selection.before());
  }

  /** Lets go of all but the last {@code count} lines. */
  private void keep(int count) throws IOException {
    while (held.size() > count) {
      apart = true;
      if (held.remove().text() instanceof SpilledLine line) {
        line.close();
      }
    }
  }

  private DocumentName name() {
    return Objects.requireNonNull(name);
  }
}
