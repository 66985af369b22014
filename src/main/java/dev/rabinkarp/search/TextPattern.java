package dev.rabinkarp.search;

import org.apache.lucene.util.Accountable;

/**
 * What a {@link RabinKarpQuery} looks for: how to nominate documents for it, and how to find it in
 * their text. Immutable; {@code equals} covers all that decides matches.
 */
interface TextPattern extends Accountable {
  /** Returns this pattern under simple case folding. */
  TextPattern ignoringCase();

  /** Returns a planner for one search. */
  Planner planner();

  /** Returns a verifier for one thread. */
  Verifier verifier();
}
