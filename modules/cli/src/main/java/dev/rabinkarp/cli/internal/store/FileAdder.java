package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.DocumentReader.Outcome;
import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.index.FingerprintScheme;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.util.BytesRef;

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
  boolean add(InputFile file, StoredFile stored, long stamp) {
    BytesRef key = new BytesRef(stored.key());
    BytesRef name = stored.encode();
    if (stored.format() == Format.FILES) {
      Entry.Sink whole = entry -> add(() -> Schema.file(key, name, stamp), entry.text());
      return reader.read(file, whole) != Outcome.SKIPPED;
    }
    firstRecord = 0;
    Outcome outcome = reader.read(file, entry -> addRecord(key, name, entry));
    if (outcome != Outcome.SKIPPED) {
      // A file with errors is read again next time, so that they are reported again.
      long kept = outcome == Outcome.READ ? stamp : Stamps.UNKNOWN;
      queue(() -> Schema.file(key, name, kept), 0);
    }
    return outcome != Outcome.SKIPPED;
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
