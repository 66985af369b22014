package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.plan.Planner;
import java.util.List;
import java.util.function.Supplier;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.automaton.Automaton;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code RabinKarpQuery} looks for: how to nominate documents for it, and how to find it in
 * their text. Immutable; {@code equals} covers all that decides matches.
 */
public interface TextPattern extends Accountable {
  /** The most chars of a pattern that {@link #quote} shows. */
  int MAX_QUOTED = 1000;

  /** Returns this pattern under simple case folding. */
  TextPattern ignoringCase();

  /** Returns the pattern as the user wrote it, or null if it is a set of patterns. */
  @Nullable String source();

  /** Returns the patterns as the user wrote them. */
  default List<String> sources() {
    String source = source();
    return source == null ? List.of() : List.of(source);
  }

  /**
   * Returns a way to build an automaton for the values that match, or null if it could be large.
   */
  default @Nullable Supplier<Automaton> values() {
    return null;
  }

  /** Returns a planner for one search. */
  Planner planner();

  /** Returns a verifier for one thread and one cursor over the text. */
  Verifier verifier(WorkMeter meter);

  /** Returns whether a text can match and yet have nothing for {@link Verifier#nextMark}. */
  boolean mayMatchUnmarked();

  /** Formats a pattern for {@code toString}, as in {@code prefix("a", ignoringCase)}. */
  static String describe(String kind, String arguments, boolean ignoreCase) {
    return kind + "(" + arguments + (ignoreCase ? ", ignoringCase)" : ")");
  }

  /**
   * Quotes {@code text} for {@link #describe}, or only its start: UnifiedHighlighter hashes a
   * query's description at every mark, and fails on a long one.
   */
  static String quote(String text) {
    if (text.length() > MAX_QUOTED) {
      int shown = MAX_QUOTED - (Character.isLowSurrogate(text.charAt(MAX_QUOTED)) ? 1 : 0);
      return quote(text.substring(0, shown)) + " and " + (text.length() - shown) + " more chars";
    }
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
