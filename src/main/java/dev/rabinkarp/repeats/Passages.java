package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.split.PassageSearch;
import dev.rabinkarp.repeats.internal.split.PassageStore;
import java.io.Closeable;
import java.io.IOException;
import org.apache.lucene.store.AlreadyClosedException;
import org.jspecify.annotations.Nullable;

/**
 * A cursor over passages, longest first, and then by first place. It holds temporary files until it
 * is closed, but does not need the index reader to stay open.
 */
public final class Passages implements Closeable {
  private final Job job;
  private final long count;
  private final int maxPlaces;
  private PassageStore.@Nullable Reader reader;

  private Passages(Job job, CorpusCopy corpus, PassageStore store, int maxPlaces)
      throws IOException {
    this.job = job;
    this.count = store.size();
    this.maxPlaces = maxPlaces;
    this.reader = store.read(corpus);
  }

  /** On success the result owns the job. */
  static Passages find(Job job, Settings settings, int k) throws IOException {
    CorpusCopy corpus = settings.load(job, 0.1);
    PassageStore store = PassageSearch.collect(job, corpus, settings.scope, k, 0.95);
    Passages passages = new Passages(job, corpus, store, settings.maxPlaces);
    job.finish();
    return passages;
  }

  static @Nullable Passage findLongest(Job job, Settings settings) throws IOException {
    CorpusCopy corpus = settings.load(job, 0.1);
    PassageStore store = PassageSearch.collectLongest(job, corpus, settings.scope);
    Passage longest = store.size() == 0 ? null : next(store.read(corpus), settings.maxPlaces);
    job.finish();
    return longest;
  }

  private static @Nullable Passage next(PassageStore.Reader reader, int maxPlaces)
      throws IOException {
    PassageStore.Found<Place> found = reader.next(maxPlaces, Place::new);
    return found == null
        ? null
        : new Passage(found.text(), found.length(), found.count(), found.places());
  }

  /** {@return the number of passages, read or not} */
  public long count() {
    return count;
  }

  /**
   * Returns the next passage, or null after the last.
   *
   * @return the passage, or null
   * @throws IOException if a temporary file cannot be read
   * @throws AlreadyClosedException if the cursor is closed
   */
  @SuppressWarnings("exports") // Callers do not need the annotation on their module path.
  public synchronized @Nullable Passage next() throws IOException {
    if (reader == null) {
      throw new AlreadyClosedException("these passages are closed");
    }
    job.adopt();
    job.poll();
    return next(reader, maxPlaces);
  }

  /**
   * Removes the temporary files.
   *
   * @throws IOException if one cannot be removed
   */
  @Override
  public synchronized void close() throws IOException {
    reader = null;
    job.close();
  }
}
