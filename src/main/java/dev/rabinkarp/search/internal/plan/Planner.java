package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.terms.Population;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Consults term dictionaries for a pattern. Thread-safe. */
public interface Planner {
  /**
   * Returns a plan that nominates every matching document of {@code population}, and perhaps
   * others, or null if none can match.
   */
  @Nullable Plan plan(SegmentField segment, Population population) throws IOException;

  /** Returns how many documents match, deleted ones included, if that is cheap to know; else -1. */
  default int count(SegmentField segment) throws IOException {
    return -1;
  }
}
