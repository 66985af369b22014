package dev.rabinkarp.search.internal.wildcard;

import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.EmptyVerifier;
import dev.rabinkarp.search.internal.literal.LiteralVerifier;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.ValueAutomata;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.plan.AllOfPlan;
import dev.rabinkarp.search.internal.plan.LiteralPlanner;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.wildcard.Stretch.Piece;
import dev.rabinkarp.text.internal.Literal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.jspecify.annotations.Nullable;

/** Stretches with stars between them, which a whole value must match. */
public final class WildcardPattern implements TextPattern {
  private static final long RAM_BYTES_PER_PART = 96;
  private static final int MAX_STARS_IN_AUTOMATON = 4;

  private final String kind;
  private final String source;
  private final boolean ignoreCase;
  private final List<Stretch> stretches;

  /** The longest first. */
  private final List<Literal> literals;

  private WildcardPattern(String kind, String source, boolean ignoreCase, List<Stretch> stretches) {
    this.kind = kind;
    this.source = source;
    this.ignoreCase = ignoreCase;
    this.stretches = stretches;
    literals =
        stretches.stream()
            .flatMap(stretch -> stretch.pieces.stream())
            .map(Piece::literal)
            .sorted(Comparator.comparingInt(literal -> -literal.codePoints()))
            .toList();
  }

  public static WildcardPattern parse(String pattern) {
    return new WildcardPattern("wildcard", pattern, false, Stretch.parse(pattern));
  }

  public static WildcardPattern equalTo(String value) {
    return new WildcardPattern("equalTo", value, false, List.of(Stretch.of(value)));
  }

  public static WildcardPattern prefix(String prefix) {
    return new WildcardPattern("prefix", prefix, false, List.of(Stretch.of(prefix), Stretch.EMPTY));
  }

  public static WildcardPattern suffix(String suffix) {
    return new WildcardPattern("suffix", suffix, false, List.of(Stretch.EMPTY, Stretch.of(suffix)));
  }

  @Override
  public TextPattern ignoringCase() {
    return new WildcardPattern(
        kind, source, true, stretches.stream().map(Stretch::ignoringCase).toList());
  }

  @Override
  public String source() {
    return source;
  }

  /** {@code WildcardQuery} takes the empty pattern to match nothing, not even an empty value. */
  private boolean matchesNothing() {
    return source.isEmpty() && kind.equals("wildcard");
  }

  /** Returns whether this is {@code *literal*}, a plain search for a substring. */
  private boolean isSubstring() {
    return stretches.size() == 3
        && literals.size() == 1
        && stretches.get(0).codePoints + stretches.get(2).codePoints == 0
        && stretches.get(1).codePoints == literals.get(0).codePoints();
  }

  /** Each {@code ?} behind a star can double the size of a deterministic automaton. */
  @Override
  public @Nullable Supplier<Automaton> values() {
    boolean small =
        source.length() <= ValueAutomata.MAX_LENGTH
            && stretches.size() <= MAX_STARS_IN_AUTOMATON + 1
            && stretches.stream().skip(1).noneMatch(Stretch::hasGap);
    return small ? this::automaton : null;
  }

  private Automaton automaton() {
    List<Automaton> parts = new ArrayList<>();
    for (Stretch stretch : stretches) {
      parts.add(parts.isEmpty() ? Automata.makeEmptyString() : Automata.makeAnyString());
      for (Piece piece : stretch.pieces) {
        parts.addAll(Collections.nCopies(piece.gap(), Automata.makeAnyChar()));
        parts.add(ValueAutomata.literal(piece.literal().bytes(), ignoreCase));
      }
      parts.addAll(Collections.nCopies(stretch.lastGap, Automata.makeAnyChar()));
    }
    return matchesNothing() ? Automata.makeEmpty() : Operations.concatenate(parts);
  }

  @Override
  public Planner planner() {
    if (matchesNothing()) {
      return layout -> null;
    }
    if (isSubstring()) {
      return new LiteralPlanner(literals.get(0));
    }
    if (stretches.size() == 2 && stretches.get(0).codePoints + stretches.get(1).codePoints == 0) {
      return layout -> new ScanPlan(layout, true);
    }
    return AllOfPlan.planner(
        literals.stream().limit(AllOfPlan.MAX_PLANNERS).<Planner>map(LiteralPlanner::new).toList());
  }

  @Override
  public Verifier verifier(WorkMeter meter) {
    if (matchesNothing()) {
      return new EmptyVerifier(false);
    }
    return isSubstring()
        ? new LiteralVerifier(literals.get(0), meter)
        : new WildcardVerifier(stretches, meter);
  }

  @Override
  public boolean mayMatchUnmarked() {
    return literals.isEmpty();
  }

  @Override
  public long ramBytesUsed() {
    long bytes = RamUsageEstimator.sizeOf(source) + RAM_BYTES_PER_PART * stretches.size();
    for (Literal literal : literals) {
      bytes += RAM_BYTES_PER_PART + literal.bytes().length;
    }
    return bytes;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof WildcardPattern that
        && kind.equals(that.kind)
        && source.equals(that.source)
        && ignoreCase == that.ignoreCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(kind, source, ignoreCase);
  }

  @Override
  public String toString() {
    return TextPattern.describe(kind, TextPattern.quote(source), ignoreCase);
  }
}
