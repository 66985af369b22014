package dev.rabinkarp.cli.internal.match;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;

/** The patterns of a search, prepared once for all threads. */
public final class LinePatterns {
  private static final String SPECIAL = "\\.[(){|*+?^$";

  /** Looking for a shorter literal first would save the DFA too little. */
  private static final int WORTHWHILE_LENGTH = 2;

  private final Supplier<LineMatcher> matchers;
  private final Set<String> required;
  private final boolean ignoreCase;
  private final boolean extended;
  private final boolean everyLine;

  /**
   * Prepares patterns, none of which holds a newline.
   *
   * @param extended whether they are extended regular expressions, not literals
   * @throws CliException if an expression is malformed, or needs what is not supported
   */
  public LinePatterns(Set<String> patterns, boolean extended, boolean ignoreCase, Bounds bounds) {
    this.ignoreCase = ignoreCase;
    this.extended = extended;
    everyLine = bounds == Bounds.NONE && patterns.contains("");
    if (extended && !areLiterals(patterns)) {
      Ere expression = parse(patterns, ignoreCase, bounds);
      EreProgram forwards = new EreProgram(expression, false);
      EreProgram backwards = new EreProgram(expression, true);
      EreFacts facts = EreFacts.of(expression);
      required = facts.required();
      Supplier<Needles> needles =
          EreFacts.shortest(required) < WORTHWHILE_LENGTH ? null : Needles.of(required, ignoreCase);
      matchers =
          () ->
              new EreLines(
                  forwards, backwards, needles == null ? null : needles.get(), facts.reach());
    } else {
      required = patterns;
      List<String> literals = new ArrayList<>(patterns);
      boolean hasEmpty = literals.remove("");
      int longest = 0;
      for (String literal : literals) {
        longest = Math.max(longest, literal.length());
      }
      // In any of its cases, a char takes at most three bytes.
      int reach = 3 * longest;
      Supplier<Needles> needles = Needles.of(literals, ignoreCase);
      matchers = () -> new LiteralLines(needles.get(), hasEmpty, bounds, reach);
    }
  }

  private static boolean areLiterals(Set<String> patterns) {
    for (String pattern : patterns) {
      for (int i = 0; i < SPECIAL.length(); i++) {
        if (pattern.indexOf(SPECIAL.charAt(i)) >= 0) {
          return false;
        }
      }
    }
    return true;
  }

  private static Ere parse(Set<String> patterns, boolean ignoreCase, Bounds bounds) {
    EreParser parser = new EreParser(ignoreCase);
    Ere any = new Ere.Choice(patterns.stream().map(parser::parse).toList());
    return switch (bounds) {
      case NONE -> any;
      case WORD ->
          new Ere.Sequence(List.of(Ere.Anchor.NO_WORD_BEFORE, any, Ere.Anchor.NO_WORD_AFTER));
      case LINE -> new Ere.Sequence(List.of(Ere.Anchor.LINE_START, any, Ere.Anchor.LINE_END));
    };
  }

  /** Returns a matcher for one thread. */
  public LineMatcher matcher() {
    return matchers.get();
  }

  /** Returns literals one of which every matching line holds. The empty one may be among them. */
  public Set<String> required() {
    return required;
  }

  /** Returns whether case is ignored, also in the {@link #required} literals. */
  public boolean ignoresCase() {
    return ignoreCase;
  }

  /** Returns whether they are regular expressions. */
  public boolean areExtended() {
    return extended;
  }

  /** Returns whether one pattern is empty, and may match anywhere. */
  public boolean matchEveryLine() {
    return everyLine;
  }
}
