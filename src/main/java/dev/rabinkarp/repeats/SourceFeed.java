package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.index.internal.source.TextEncoder;
import dev.rabinkarp.repeats.internal.corpus.DocumentFeed;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.lucene.util.BytesRef;

/** The documents of a {@link DocumentSource}. */
record SourceFeed(DocumentSource source) implements DocumentFeed {
  @Override
  public int units() {
    return source.parts();
  }

  @Override
  public void read(int from, int to, Sink sink, Worker worker) throws IOException {
    Encoder encoder = new Encoder(sink, worker);
    for (int part = from; part < to; part++) {
      source.read(part, encoder);
      worker.worked(1 << 12);
    }
  }

  /** Presents each document as an index would. */
  private static final class Encoder extends SourceText implements DocumentSource.Sink {
    /** Longer texts are not worth a second copy in the heap. */
    private static final int MAX_COPIED = 1 << 20;

    private final Sink sink;
    private final Worker worker;
    private BytesRef bytes = new BytesRef();

    Encoder(Sink sink, Worker worker) {
      this.sink = sink;
      this.worker = worker;
    }

    @Override
    public void add(CharSequence text) throws IOException {
      if (text instanceof String string && string.length() <= MAX_COPIED) {
        // The JDK is many times quicker on ASCII, but makes a '?' of an unpaired surrogate.
        byte[] utf8 = string.getBytes(StandardCharsets.UTF_8);
        if (utf8.length == string.length()
            && string.equals(new String(utf8, StandardCharsets.ISO_8859_1))) {
          hand(new BytesRef(utf8));
          return;
        }
      }
      hand(TextEncoder.encode(List.of(text)));
    }

    @Override
    public void addUtf8(BytesRef utf8) throws IOException {
      TextEncoder.checkLength(utf8.length);
      int signs = 0;
      for (int i = utf8.offset; i < utf8.offset + utf8.length; i++) {
        signs |= utf8.bytes[i];
      }
      if (signs >= 0) {
        hand(utf8);
      } else {
        hand(
            TextEncoder.encode(
                List.of(new String(utf8.bytes, utf8.offset, utf8.length, StandardCharsets.UTF_8))));
      }
    }

    private void hand(BytesRef utf8) throws IOException {
      bytes = utf8;
      sink.add(NEXT_ID, this);
      worker.worked(Long.SIZE);
    }

    @Override
    public boolean advanceExact(int doc) {
      return true;
    }

    @Override
    public int length() {
      return bytes.length;
    }

    @Override
    public void read(int from, int to, BytesRef view) {
      view.bytes = bytes.bytes;
      view.offset = bytes.offset + from;
      view.length = to - from;
    }
  }
}
