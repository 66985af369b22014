package dev.rabinkarp.search.internal;

import java.io.IOException;
import org.apache.lucene.index.Terms;
import org.jspecify.annotations.Nullable;

/**
 * Counts one thread's work, and asks at intervals whether the search is to stop. A unit of work is
 * about a nanosecond, or a byte of text. Spend only while a scorer is being iterated: a searcher
 * catches no time-out while it creates one.
 */
public final class WorkMeter {
  private static final int INTERVAL = 1 << 16;

  private final Cancellation cancellation;
  private final @Nullable Terms terms;
  private long untilPoll = INTERVAL;
  private long bytesRead;

  WorkMeter(Cancellation cancellation, @Nullable Terms terms) {
    this.cancellation = cancellation;
    this.terms = terms;
  }

  /** Accounts for text that was read, and throws if the search is to stop. */
  public void read(int bytes) throws IOException {
    bytesRead += bytes;
    spend(bytes);
  }

  /** Accounts for other work, and throws if the search is to stop. */
  public void spend(long work) throws IOException {
    untilPoll -= work;
    if (untilPoll < 0) {
      cancellation.poll(terms);
      untilPoll = INTERVAL;
    }
  }

  /** Returns the bytes read so far. */
  public long bytesRead() {
    return bytesRead;
  }
}
