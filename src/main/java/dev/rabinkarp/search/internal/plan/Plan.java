package dev.rabinkarp.search.internal.plan;

import java.io.IOException;

/** A way to nominate documents in one segment, chosen but not yet started. */
public interface Plan {
  /** Estimates the number of candidates. */
  long cost();

  /** Estimates the bytes of text to verify in each. */
  long bytesPerCandidate();

  /**
   * Opens the postings.
   *
   * @param thorough whether to use every filter, even where verifying would be cheaper
   */
  Candidates open(boolean thorough) throws IOException;

  /** Returns the plan to follow if only about {@code documents} will be asked about. */
  default Plan ledBy(long documents) {
    return this;
  }
}
