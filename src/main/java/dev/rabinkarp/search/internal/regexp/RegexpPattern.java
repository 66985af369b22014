package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.internal.Built;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.plan.Requirement;
import dev.rabinkarp.text.internal.Literal;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.jspecify.annotations.Nullable;

/**
 * A regular expression that a whole value must match. Without a leading and a trailing {@code .*}
 * it is called the core, and the core's matches are its occurrences.
 */
public final class RegexpPattern implements TextPattern {
  /**
   * What it takes to locate occurrences.
   *
   * @param starts reads a value backwards, and accepts wherever an occurrence starts
   * @param core reads on from there, and accepts wherever one ends
   */
  record Locator(Dfa starts, Dfa core) {}

  /** A locator, or none if the expression is too complex to be read backwards. */
  private record Attempt(@Nullable Locator locator) implements Accountable {
    @Override
    public long ramBytesUsed() {
      return locator == null ? 0 : locator.starts.ramBytesUsed() + locator.core.ramBytesUsed();
    }
  }

  private static final long RAM_BYTES_PER_CHAR = 64;
  private static final int WORK_PER_TRANSITION = 500;

  /** The most transitions of a matcher for which {@link #values} offers an automaton. */
  private static final int MAX_SIZE_OF_VALUES = 4096;

  private final String source;
  private final int syntaxFlags;
  private final int workLimit;
  private final boolean ignoreCase;
  private final Regexp core;
  private final Requirement requirement;

  /** Whether anything may come before the core, and behind it. */
  final boolean openStart;

  final boolean openEnd;

  /** Accepts the expression without its open end. */
  final Dfa matcher;

  /** What the core begins with after an open start, and what is faster to find than the core. */
  final @Nullable Literal lead;

  /** Nothing is reserved, since its size cannot be told from the matcher's. */
  private final Built<Attempt> attempt = new Built<>(0);

  public RegexpPattern(String source, int syntaxFlags, int workLimit, boolean ignoreCase) {
    if (workLimit <= 0) {
      throw new IllegalArgumentException("determinizeWorkLimit must be positive, got " + workLimit);
    }
    this.source = source;
    this.syntaxFlags = syntaxFlags;
    this.workLimit = workLimit;
    this.ignoreCase = ignoreCase;
    Regexp whole = Regexp.parse(source, syntaxFlags);
    List<Regexp> parts =
        whole instanceof Regexp.Sequence sequence ? sequence.parts() : List.of(whole);
    int from = 0;
    int to = parts.size();
    while (to > 0 && parts.get(to - 1).equals(Regexp.ANY_STRING)) {
      to--;
    }
    while (from < to && parts.get(from).equals(Regexp.ANY_STRING)) {
      from++;
    }
    openStart = from > 0;
    openEnd = to < parts.size();
    core = sequence(parts.subList(from, to));
    lead =
        openStart && parts.get(from) instanceof Regexp.Text text && !text.text().isEmpty()
            ? new Literal(LiteralPattern.encode(text.text()), ignoreCase)
            : null;
    RegexpCompiler compiler = new RegexpCompiler(ignoreCase, workLimit);
    matcher = new Dfa(compiler.build(sequence(parts.subList(Math.max(0, from - 1), to))), compiler);
    requirement = Requirement.all(List.of(RequiredLiterals.of(core).requirement()));
  }

  private static Regexp sequence(List<Regexp> parts) {
    if (parts.size() > 1) {
      return new Regexp.Sequence(new ArrayList<>(parts));
    }
    return parts.isEmpty() ? new Regexp.Text("") : parts.get(0);
  }

  /**
   * Returns the locator for an open start, which only scoring and highlighting need; or null if the
   * expression is too complex to be read backwards.
   */
  @Nullable Locator locator(WorkMeter meter) throws IOException {
    return attempt.get(meter, this::buildLocator).locator;
  }

  private Attempt buildLocator(WorkMeter meter) throws IOException {
    RegexpCompiler compiler = new RegexpCompiler(ignoreCase, workLimit);
    // The steps are Lucene's, and bounded by the work limit. A search can stop between them.
    Automaton forwards = withinLimits(() -> compiler.build(core));
    if (forwards == null) {
      return new Attempt(null);
    }
    meter.spend((long) WORK_PER_TRANSITION * forwards.getNumTransitions());
    Automaton reversed = Operations.reverse(forwards);
    Automaton backwards =
        openEnd ? Operations.concatenate(List.of(Automata.makeAnyString(), reversed)) : reversed;
    Dfa starts = withinLimits(() -> new Dfa(backwards, compiler));
    if (starts == null) {
      return new Attempt(null);
    }
    meter.spend((long) WORK_PER_TRANSITION * starts.size());
    return new Attempt(withinLimits(() -> new Locator(starts, new Dfa(forwards, compiler))));
  }

  private static <T> @Nullable T withinLimits(Supplier<T> step) {
    try {
      return step.get();
    } catch (IllegalArgumentException tooComplex) {
      return null;
    }
  }

  @Override
  public @Nullable Supplier<Automaton> values() {
    return matcher.size() > MAX_SIZE_OF_VALUES ? null : () -> matcher.toAutomaton(openEnd);
  }

  @Override
  public TextPattern ignoringCase() {
    return ignoreCase ? this : new RegexpPattern(source, syntaxFlags, workLimit, true);
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public Planner planner() {
    return requirement.planner(ignoreCase);
  }

  @Override
  public Verifier verifier(WorkMeter meter) {
    return new RegexpVerifier(this, meter);
  }

  @Override
  public boolean mayMatchUnmarked() {
    return matcher.accepts(matcher.initial);
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(source)
        + RAM_BYTES_PER_CHAR * source.length()
        + matcher.ramBytesUsed()
        + attempt.ramBytesUsed();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegexpPattern that
        && source.equals(that.source)
        && syntaxFlags == that.syntaxFlags
        && workLimit == that.workLimit
        && ignoreCase == that.ignoreCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(source, syntaxFlags, workLimit, ignoreCase);
  }

  @Override
  public String toString() {
    String flags = syntaxFlags == RegExp.ALL ? "" : ", flags=" + syntaxFlags;
    return TextPattern.describe("regexp", TextPattern.quote(source) + flags, ignoreCase);
  }
}
