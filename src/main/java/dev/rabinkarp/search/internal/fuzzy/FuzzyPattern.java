package dev.rabinkarp.search.internal.fuzzy;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.plan.Requirement;
import dev.rabinkarp.text.internal.CaseFolding;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.apache.lucene.search.FuzzyQuery;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/**
 * The values within a few edits of a string, counted in code points as {@link FuzzyQuery} counts
 * them. It matches all such values; {@link Expansions} chooses among them.
 */
public final class FuzzyPattern implements TextPattern {
  private static final long BASE_RAM_BYTES = 80;

  /** The parameters as they were given. */
  public record Options(int maxEdits, int prefixLength, int maxExpansions, boolean transpositions) {
    /** Refuses what {@link FuzzyQuery} refuses. */
    public Options {
      if (maxEdits < 0 || maxEdits > FuzzyQuery.defaultMaxEdits) {
        throw new IllegalArgumentException("maxEdits must be 0, 1 or 2, but is " + maxEdits);
      }
      if (prefixLength < 0) {
        throw new IllegalArgumentException("prefixLength must not be negative: " + prefixLength);
      }
      if (maxExpansions < 1) {
        throw new IllegalArgumentException("maxExpansions must be positive: " + maxExpansions);
      }
    }
  }

  private final String source;
  final Options options;
  final boolean ignoreCase;

  /** Folded if case is ignored. */
  final int[] codePoints;

  final int prefixLength;
  final int maxEdits;

  /** Creates a case-sensitive pattern. */
  public FuzzyPattern(String source, Options options) {
    this(checked(source), options, false);
  }

  private FuzzyPattern(String source, Options options, boolean ignoreCase) {
    this.source = source;
    this.options = options;
    this.ignoreCase = ignoreCase;
    codePoints = source.codePoints().map(c -> ignoreCase ? CaseFolding.fold(c) : c).toArray();
    prefixLength = Math.min(options.prefixLength, codePoints.length);
    // FuzzyQuery takes the empty string to be near nothing but itself.
    maxEdits = source.isEmpty() ? 0 : options.maxEdits;
  }

  private static String checked(String source) {
    LiteralPattern.encode(source);
    return source;
  }

  /** Returns whether only the nearest of the values in a reader are to match. */
  public boolean limitsExpansions() {
    return maxEdits > 0 && options.maxExpansions < Integer.MAX_VALUE;
  }

  @Override
  public TextPattern ignoringCase() {
    return new FuzzyPattern(source, options, true);
  }

  @Override
  public String source() {
    return source;
  }

  /**
   * Cuts what follows the prefix into one piece more than there are edits, so that one is left
   * whole. A transposition changes two neighbors, so then a character between pieces is left out.
   */
  @Override
  public Planner planner() {
    int gap = options.transpositions ? 1 : 0;
    int room = codePoints.length - prefixLength - gap * maxEdits;
    List<Requirement> pieces = new ArrayList<>();
    if (room > maxEdits) {
      int from = 0;
      int to = prefixLength;
      for (int piece = 0; piece <= maxEdits; piece++) {
        to += (room + piece) / (maxEdits + 1);
        pieces.add(part(from, to));
        to += gap;
        from = to;
      }
    }
    Requirement anyPiece = pieces.isEmpty() ? Requirement.NONE : Requirement.any(pieces);
    return Requirement.all(List.of(part(0, prefixLength), anyPiece)).planner(ignoreCase);
  }

  private Requirement part(int from, int to) {
    return Requirement.contains(new String(codePoints, from, to - from));
  }

  @Override
  public FuzzyVerifier verifier(WorkMeter meter) {
    return new FuzzyVerifier(this, meter);
  }

  @Override
  public boolean mayMatchUnmarked() {
    return prefixLength == 0 && codePoints.length <= maxEdits;
  }

  @Override
  public long ramBytesUsed() {
    return BASE_RAM_BYTES + RamUsageEstimator.sizeOf(source) + RamUsageEstimator.sizeOf(codePoints);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof FuzzyPattern that
        && source.equals(that.source)
        && options.equals(that.options)
        && ignoreCase == that.ignoreCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, options, ignoreCase);
  }

  @Override
  public String toString() {
    String arguments =
        TextPattern.quote(source)
            + ", maxEdits="
            + options.maxEdits
            + (options.prefixLength == 0 ? "" : ", prefixLength=" + options.prefixLength)
            + (limitsExpansions() ? ", maxExpansions=" + options.maxExpansions : "")
            + (options.transpositions ? "" : ", transpositions=false");
    return TextPattern.describe("fuzzy", arguments, ignoreCase);
  }
}
