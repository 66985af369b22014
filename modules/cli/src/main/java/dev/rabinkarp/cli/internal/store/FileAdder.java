package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.DocumentReader.Outcome;
import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.Layout;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Reads files and hands their documents to the pool in batches. */
final class FileAdder {
  /** What a document weighs without its text, in characters. */
  private static final int OVERHEAD = 64;

  private final DocumentReader reader;
  private final IndexingPool pool;
  private final FingerprintScheme scheme;
  private List<Supplier<Document>> batch = new ArrayList<>();
  private long weight;
  private long firstRecord;

  FileAdder(DocumentReader reader, IndexingPool pool, FingerprintScheme scheme) {
    this.reader = reader;
    this.pool = pool;
    this.scheme = scheme;
  }

  /** Adds a file, unless it is skipped, and returns whether it did. */
  boolean add(InputFile file, String key, long stamp) throws IOException {
    Adding adding = new Adding(file, key);
    firstRecord = 0;
    Outcome outcome = reader.read(file, adding);
    if (outcome == Outcome.SKIPPED) {
      return false;
    }
    // A file with errors is read again next time, so that they are reported again.
    adding.finish(outcome == Outcome.READ ? stamp : Stamps.UNKNOWN);
    return true;
  }

  private final class Adding implements Entry.Sink {
    private final InputFile file;
    private final BytesRef key;
    private BytesRef name = new BytesRef();
    private @Nullable String whole;

    Adding(InputFile file, String key) {
      this.file = file;
      this.key = new BytesRef(key);
    }

    @Override
    public void begin(Layout layout) {
      name = new StoredFile(key.utf8ToString(), file.name(), layout.format()).encode();
    }

    @Override
    public void accept(Entry entry) {
      if (entry.record() == 0) {
        whole = entry.text();
      } else {
        addRecord(key, name, entry);
      }
    }

    void finish(long stamp) {
      Supplier<Document> document = () -> Schema.file(key, name, stamp);
      if (whole == null) {
        queue(document, 0);
      } else {
        add(document, whole);
      }
    }
  }

  /** Hands over the batch that is being filled. */
  void flush() {
    pool.add(batch, weight);
    batch = new ArrayList<>();
    weight = 0;
    firstRecord = 0;
  }

  private void addRecord(BytesRef key, BytesRef name, Entry entry) {
    if (firstRecord == 0) {
      firstRecord = entry.record();
    }
    long first = firstRecord;
    weight += entry.id() == null ? 0 : entry.id().length();
    add(() -> Schema.record(key, name, entry, first), entry.text());
  }

  private void add(Supplier<Document> document, String text) {
    queue(() -> Schema.withText(document.get(), text, scheme), text.length());
  }

  private void queue(Supplier<Document> document, int characters) {
    batch.add(document);
    weight += OVERHEAD + characters;
    if (weight >= IndexingPool.BATCH_WEIGHT) {
      flush();
    }
  }
}
