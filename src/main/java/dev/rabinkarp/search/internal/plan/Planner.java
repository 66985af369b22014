package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Plan;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Consults an index for a pattern. Thread-safe. */
public interface Planner {
  /**
   * Returns a plan that nominates every matching document of {@code layout}, and perhaps others, or
   * null if none can match.
   */
  @Nullable Plan plan(Layout layout) throws IOException;

  /** As {@link Layout#count}. */
  default int count(Layout layout) throws IOException {
    return -1;
  }
}
