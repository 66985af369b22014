package dev.rabinkarp.search.internal;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.function.Function;
import org.apache.lucene.index.ExitableDirectoryReader;
import org.apache.lucene.index.QueryTimeout;
import org.apache.lucene.index.Terms;
import org.apache.lucene.search.CollectionTerminatedException;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.MatchAllDocsQuery;
import org.jspecify.annotations.Nullable;

/**
 * The ways in which one search can be stopped from outside: the searcher's time-out, a host's own
 * check, and a wrapped reader. Each ends in an exception and never in an answer of "no match",
 * which would be wrong under a negation and could be cached. Thread-safe.
 */
public final class Cancellation {
  private final IndexSearcher searcher;
  private final @Nullable QueryTimeout timeout;
  private final @Nullable Runnable check;

  private Cancellation(
      IndexSearcher searcher, @Nullable QueryTimeout timeout, @Nullable Runnable check) {
    this.searcher = searcher;
    this.timeout = timeout;
    this.check = check;
  }

  /** Follows the check that {@code hook} gives, or without one the searcher's time-out. */
  public static Cancellation of(
      IndexSearcher searcher, @Nullable Function<IndexSearcher, Runnable> hook) {
    return hook == null
        ? new Cancellation(searcher, searcher.getTimeout(), null)
        : new Cancellation(searcher, null, hook.apply(searcher));
  }

  /** Returns what applies to explaining and highlighting, which may follow a timed-out search. */
  public Cancellation withoutTimeout() {
    return new Cancellation(searcher, null, check);
  }

  /**
   * Returns false under a searcher's time-out: the query cache fills its entries where the searcher
   * does not catch one.
   */
  public boolean allowsCaching() {
    return timeout == null;
  }

  /**
   * Returns a meter for one thread.
   *
   * @param terms the field's terms in the segment at hand, through which a wrapped reader is asked
   */
  public WorkMeter meter(@Nullable Terms terms) {
    return new WorkMeter(() -> poll(terms));
  }

  /** Throws if the search is to stop. */
  private void poll(@Nullable Terms terms) throws IOException {
    if (check != null) {
      check.run();
    }
    if (terms != null) {
      // The exitable readers of Lucene and of the engines all check when they hand out an iterator.
      terms.iterator();
    }
    if (timeout != null && timeout.shouldExit()) {
      throw timeExceeded();
    }
  }

  /**
   * Only the searcher's own exception sets {@link IndexSearcher#timedOut}, and it cannot be created
   * here. So a trivial search runs into the time-out to set the flag, and the real one then ends
   * the way a collector ends it. Should the flag stay clear, the exception is one that no searcher
   * swallows.
   */
  @SuppressWarnings("deprecation") // Lucene 9 has only the constructor of MatchAllDocsQuery
  private RuntimeException timeExceeded() throws IOException {
    if (!searcher.timedOut()) {
      searcher.search(new MatchAllDocsQuery(), 1);
    }
    RuntimeException expired =
        new ExitableDirectoryReader.ExitingReaderException(
            "the searcher's time-out passed while text was being verified");
    if (!searcher.timedOut()) {
      return expired;
    }
    RuntimeException terminated = new CollectionTerminatedException();
    terminated.initCause(expired);
    return terminated;
  }
}
