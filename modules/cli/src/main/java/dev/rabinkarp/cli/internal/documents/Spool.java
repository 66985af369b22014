package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.corpus.DocumentBytes;
import dev.rabinkarp.repeats.internal.spill.ByteTape;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Scratch;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.BytesRef;

/** The entries that one thread has read, kept for any thread to read again. */
final class Spool {
  // A row: where the text starts, its length with that of the id after it, and the entry's numbers.
  private static final int ROW = 6;
  private static final long MEMORY = 1 << 20;

  private final ByteTape bytes;
  private final Tape rows;

  Spool(Scratch scratch) {
    this.bytes = new ByteTape(scratch, MEMORY);
    this.rows = new Tape(scratch, MEMORY);
  }

  long size() {
    return rows.size() / ROW;
  }

  void add(Entry entry) throws IOException {
    BytesRef text = DocumentBytes.of(entry.text());
    BytesRef id = entry.id() == null ? new BytesRef() : new BytesRef(entry.id());
    rows.add(bytes.length());
    rows.add((long) id.length << Integer.SIZE | text.length);
    rows.add(entry.record());
    rows.add(entry.line());
    rows.add(entry.start());
    rows.add(entry.end());
    bytes.write(text.bytes, text.offset, text.length);
    bytes.write(id.bytes, id.offset, id.length);
  }

  /** Ends adding, and returns a cursor for the calling thread. */
  Cursor cursor() throws IOException {
    return new Cursor(bytes.read(), rows.read());
  }

  /** Stands on one entry at a time, in any order. */
  static final class Cursor extends SourceText {
    private final IndexInput bytes;
    private final Longs rows;
    private final long[] row = new long[ROW];

    private Cursor(IndexInput bytes, Longs rows) {
      this.bytes = bytes;
      this.rows = rows;
    }

    @Override
    public boolean advanceExact(int entry) throws IOException {
      for (int i = 0; i < ROW; i++) {
        row[i] = rows.get((long) entry * ROW + i);
      }
      return true;
    }

    @Override
    public int length() {
      return (int) row[1];
    }

    @Override
    public void read(int from, int to, BytesRef view) throws IOException {
      view.bytes = ArrayUtil.growNoCopy(view.bytes, to - from);
      view.offset = 0;
      view.length = to - from;
      bytes.seek(row[0] + from);
      bytes.readBytes(view.bytes, 0, view.length);
    }

    DocumentName name(StoredFile file) throws IOException {
      int idLength = (int) (row[1] >>> Integer.SIZE);
      return new DocumentName(
          file,
          row[2],
          row[3],
          idLength == 0 ? null : read(length(), length() + idLength).utf8ToString());
    }

    String text() throws IOException {
      BytesRef text = new BytesRef();
      read(0, length(), text);
      return new String(text.bytes, 0, text.length, StandardCharsets.UTF_8);
    }

    long start() {
      return row[4];
    }

    long end() {
      return row[5];
    }
  }
}
