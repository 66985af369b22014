package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Nominates what any of a few plans nominates, moving through their postings side by side. */
public final class AnyOfPlan implements Plan {
  /** More parts are read one after another, by a {@link GatheringPlan}. */
  private static final int MAX_PARTS = 16;

  /** How many times over the parts may expect to search the text, which they overestimate. */
  private static final int MAX_PASSES = 2;

  private final List<Plan> parts;
  private final long cost;

  private AnyOfPlan(List<Plan> parts, long cost) {
    this.parts = parts;
    this.cost = cost;
  }

  /** Returns a planner that needs any one of {@code count} others. */
  public static Planner planner(int count, IntFunction<Planner> parts) {
    return planner(count, parts, layout -> new ScanPlan(layout, false));
  }

  /** The same, with a plan of the caller's for where reading all text is cheaper. */
  public static Planner planner(
      int count, IntFunction<Planner> parts, Function<Layout, Plan> scans) {
    if (count > MAX_PARTS) {
      // The slices of a segment ask about the same layout, and so share a plan and what it gathers.
      Map<Layout, Plan> plans = new ConcurrentHashMap<>();
      return layout ->
          plans.computeIfAbsent(
              layout, key -> GatheringPlan.of(count, parts, key, scans.apply(key)));
    }
    List<Planner> planners = IntStream.range(0, count).mapToObj(parts).toList();
    return layout -> of(planners, layout, scans.apply(layout));
  }

  private static @Nullable Plan of(List<Planner> planners, Layout layout, Plan scan)
      throws IOException {
    List<Plan> parts = new ArrayList<>();
    long cost = 0;
    long searched = 0;
    for (Planner planner : planners) {
      Plan plan = planner.plan(layout);
      if (plan != null) {
        parts.add(plan);
        cost += plan.cost();
        searched += plan.bytesSearched();
      }
    }
    if (parts.size() <= 1) {
      return parts.isEmpty() ? null : parts.get(0);
    }
    return cost * GatheringPlan.PER_POSTING > GatheringPlan.scanCost(layout)
            || searched > MAX_PASSES * layout.text().bytes()
        ? scan
        : new AnyOfPlan(parts, Math.min(cost, layout.text().docCount()));
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public long bytesPerCandidate() {
    long bytes = 0;
    for (Plan part : parts) {
      bytes = Math.max(bytes, part.bytesPerCandidate());
    }
    return bytes;
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    Candidates[] opened = new Candidates[parts.size()];
    for (int i = 0; i < opened.length; i++) {
      opened[i] = parts.get(i).open(thorough, meter);
    }
    return new Union(cost, opened);
  }

  private static final class Union extends Candidates {
    private final Candidates[] parts;

    /** The parts that are on the current document; the first {@code unspent} have ranges left. */
    private final Candidates[] present;

    private int presentCount;
    private int unspent;

    Union(long cost, Candidates[] parts) {
      super(cost);
      this.parts = parts;
      present = parts.clone();
    }

    @Override
    public int advance(int target) throws IOException {
      doc = NO_MORE_DOCS;
      presentCount = 0;
      for (Candidates part : parts) {
        int next = reach(part, target);
        if (next < doc) {
          doc = next;
          presentCount = 0;
        }
        if (next == doc) {
          present[presentCount++] = part;
        }
      }
      unspent = presentCount;
      return doc;
    }

    @Override
    public boolean isProven() {
      for (int i = 0; i < presentCount; i++) {
        if (present[i].isProven()) {
          return true;
        }
      }
      return false;
    }

    @Override
    public boolean nextRange(int min) throws IOException {
      from = END;
      for (int i = unspent - 1; i >= 0; i--) {
        Candidates part = present[i];
        if ((min == 0 || part.to <= min) && !part.nextRange(min)) {
          present[i] = present[--unspent];
          present[unspent] = part;
        } else if (Math.max(min, part.from) < from) {
          from = Math.max(min, part.from);
          to = part.to;
        }
      }
      return from != END;
    }

    @Override
    public void verified(boolean matched, int textLength, long bytesRead) throws IOException {
      for (int i = 0; i < presentCount; i++) {
        present[i].verified(matched, textLength, bytesRead);
      }
    }
  }
}
