package dev.rabinkarp.search.internal.literal;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.PatternLimits;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.ValueAutomata;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.plan.LiteralPlanner;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.text.internal.Literal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.Supplier;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.automaton.Automaton;
import org.jspecify.annotations.Nullable;

/** A string that may occur anywhere in a value. */
public final class LiteralPattern implements TextPattern {
  private static final long BASE_RAM_BYTES = 96;

  private final Literal literal;
  private final boolean ignoreCase;

  public LiteralPattern(String pattern) {
    this(encode(pattern), false);
  }

  public LiteralPattern(byte[] bytes, boolean ignoreCase) {
    this.literal = new Literal(bytes, ignoreCase);
    this.ignoreCase = ignoreCase;
  }

  /** Returns the UTF-8 of a user's pattern, or refuses it. */
  public static byte[] encode(String pattern) {
    Objects.requireNonNull(pattern, "pattern must not be null");
    if (pattern.length() > PatternLimits.MAX_PATTERN_LENGTH) {
      throw new IllegalArgumentException(
          "the pattern has "
              + pattern.length()
              + " characters, and the limit is "
              + PatternLimits.MAX_PATTERN_LENGTH
              + "; search for a part of it");
    }
    for (int i = 0; i < pattern.length(); i++) {
      if (Character.isSurrogate(pattern.charAt(i))) {
        if (Character.isBmpCodePoint(pattern.codePointAt(i))) {
          throw new IllegalArgumentException(
              "the pattern has an unpaired surrogate at index "
                  + i
                  + ", which no text can contain; cut it between whole characters, or search for"
                  + " U+FFFD, which replaces such surrogates in text");
        }
        i++;
      }
    }
    return pattern.getBytes(StandardCharsets.UTF_8);
  }

  @Override
  public TextPattern ignoringCase() {
    return ignoreCase ? this : new LiteralPattern(literal.bytes(), true);
  }

  @Override
  public String source() {
    return new String(literal.bytes(), StandardCharsets.UTF_8);
  }

  @Override
  public @Nullable Supplier<Automaton> values() {
    return literal.bytes().length > ValueAutomata.MAX_LENGTH
        ? null
        : () -> ValueAutomata.containing(ValueAutomata.literal(literal.bytes(), ignoreCase));
  }

  @Override
  public Planner planner() {
    return new LiteralPlanner(literal);
  }

  @Override
  public Verifier verifier(WorkMeter meter) {
    return literal.codePoints() == 0
        ? new EmptyVerifier(true)
        : new LiteralVerifier(literal, meter);
  }

  @Override
  public boolean mayMatchUnmarked() {
    return literal.codePoints() == 0;
  }

  @Override
  public long ramBytesUsed() {
    return BASE_RAM_BYTES + RamUsageEstimator.sizeOf(literal.bytes());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof LiteralPattern that
        && ignoreCase == that.ignoreCase
        && Arrays.equals(literal.bytes(), that.literal.bytes());
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(literal.bytes()) + Boolean.hashCode(ignoreCase);
  }

  @Override
  public String toString() {
    return TextPattern.describe("contains", TextPattern.quote(source()), ignoreCase);
  }
}
