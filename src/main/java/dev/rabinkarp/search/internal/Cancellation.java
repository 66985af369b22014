package dev.rabinkarp.search.internal;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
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
 *
 * <p>A searcher catches its time-out only while it collects. Elsewhere, as when it scores the top
 * hits of a sorted search or rewrites the filter of a vector query, the work runs to its end.
 */
public final class Cancellation {
  /** The class through which a searcher with a time-out collects. It is not public. */
  private static final String TIMED_LOOP =
      IndexSearcher.class.getPackageName() + ".TimeLimitingBulkScorer";

  /** What the search has built or borrowed, and may need again for the next segment. */
  private final Set<Object> kept =
      Collections.synchronizedSet(Collections.newSetFromMap(new IdentityHashMap<>(2)));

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
   * does not catch one, so nothing could stop that.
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
    return new WorkMeter(() -> poll(terms), kept::add);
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
    if (timeout != null && timeout.shouldExit() && isCollecting()) {
      throw timeExceeded();
    }
  }

  /** A clause of a compound query is not told who drives its scorer, so only the stack knows. */
  private static boolean isCollecting() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(TIMED_LOOP)));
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
