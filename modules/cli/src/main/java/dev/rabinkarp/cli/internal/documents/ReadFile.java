package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.input.FileLayout;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.store.StoredFile;
import java.io.IOException;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOSupplier;
import org.jspecify.annotations.Nullable;

/** A file that has been read, and its documents. Any thread may use it. */
public final class ReadFile {
  /** Where a document lies in the file, as {@link Entry} tells it, and a way to its text. */
  public record Extent(long start, long end, IOSupplier<String> text) {}

  final StoredFile stored;
  private final InputFile file;
  private final @Nullable FileLayout layout;
  private final Spool spool;
  private final int first;
  private final int size;

  ReadFile(
      InputFile file,
      StoredFile stored,
      @Nullable FileLayout layout,
      Spool spool,
      int first,
      int size) {
    this.file = file;
    this.stored = stored;
    this.layout = layout;
    this.spool = spool;
    this.first = first;
    this.size = size;
  }

  /** Returns the file. */
  public InputFile file() {
    return file;
  }

  /** Returns how it was read, or null if it was skipped. */
  public @Nullable FileLayout layout() {
    return layout;
  }

  /** Returns the number of its documents. */
  public int size() {
    return size;
  }

  /** Returns one thread's way to the extent of each document, which holds until it asks again. */
  public IOFunction<Integer, Extent> extents() throws IOException {
    Spool.Cursor cursor = cursor();
    return index -> new Extent(move(cursor, index).start(), cursor.end(), cursor::text);
  }

  Spool.Cursor cursor() throws IOException {
    return spool.cursor();
  }

  Spool.Cursor move(Spool.Cursor cursor, int index) throws IOException {
    cursor.advanceExact(first + index);
    return cursor;
  }
}
