package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import java.io.IOException;

/** An output format of {@code search}. It belongs to one thread. */
interface Printer {
  /** Learns that lines of another document follow. */
  default void beginDocument() {}

  /** Prints a line that is selected, or else is context. It has a number in its document. */
  void line(DocumentName name, long number, LineText text, boolean selected) throws IOException;

  /** Learns of text that is not printed: whole lines with their LFs, or a spilled one without. */
  default void pass(LineText text) throws IOException {}

  /** Prints a result of {@code -l} or {@code -L}. */
  void name(DocumentName name) throws IOException;

  /** Prints a result of {@code -c}. */
  void count(StoredFile file, long count) throws IOException;

  /** Hands all that it has printed to its stream. */
  default void flush() throws IOException {}

  /** Refuses to print only the matches of a line in which they cannot be located. */
  static void requireMatches(DocumentName name, long number, LineText text, LineMatcher matcher) {
    if (!text.canLocate(matcher)) {
      throw new CliException(
          name.path()
              + ":"
              + name.line(number)
              + ": a match of any length cannot be located in a line of "
              + text.length()
              + " bytes; bound the pattern, as with {0,100} for *, or raise -Xmx in JAVA_OPTS");
    }
  }
}
