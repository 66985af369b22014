package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Nominates the whole text of the documents in which each of several plans finds a range. It proves
 * nothing, since the parts are only what a larger pattern requires.
 */
public final class AllOfPlan implements Plan {
  /** How many required literals are worth looking up; the rarest few are then used. */
  public static final int MAX_PLANNERS = 12;

  private static final int MAX_PARTS = 4;
  private static final int LONG_TEXT = 1024;

  private final Layout layout;

  /** The rarest first. */
  private final List<Plan> parts;

  private AllOfPlan(Layout layout, List<Plan> parts) {
    this.layout = layout;
    this.parts = parts;
  }

  /** Returns a planner that requires all of {@code planners}, and scans if there are none. */
  public static Planner planner(List<Planner> planners) {
    return layout -> of(planners, layout);
  }

  private static @Nullable Plan of(List<Planner> planners, Layout layout) throws IOException {
    List<Plan> parts = new ArrayList<>();
    for (Planner planner : planners) {
      Plan plan = planner.plan(layout);
      if (plan == null) {
        return null;
      }
      parts.add(plan);
    }
    if (parts.isEmpty()) {
      return new ScanPlan(layout, false);
    }
    parts.sort(Comparator.comparingLong(Plan::cost));
    return new AllOfPlan(layout, parts.subList(0, Math.min(MAX_PARTS, parts.size())));
  }

  @Override
  public long cost() {
    return parts.get(0).cost();
  }

  @Override
  public long bytesPerCandidate() {
    return layout.text().typicalLength();
  }

  @Override
  public Plan ledBy(long documents) {
    List<Plan> led = new ArrayList<>();
    for (Plan part : parts) {
      led.add(part.ledBy(led.isEmpty() ? documents : Math.min(documents, cost())));
    }
    return new AllOfPlan(layout, led);
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    Candidates[] opened = new Candidates[parts.size()];
    for (int i = 0; i < opened.length; i++) {
      // Reading a long text costs more than any selective filter does.
      Plan part = parts.get(i);
      boolean worthIt =
          layout.text().typicalLength() > LONG_TEXT && part.cost() < layout.text().docCount();
      opened[i] = part.open(thorough || worthIt, meter);
    }
    return new Intersection(cost(), opened);
  }

  private static final class Intersection extends Candidates {
    private final Candidates[] parts;

    Intersection(long cost, Candidates[] parts) {
      super(cost);
      this.parts = parts;
    }

    @Override
    public int advance(int target) throws IOException {
      int next = reach(parts[0], target);
      for (int i = 1; i < parts.length && next != NO_MORE_DOCS; ) {
        int other = reach(parts[i], next);
        if (other == next) {
          i++;
        } else {
          next = reach(parts[0], other);
          i = 1;
        }
      }
      doc = next;
      return next;
    }

    @Override
    public boolean nextRange(int min) throws IOException {
      for (Candidates part : parts) {
        if (!part.isProven() && !part.nextRange(0)) {
          return false;
        }
      }
      return super.nextRange(min);
    }

    @Override
    public void verified(boolean matched, int textLength, long bytesRead) throws IOException {
      for (Candidates part : parts) {
        part.verified(matched, textLength, bytesRead);
      }
    }
  }
}
