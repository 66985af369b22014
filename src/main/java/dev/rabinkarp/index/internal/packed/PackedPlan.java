package dev.rabinkarp.index.internal.packed;

import dev.rabinkarp.index.internal.layout.Candidates;
import dev.rabinkarp.index.internal.layout.Needle;
import dev.rabinkarp.index.internal.layout.Plan;
import dev.rabinkarp.internal.WorkMeter;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a literal in a packed field. Where it leads, it searches the nominated blocks itself, since
 * one block may hold dozens of documents. Where another query leads, it only nominates.
 */
final class PackedPlan implements Plan {
  private final PackedValues values;
  private final Needle needle;
  private final long cost;
  private final long places;
  private boolean leads = true;

  /** What estimated the cost, for the first to open the plan. */
  private @Nullable Places unused;

  PackedPlan(PackedValues values, Needle needle) throws IOException {
    this.values = values;
    this.needle = needle;
    unused = new Places(values, needle);
    places = Math.max(1, unused.estimate());
    cost = Math.min(values.cost(), places);
  }

  private PackedPlan(PackedPlan leading) {
    values = leading.values;
    needle = leading.needle;
    cost = leading.cost;
    places = leading.places;
    leads = false;
  }

  @Override
  public long cost() {
    return cost;
  }

  @Override
  public long places() {
    return places;
  }

  @Override
  public long bytesSearched() {
    long blocks = places << values.packs.scheme.blockShift();
    return leads ? Math.min(values.packs.shape.bytes(), blocks) : 0;
  }

  @Override
  public long bytesPerCandidate() {
    long block = (long) values.packs.scheme.blockSize() + needle.literal().maxLength();
    long typical = values.packs.shape.typicalLength();
    return leads ? 0 : cost == values.cost() ? typical : Math.min(typical, block);
  }

  @Override
  public Plan ledBy(long documents) {
    return leads && documents <= cost && documents < values.cost() ? new PackedPlan(this) : this;
  }

  @Override
  public Candidates open(boolean thorough, WorkMeter meter) throws IOException {
    Places ranges = unused == null ? new Places(values, needle) : unused;
    unused = null;
    return new PackedCandidates(cost, values.another(), ranges, needle.literal(), leads, meter);
  }
}
