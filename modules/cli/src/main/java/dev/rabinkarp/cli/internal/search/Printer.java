package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.cli.internal.store.TextCursor;
import java.io.Closeable;
import java.io.IOException;

/** An output format of {@code search}. Closing it flushes it. */
interface Printer extends Closeable {
  /** Prints what matches in one document. With {@code everyLine}, a pattern is empty. */
  void matches(DocumentName name, TextCursor text, Occurrences occurrences, boolean everyLine)
      throws IOException;

  /** Prints a result of {@code -l}. */
  void name(DocumentName name) throws IOException;

  /** Prints a result of {@code -c}. */
  void count(StoredFile file, long count) throws IOException;
}
