package dev.rabinkarp.search.internal.range;

import dev.rabinkarp.index.internal.layout.ScanPlan;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.FoldedText;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.pattern.WholeValueVerifier;
import dev.rabinkarp.search.internal.plan.Planner;
import dev.rabinkarp.search.internal.plan.Requirement;
import dev.rabinkarp.text.internal.Utf8;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.apache.lucene.util.BytesRef;
import org.apache.lucene.util.RamUsageEstimator;
import org.jspecify.annotations.Nullable;

/** The values between two bounds. Ignoring case, the folded values between the folded bounds. */
public final class RangePattern implements TextPattern {
  private static final long BASE_RAM_BYTES = 200;

  /** One end of the range, with the bytes that values are compared with. */
  private record Bound(String source, BytesRef key, boolean included) {
    static @Nullable Bound of(@Nullable String source, boolean included) {
      return source == null
          ? null
          : new Bound(source, new BytesRef(LiteralPattern.encode(source)), included);
    }

    static @Nullable Bound folded(@Nullable Bound bound) {
      return bound == null
          ? null
          : new Bound(bound.source, FoldedText.of(bound.key), bound.included);
    }

    /**
     * Returns whether a value passes whose comparison, signed to point inward, is {@code order}.
     */
    boolean admits(int order) {
      return order > 0 || (order == 0 && included);
    }
  }

  private final @Nullable Bound lower;
  private final @Nullable Bound upper;
  private final boolean ignoreCase;

  private RangePattern(@Nullable Bound lower, @Nullable Bound upper, boolean ignoreCase) {
    this.lower = lower;
    this.upper = upper;
    this.ignoreCase = ignoreCase;
  }

  /** Creates a range, which is open where a bound is null. */
  public static RangePattern of(
      @Nullable String lower, @Nullable String upper, boolean includeLower, boolean includeUpper) {
    return new RangePattern(Bound.of(lower, includeLower), Bound.of(upper, includeUpper), false);
  }

  @Override
  public TextPattern ignoringCase() {
    return new RangePattern(Bound.folded(lower), Bound.folded(upper), true);
  }

  @Override
  public @Nullable String source() {
    return null;
  }

  @Override
  public List<String> sources() {
    return bounds().map(Bound::source).toList();
  }

  private Stream<Bound> bounds() {
    return Stream.concat(Stream.ofNullable(lower), Stream.ofNullable(upper));
  }

  private boolean contains(BytesRef value) {
    return (lower == null || lower.admits(value.compareTo(lower.key)))
        && (upper == null || upper.admits(upper.key.compareTo(value)));
  }

  /** Every value between two bounds starts with what they have in common. */
  @Override
  public Planner planner() {
    if (lower == null || upper == null) {
      return layout -> new ScanPlan(layout, lower == null && upper == null);
    }
    if (lower.key.compareTo(upper.key) >= 0 && !contains(lower.key)) {
      return layout -> null;
    }
    // Alone, the literal's planner would take containing it for a match.
    Requirement start = Requirement.contains(commonStart(lower.key, upper.key));
    return Requirement.all(List.of(start)).planner(ignoreCase);
  }

  private static String commonStart(BytesRef a, BytesRef b) {
    int length = 0;
    while (length < Math.min(a.length, b.length) && a.bytes[length] == b.bytes[length]) {
      length++;
    }
    while (length < a.length && Utf8.isContinuation(a.bytes[length])) {
      length--;
    }
    return new BytesRef(a.bytes, 0, length).utf8ToString();
  }

  @Override
  public Verifier verifier(WorkMeter meter) {
    int longest = bounds().mapToInt(bound -> bound.key.length).max().orElse(0);
    return new WholeValueVerifier(longest, ignoreCase, meter) {
      @Override
      protected boolean accepts(BytesRef value) {
        return contains(value);
      }
    };
  }

  @Override
  public boolean mayMatchUnmarked() {
    return contains(new BytesRef());
  }

  @Override
  public long ramBytesUsed() {
    return BASE_RAM_BYTES
        + bounds()
            .mapToLong(bound -> RamUsageEstimator.sizeOf(bound.source) + bound.key.bytes.length)
            .sum();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RangePattern that
        && Objects.equals(lower, that.lower)
        && Objects.equals(upper, that.upper)
        && ignoreCase == that.ignoreCase;
  }

  @Override
  public int hashCode() {
    return Objects.hash(lower, upper, ignoreCase);
  }

  @Override
  public String toString() {
    String from = lower == null ? "[*" : (lower.included ? "[" : "{") + quote(lower);
    String to = upper == null ? "*]" : quote(upper) + (upper.included ? "]" : "}");
    return TextPattern.describe("range", from + " TO " + to, ignoreCase);
  }

  private static String quote(Bound bound) {
    return TextPattern.quote(bound.source);
  }
}
