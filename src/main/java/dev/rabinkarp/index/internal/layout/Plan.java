package dev.rabinkarp.index.internal.layout;

import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;

/** A way to nominate documents in one segment, chosen but not yet started. */
public interface Plan {
  /** Estimates the number of candidates. */
  long cost();

  /** Estimates the number of places to look at, if every range of every candidate is wanted. */
  default long places() {
    return cost();
  }

  /** Estimates, from above, the bytes of text that the plan itself searches for its candidates. */
  default long bytesSearched() {
    return 0;
  }

  /** Estimates the bytes of text to verify in each. */
  long bytesPerCandidate();

  /**
   * Opens the postings.
   *
   * @param thorough whether to use every filter, even where verifying would be cheaper
   * @param meter is charged for long work within one move
   */
  Candidates open(boolean thorough, WorkMeter meter) throws IOException;

  /** Returns the plan to follow if only about {@code documents} will be asked about. */
  default Plan ledBy(long documents) {
    return this;
  }
}
