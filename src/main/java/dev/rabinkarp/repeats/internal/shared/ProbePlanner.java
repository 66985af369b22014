package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Chooses pieces of a text to look up in one layout, so that a document that shares a k-gram with
 * the text has one of them. A range of k-grams starts wide, and is halved where its piece is
 * common.
 */
final class ProbePlanner {
  // Rough costs in nanoseconds.
  static final int LOOK_UP = 3000;
  static final int POSTING = 120;
  private static final double WORTH_HALVING = 100_000;

  private static final int MAX_HALVINGS = 3;

  /** The share of the budget that the first piece may take. */
  private static final double FIRST_SHARE = 0.5;

  /** The share of a plan's candidates that is taken to survive its filters. */
  private static final double SURVIVAL = 0.1;

  /** A plan may hold buffers, so the plans are run and dropped once there are this many. */
  private static final int BATCH = 2048;

  private static final double SEARCHED_BYTE = 0.4;

  private record Probe(Needle needle, Plan plan) {}

  private final Layout layout;
  private final Pieces pieces;
  private final ReadingCosts costs;
  private final WorkMeter meter;

  /** Needles are unique, so identity is equality. Empty where the layout lacks the piece. */
  private final Map<Needle, Optional<Plan>> known = new HashMap<>();

  private final Set<Needle> chosen = new HashSet<>();
  private long lookUps;

  ProbePlanner(Layout layout, Pieces pieces, ReadingCosts costs, WorkMeter meter) {
    this.layout = layout;
    this.pieces = pieces;
    this.costs = costs;
    this.meter = meter;
  }

  /** Nominates the places of the pieces, unless one is of no use or they exceed the budget. */
  boolean nominate(GivenText text, double budget, Nominations nominations) throws IOException {
    int width = Pieces.width(text.k);
    int starts = text.length - text.k + 1;
    List<Plan> plans = new ArrayList<>();
    double cost = 0;
    double left = budget;
    for (int first = 0; first < starts && left >= 0; first += width) {
      for (Probe probe : cover(first, Math.min(first + width, starts) - 1, MAX_HALVINGS)) {
        if (probe.plan() instanceof ScanPlan) {
          return false;
        } else if (chosen.add(probe.needle())) {
          plans.add(probe.plan());
          cost += cost(probe);
        }
      }
      // The first pieces show what the others will cost, and spare most of a hopeless attempt.
      double allowed = budget * Math.min(1, FIRST_SHARE + 2.0 * first / starts);
      if (cost + (double) LOOK_UP * (double) lookUps > allowed) {
        return false;
      } else if (known.size() >= BATCH || first + width >= starts) {
        left -= nominations.add(plans, left, meter);
        plans.clear();
        known.clear();
      }
    }
    return left >= 0;
  }

  /** Returns probes for the k-grams that start from {@code first} to {@code last}, inclusive. */
  private List<Probe> cover(int first, int last, int halvings) throws IOException {
    Needle needle = pieces.within(first, last, meter);
    Plan plan = chosen.contains(needle) ? null : lookUp(needle);
    if (plan == null) {
      return List.of();
    }
    Probe whole = new Probe(needle, plan);
    if (first < last && halvings > 0 && cost(whole) > WORTH_HALVING) {
      int middle = (first + last) >>> 1;
      List<Probe> halves = new ArrayList<>(cover(first, middle, halvings - 1));
      halves.addAll(cover(middle + 1, last, halvings - 1));
      if (halves.stream().distinct().mapToDouble(this::cost).sum() < cost(whole)) {
        return halves;
      }
    }
    return List.of(whole);
  }

  private double cost(Probe probe) {
    Plan plan = probe.plan();
    double perPlace = POSTING + SURVIVAL * costs.toVerify((double) plan.bytesPerCandidate());
    return plan instanceof ScanPlan
        ? Double.POSITIVE_INFINITY
        : (double) plan.places() * perPlace
            + (double) plan.bytesSearched() * SURVIVAL * SEARCHED_BYTE;
  }

  private @Nullable Plan lookUp(Needle needle) throws IOException {
    Optional<Plan> plan = known.get(needle);
    if (plan == null) {
      meter.spend(LOOK_UP);
      lookUps++;
      plan = Optional.ofNullable(layout.places(needle));
      known.put(needle, plan);
    }
    return plan.orElse(null);
  }
}
