package dev.rabinkarp.search.internal.set;

import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.Built;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.ValueAutomata;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.plan.AllOfPlan;
import dev.rabinkarp.search.internal.plan.AnyOfPlan;
import dev.rabinkarp.search.internal.plan.LiteralPlanner;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.jspecify.annotations.Nullable;

/** Many strings, any of which may occur in a value, or be a whole value. */
public final class SetPattern implements TextPattern {
  private static final int SHOWN = 5;

  private final LiteralSet set;
  private final boolean wholeValues;

  private final Built<SetTables> tables;

  /** Rarely needed, so nothing is reserved for it. */
  private final Built<SetAutomaton> automaton = new Built<>(0);

  public SetPattern(LiteralSet set, boolean wholeValues) {
    this.set = set;
    this.wholeValues = wholeValues;
    tables = new Built<>(wholeValues ? 0 : SetTables.ramBytesFor(set));
  }

  SetTables tables(WorkMeter meter) throws IOException {
    return tables.get(meter, own -> new SetTables(set, own));
  }

  SetAutomaton automaton(WorkMeter meter) throws IOException {
    return automaton.get(meter, own -> new SetAutomaton(set, own));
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
  public List<String> sources() {
    return IntStream.range(0, set.size()).mapToObj(set::literal).toList();
  }

  @Override
  public @Nullable Supplier<Automaton> values() {
    if (set.totalLength > ValueAutomata.MAX_LENGTH) {
      return null;
    }
    return () -> {
      Automaton any =
          Operations.union(
              Arrays.stream(set.keys)
                  .map(key -> ValueAutomata.literal(key, set.ignoreCase))
                  .toList());
      return wholeValues ? any : ValueAutomata.containing(any);
    };
  }

  @Override
  public Planner planner() {
    if (set.hasEmpty()) {
      return layout -> new ScanPlan(layout, !wholeValues);
    }
    IntFunction<Planner> parts =
        id -> new LiteralPlanner(new Literal(set.literals[id], set.ignoreCase));
    return wholeValues
        ? AllOfPlan.planner(List.of(AnyOfPlan.planner(set.size(), parts)))
        : AnyOfPlan.planner(
            set.size(), parts, layout -> layout.sweep(meter -> new SetSweeper(this, set, meter)));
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
    return set.ramBytesUsed() + tables.ramBytesUsed() + automaton.ramBytesUsed();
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
