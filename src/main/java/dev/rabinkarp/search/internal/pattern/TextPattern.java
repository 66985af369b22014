package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.plan.Planner;
import org.apache.lucene.util.Accountable;
import org.jspecify.annotations.Nullable;

/**
 * What a {@code RabinKarpQuery} looks for: how to nominate documents for it, and how to find it in
 * their text. Immutable; {@code equals} covers all that decides matches.
 */
public interface TextPattern extends Accountable {
  /** Returns this pattern under simple case folding. */
  TextPattern ignoringCase();

  /** Returns the pattern as the user wrote it, or null if it is a set of patterns. */
  @Nullable String source();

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

  /** Quotes {@code text} for {@link #describe}. */
  static String quote(String text) {
    return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
  }
}
