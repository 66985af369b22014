package dev.rabinkarp.search;

import java.util.concurrent.atomic.LongAdder;

/**
 * Counts the work of the queries that were given it by {@link RabinKarpQuery#withStatistics}.
 * Thread-safe.
 */
public final class SearchStatistics {
  private final LongAdder candidates = new LongAdder();
  private final LongAdder bytesVerified = new LongAdder();
  private final LongAdder matches = new LongAdder();

  /** Creates statistics that are all zero. */
  public SearchStatistics() {}

  void recordBytes(long bytes) {
    bytesVerified.add(bytes);
  }

  void record(boolean matched, long bytes) {
    candidates.increment();
    bytesVerified.add(bytes);
    if (matched) {
      matches.increment();
    }
  }

  /** {@return the number of documents that the index nominated and that were then decided} */
  public long candidates() {
    return candidates.sum();
  }

  /** {@return the bytes of text handed to the verifier to decide the candidates} */
  public long bytesVerified() {
    return bytesVerified.sum();
  }

  /** {@return the number of candidates that matched} */
  public long matches() {
    return matches.sum();
  }

  @Override
  public String toString() {
    return "candidates=" + candidates + " bytesVerified=" + bytesVerified + " matches=" + matches;
  }
}
