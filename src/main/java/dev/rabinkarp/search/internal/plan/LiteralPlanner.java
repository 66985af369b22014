package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Plans the search for the documents that contain a literal. */
public final class LiteralPlanner implements Planner {
  private final Needle needle;

  public LiteralPlanner(Literal literal) {
    needle = new Needle(literal);
  }

  @Override
  public @Nullable Plan plan(Layout layout) throws IOException {
    return needle.literal().codePoints() == 0 ? new ScanPlan(layout, true) : layout.places(needle);
  }

  @Override
  public int count(Layout layout) throws IOException {
    return layout.count(needle);
  }
}
