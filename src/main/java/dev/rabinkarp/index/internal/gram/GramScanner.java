package dev.rabinkarp.index.internal.gram;

import org.apache.lucene.util.BytesRef;

/**
 * Walks the grams that one tier keeps of a text, in order. Documents and patterns go through the
 * same scanners. No gram crosses a {@link SourceText#SEPARATOR}.
 */
public abstract class GramScanner {
  /** No gram's term is longer. */
  public static final int MAX_TERM_LENGTH = 14;

  byte[] text = {};
  int limit;
  public int start;
  public long code;

  GramScanner() {}

  /** Returns a scanner for tier number {@code tier} of {@code scheme}. */
  public static GramScanner of(Scheme scheme, int tier) {
    return scheme.tiers().get(tier).isExact()
        ? new TrigramScanner()
        : new WinnowingScanner(scheme, tier);
  }

  /** Starts over on whole characters of UTF-8, from {@code from} up to {@code to}. */
  public abstract void reset(byte[] text, int from, int to);

  /** Moves to the next gram, if there is one. */
  public abstract boolean next();

  /** Returns where the current gram starts in the array. */
  public final int start() {
    return start;
  }

  /** Returns a number that two grams of this tier share exactly when they share a term. */
  public final long code() {
    return code;
  }

  /** Writes the term for {@code code} into an array of {@link #MAX_TERM_LENGTH} bytes. */
  public abstract void writeTerm(long code, BytesRef term);
}
