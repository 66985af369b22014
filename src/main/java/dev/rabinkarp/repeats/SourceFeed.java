package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.source.SourceText;
import dev.rabinkarp.repeats.internal.corpus.DocumentBytes;
import dev.rabinkarp.repeats.internal.corpus.DocumentFeed;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;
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
    private final Sink sink;
    private final Worker worker;
    private BytesRef bytes = new BytesRef();

    Encoder(Sink sink, Worker worker) {
      this.sink = sink;
      this.worker = worker;
    }

    @Override
    public void add(CharSequence text) throws IOException {
      hand(DocumentBytes.of(text));
    }

    @Override
    public void addUtf8(BytesRef utf8) throws IOException {
      hand(DocumentBytes.mended(utf8));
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
