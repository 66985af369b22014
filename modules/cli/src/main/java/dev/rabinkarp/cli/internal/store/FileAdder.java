package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.DocumentReader.Outcome;
import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.cli.internal.input.FileLayout;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.search.FieldExistsQuery;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/** Hands the documents of files to the pool in batches. */
final class FileAdder {
  /** What a document weighs without its text, in characters. */
  private static final int OVERHEAD = 64;

  private final IndexingPool pool;
  private final FingerprintScheme scheme;
  private List<Supplier<Document>> batch = new ArrayList<>();
  private long weight;
  private long firstRecord;

  FileAdder(IndexingPool pool, FingerprintScheme scheme) {
    this.pool = pool;
    this.scheme = scheme;
  }

  /** Reads a file and adds it, unless it is skipped, and returns whether it did. */
  boolean add(DocumentReader reader, InputFile file, String key, Stamps.Stamp stamp)
      throws IOException {
    Adding adding = new Adding(new StoredFile(key, file.name(), Format.FILES, stamp.changed()));
    Outcome outcome = reader.read(file, adding);
    if (outcome == Outcome.SKIPPED) {
      return false;
    }
    // A file with errors is read again next time, so that they are reported again.
    adding.finish(outcome == Outcome.READ ? stamp.hash() : Stamps.UNKNOWN);
    return true;
  }

  /** Adds files as another index has them. The next update that comes to one reads it again. */
  void copy(OpenIndex source, Predicate<StoredFile> wanted) throws IOException {
    Hits all = new Hits(source, new FieldExistsQuery(Schema.TEXT));
    boolean more = all.next();
    for (StoredFile file : source.files()) {
      Adding adding = wanted.test(file) ? new Adding(file) : null;
      for (; more && all.file().compareTo(file) == 0; more = all.next()) {
        if (adding != null) {
          DocumentName name = source.name(all.doc());
          String text = source.text(all.doc());
          adding.accept(new Entry(text, name.record(), name.firstLine(), name.id(), -1, -1));
        }
      }
      if (adding != null) {
        adding.finish(Stamps.UNKNOWN);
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

  private void queue(Supplier<Document> document, long characters) {
    batch.add(document);
    weight += OVERHEAD + characters;
    if (weight >= IndexingPool.BATCH_WEIGHT) {
      flush();
    }
  }

  private final class Adding implements Entry.Sink {
    private final StoredFile file;
    private final BytesRef key;
    private BytesRef name;
    private @Nullable String whole;

    Adding(StoredFile file) {
      this.file = file;
      key = new BytesRef(file.key());
      name = file.encode();
      firstRecord = 0;
    }

    @Override
    public void begin(FileLayout layout) {
      name = new StoredFile(file.key(), file.name(), layout.format(), file.changed()).encode();
    }

    @Override
    public void accept(Entry entry) {
      if (entry.record() == 0) {
        whole = entry.text();
        return;
      }
      firstRecord = firstRecord == 0 ? entry.record() : firstRecord;
      long first = firstRecord;
      queue(
          () -> Schema.withText(Schema.record(key, name, entry, first), entry.text(), scheme),
          entry.text().length() + (entry.id() == null ? 0L : entry.id().length()));
    }

    void finish(long stamp) {
      String text = whole;
      if (text == null) {
        queue(() -> Schema.file(key, name, stamp), 0);
      } else {
        queue(() -> Schema.withText(Schema.file(key, name, stamp), text, scheme), text.length());
      }
    }
  }
}
