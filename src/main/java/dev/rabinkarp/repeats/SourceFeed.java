package dev.rabinkarp.repeats;

import dev.rabinkarp.index.internal.source.ArrayText;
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
  private static final class Encoder implements DocumentSource.Sink {
    private final Sink sink;
    private final Worker worker;
    private final ArrayText current = new ArrayText();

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
      current.set(utf8.bytes, utf8.offset, utf8.length);
      sink.add(NEXT_ID, current);
      worker.worked(Long.SIZE);
    }
  }
}
