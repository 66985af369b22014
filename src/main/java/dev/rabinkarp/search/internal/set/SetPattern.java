package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.plan.AllOfPlan;
import dev.rabinkarp.search.internal.plan.AnyOfPlan;
import dev.rabinkarp.search.internal.plan.LiteralPlanner;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.lang.ref.SoftReference;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Many strings, any of which may occur in a value, or be a whole value. */
public final class SetPattern implements TextPattern {
  private static final int SHOWN = 5;

  private final LiteralSet set;
  private final boolean wholeValues;

  /** Built on first use, so that a pattern that is only copied to ignore case never pays for it. */
  private WindowTable @Nullable [] tables;

  /** Rarely needed, and too large to pin for as long as a cache keeps the query. */
  private @Nullable SoftReference<SetAutomaton> automaton;

  public SetPattern(LiteralSet set, boolean wholeValues) {
    this.set = set;
    this.wholeValues = wholeValues;
  }

  synchronized WindowTable[] tables(WorkMeter meter) throws IOException {
    if (tables == null) {
      tables = WindowTable.of(set, meter);
    }
    return tables;
  }

  synchronized SetAutomaton automaton(WorkMeter meter) throws IOException {
    SetAutomaton built = automaton == null ? null : automaton.get();
    if (built == null) {
      built = new SetAutomaton(set, meter);
      automaton = new SoftReference<>(built);
    }
    return built;
  }

  @Override
  public TextPattern ignoringCase() {
    return set.ignoreCase ? this : new SetPattern(set.ignoringCase(), wholeValues);
  }

  @Override
  public @Nullable String source() {
    return null;
  }

  @Override
  public Planner planner() {
    if (set.hasEmpty()) {
      return layout -> new ScanPlan(layout, !wholeValues);
    }
    Planner any =
        AnyOfPlan.planner(
            set.size(), id -> new LiteralPlanner(new Literal(set.literals[id], set.ignoreCase)));
    return wholeValues ? AllOfPlan.planner(List.of(any)) : any;
  }

  @Override
  public Verifier verifier(WorkMeter meter) {
    return wholeValues ? new ValueSetVerifier(set, meter) : new SetVerifier(this, set, meter);
  }

  @Override
  public boolean mayMatchUnmarked() {
    return set.hasEmpty();
  }

  @Override
  public long ramBytesUsed() {
    return set.ramBytesUsed() + (wholeValues ? 0 : WindowTable.ramBytesFor(set));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof SetPattern that
        && wholeValues == that.wholeValues
        && set.equals(that.set);
  }

  @Override
  public int hashCode() {
    return 31 * set.hashCode() + Boolean.hashCode(wholeValues);
  }

  @Override
  public String toString() {
    StringJoiner shown = new StringJoiner(", ", "[", "]");
    for (int id = 0; id < Math.min(SHOWN, set.size()); id++) {
      shown.add(TextPattern.quote(set.literal(id)));
    }
    if (set.size() > SHOWN) {
      shown.add("and " + (set.size() - SHOWN) + " more");
    }
    return TextPattern.describe(
        wholeValues ? "equalToAny" : "anyOf", shown.toString(), set.ignoreCase);
  }
}
