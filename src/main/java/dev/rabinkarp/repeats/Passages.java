package dev.rabinkarp.repeats;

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
  private PassageStore.@Nullable Reader reader;

  Passages(Job job, long count, PassageStore.Reader reader) {
    this.job = job;
    this.count = count;
    this.reader = reader;
  }

  /** Returns the number of passages, read or not. */
  public long count() {
    return count;
  }

  /** Returns the next passage, or null after the last. */
  @SuppressWarnings("exports") // Callers do not need the annotation on their module path.
  public synchronized @Nullable Passage next() throws IOException {
    if (reader == null) {
      throw new AlreadyClosedException("these passages are closed");
    }
    job.adopt();
    job.poll();
    return reader.next();
  }

  /** Removes the temporary files. */
  @Override
  public synchronized void close() throws IOException {
    reader = null;
    job.close();
  }
}
