package dev.rabinkarp.repeats.internal.shared;

import dev.rabinkarp.index.internal.SegmentField;
import dev.rabinkarp.index.internal.gram.GramScanner;
import dev.rabinkarp.index.internal.gram.Scheme;
import dev.rabinkarp.index.internal.gram.Tier;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.repeats.internal.shared.Probe.Gram;
import dev.rabinkarp.repeats.internal.shared.Probe.Part;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.lucene.index.TermsEnum;
import org.apache.lucene.util.BytesRef;
import org.jspecify.annotations.Nullable;

/**
 * Chooses probes so that a document that shares a k-gram with a text satisfies one of them.
 *
 * <p>The k-grams that start from a to b all contain the piece from b to a + k, so one probe for
 * that piece stands for them all. Wide ranges need few probes, and narrow ones have long pieces
 * with rarer grams. A range starts wide, and is halved where its piece has only common grams.
 */
final class ProbePlanner {
  static final int MAX_PARTS = 3;
  private static final int MAX_HALVINGS = 3;

  /** A first piece need be no longer than this many guarantees. */
  private static final int GUARANTEES_PER_PIECE = 4;

  // Rough costs in nanoseconds.
  private static final int LOOK_UP = 1000;
  static final int POSTING = 90;
  private static final double WORTH_HALVING = 100_000;

  /** The share of a probe's candidates that is taken to survive each further gram. */
  private static final double SURVIVAL = 0.3;

  private record Placed(Gram gram, int start) {}

  private final SharedGrams grams;
  private final Tier tier;
  private final int blockShift;
  private final GramScanner scanner;
  private final TermsEnum terms;
  private final WorkMeter meter;
  private final double nanosPerCandidate;
  private final Map<Long, Optional<Gram>> known = new HashMap<>();
  private final Set<Probe> chosen = new LinkedHashSet<>();

  private ProbePlanner(
      SharedGrams grams,
      SegmentField segment,
      Scheme scheme,
      int tier,
      double nanosPerCandidate,
      WorkMeter meter)
      throws IOException {
    this.grams = grams;
    this.meter = meter;
    this.tier = scheme.tiers().get(tier);
    this.blockShift = scheme.blockShift();
    this.scanner = GramScanner.of(scheme, tier);
    this.terms = segment.terms().iterator();
    this.nanosPerCandidate = nanosPerCandidate;
  }

  /** Returns the probes, or null if no tier guarantees a gram or they would exceed the budget. */
  static @Nullable Collection<Probe> plan(
      SharedGrams grams,
      SegmentField segment,
      Scheme scheme,
      double nanosPerCandidate,
      double budget,
      WorkMeter meter)
      throws IOException {
    for (int tier = scheme.tiers().size() - 1; tier >= 0; tier--) {
      if (scheme.tiers().get(tier).guarantee() <= grams.k) {
        return new ProbePlanner(grams, segment, scheme, tier, nanosPerCandidate, meter)
            .plan(budget);
      }
    }
    return null;
  }

  private @Nullable Collection<Probe> plan(double budget) throws IOException {
    int k = grams.k;
    int width =
        Math.max((k - tier.guarantee()) * 2 / 3, k - GUARANTEES_PER_PIECE * tier.guarantee()) + 1;
    int starts = grams.text.length - k + 1;
    double cost = 0;
    for (int first = 0; first < starts; first += width) {
      int last = Math.min(first + width, starts) - 1;
      for (Probe probe : cover(first, last, MAX_HALVINGS)) {
        cost += chosen.add(probe) ? cost(probe) : 0;
      }
      if (cost + (double) LOOK_UP * known.size() > budget) {
        return null;
      }
    }
    return chosen;
  }

  /** Returns probes for the k-grams that start from {@code first} to {@code last}, inclusive. */
  private List<Probe> cover(int first, int last, int halvings) throws IOException {
    Probe whole = probe(last, first + grams.k);
    if (whole == null || chosen.contains(whole)) {
      return List.of();
    }
    if (first < last && halvings > 0 && cost(whole) > WORTH_HALVING) {
      int middle = (first + last) >>> 1;
      Set<Probe> halves = new LinkedHashSet<>(cover(first, middle, halvings - 1));
      halves.addAll(cover(middle + 1, last, halvings - 1));
      if (halves.stream().mapToDouble(this::cost).sum() < cost(whole)) {
        return List.copyOf(halves);
      }
    }
    return List.of(whole);
  }

  private double cost(Probe probe) {
    double survivors = Math.pow(SURVIVAL, probe.parts().size() - 1);
    return LOOK_UP
        + (double) probe.parts().get(0).gram().blocks * (POSTING + survivors * nanosPerCandidate);
  }

  /**
   * Returns the probe for a range of code points, or null if the segment lacks one of its grams.
   */
  private @Nullable Probe probe(int from, int to) throws IOException {
    int[] offsets = grams.text.offsets;
    // The trigrams at the end are padded as if a value ended there.
    int lastStart = offsets[to - tier.k()];
    List<Placed> rarest = new ArrayList<>(MAX_PARTS + 1);
    scanner.reset(grams.text.bytes, offsets[from], offsets[to]);
    while (scanner.next() && scanner.start() <= lastStart) {
      meter.spend(LOOK_UP);
      Gram gram = lookUp(scanner.code()).orElse(null);
      if (gram == null) {
        return null;
      }
      keepIfRare(new Placed(gram, scanner.start()), rarest);
    }
    List<Part> parts = new ArrayList<>(rarest.size());
    for (Placed each : rarest) {
      int distance = each.start - rarest.get(0).start;
      parts.add(new Part(each.gram, distance >> blockShift, -(-distance >> blockShift)));
    }
    return new Probe(parts);
  }

  private static void keepIfRare(Placed part, List<Placed> rarest) {
    int rank = 0;
    for (; rank < rarest.size() && rarest.get(rank).gram().blocks <= part.gram().blocks; rank++) {
      if (rarest.get(rank).gram() == part.gram()) {
        return;
      }
    }
    rarest.add(rank, part);
    if (rarest.size() > MAX_PARTS) {
      rarest.remove(MAX_PARTS);
    }
  }

  private Optional<Gram> lookUp(long code) throws IOException {
    Optional<Gram> gram = known.get(code);
    if (gram == null) {
      BytesRef term = new BytesRef(GramScanner.MAX_TERM_LENGTH);
      scanner.writeTerm(code, term);
      gram =
          terms.seekExact(term)
              ? Optional.of(new Gram(term, terms.termState(), terms.totalTermFreq()))
              : Optional.empty();
      known.put(code, gram);
    }
    return gram;
  }
}
