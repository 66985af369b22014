package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Layout;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.search.DocIdSetIterator;
import org.jspecify.annotations.Nullable;

/** Lets each layout of a segment nominate its own documents. */
public final class SegmentPlan implements Plan {
  private record Part(Layout layout, Plan plan) {}

  private final List<Part> parts;

  private SegmentPlan(List<Part> parts) {
    this.parts = parts;
  }

  /** Returns the plan for a whole segment, or null if nothing in it can match. */
  public static @Nullable Plan of(Planner planner, List<Layout> layouts) throws IOException {
    if (layouts.size() == 1) {
      return planner.plan(layouts.get(0));
    }
    List<Part> parts = new ArrayList<>();
    for (Layout layout : layouts) {
      Plan plan = planner.plan(layout);
      if (plan != null) {
        parts.add(new Part(layout, plan));
      }
    }
    return parts.isEmpty() ? null : new SegmentPlan(parts);
  }

  @Override
  public long cost() {
    long cost = 0;
    for (Part part : parts) {
      cost += Math.min(part.plan.cost(), part.layout.text().docCount());
    }
    return cost;
  }

  @Override
  public long bytesPerCandidate() {
    long bytes = 0;
    for (Part part : parts) {
      bytes = Math.max(bytes, part.plan.bytesPerCandidate());
    }
    return bytes;
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    Candidates[] nominees = new Candidates[parts.size()];
    DocIdSetIterator[] members = new DocIdSetIterator[parts.size()];
    for (int i = 0; i < nominees.length; i++) {
      nominees[i] = parts.get(i).plan.open(thorough, meter);
      members[i] = parts.get(i).layout.documents();
    }
    return new Union(cost(), nominees, members);
  }

  private static final class Union extends Candidates {
    private final Candidates[] nominees;
    private final DocIdSetIterator[] members;

    /** Who nominated the current document; null if several did, for values of different schemes. */
    private @Nullable Candidates current;

    Union(long cost, Candidates[] nominees, DocIdSetIterator[] members) {
      super(cost);
      this.nominees = nominees;
      this.members = members;
    }

    @Override
    public int advance(int target) throws IOException {
      doc = NO_MORE_DOCS;
      for (int i = 0; i < nominees.length; i++) {
        int next = reach(nominees[i], target);
        while (next != NO_MORE_DOCS && reach(members[i], next) != next) {
          next = reach(nominees[i], members[i].docID());
        }
        if (next <= doc) {
          current = next < doc ? nominees[i] : null;
          doc = next;
        }
      }
      return doc;
    }

    @Override
    public boolean isProven() {
      return current != null && current.isProven();
    }

    @Override
    public boolean nextRange(int min) throws IOException {
      Candidates part = current;
      if (part == null) {
        return super.nextRange(min);
      }
      boolean found = part.nextRange(min);
      from = part.from;
      to = part.to;
      return found;
    }

    @Override
    public void verified(boolean matched, int textLength, long bytesRead) throws IOException {
      if (current != null) {
        current.verified(matched, textLength, bytesRead);
      }
    }
  }
}
