package dev.rabinkarp.repeats.internal.split;

import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import org.apache.lucene.util.ArrayUtil;

/**
 * Tracks the code points that precede a growing set of places, to tell whether some place is the
 * only one after its code point, so that no repeat there can grow to the left. Places with one
 * <i>owner</i> do not repeat each other.
 */
final class LeftContexts {
  /** The owner of a place that repeats any other. */
  static final int NO_OWNER = -1;

  private static final byte UNSEEN = 0;
  private static final byte ALONE = 1;
  private static final byte NOMINATED = 2;
  private static final byte SHARED = 3;

  // Indexed by code point plus one; the boundary has index 0.
  private byte[] states = new byte[0];
  private int[] owners = new int[0];

  private int[] seen = new int[0];
  private int seenCount;
  private int[] nominees = new int[0];
  private int nomineeCount;

  static boolean sameOwner(int first, int second) {
    return first == second && first != NO_OWNER;
  }

  void clear() {
    while (seenCount > 0) {
      states[seen[--seenCount]] = UNSEEN;
    }
    nomineeCount = 0;
  }

  /** Adds a place, and nominates its context unless that is shared. */
  void add(int left, int owner) {
    int index = left == DecodedText.BOUNDARY ? 0 : left + 1;
    if (index >= states.length) {
      states = ArrayUtil.grow(states, index + 1);
      owners = ArrayUtil.grow(owners, states.length);
    }
    if (states[index] == UNSEEN) {
      states[index] = ALONE;
      owners[index] = owner;
      seen = ArrayUtil.grow(seen, seenCount + 1);
      seen[seenCount++] = index;
    } else if (index != 0 && !sameOwner(owners[index], owner)) {
      states[index] = SHARED;
    }
    if (states[index] == ALONE) {
      states[index] = NOMINATED;
      nominees = ArrayUtil.grow(nominees, nomineeCount + 1);
      nominees[nomineeCount++] = index;
    }
  }

  int nominees() {
    return nomineeCount;
  }

  /** Withdraws all nominations but the first {@code count}. */
  void keepNominees(int count) {
    while (nomineeCount > count) {
      int index = nominees[--nomineeCount];
      if (states[index] == NOMINATED) {
        states[index] = ALONE;
      }
    }
  }

  /** Returns whether some nominated context is still not shared. */
  boolean anyNomineeAlone() {
    for (int i = 0; i < nomineeCount; i++) {
      if (states[nominees[i]] == NOMINATED) {
        return true;
      }
    }
    return false;
  }

  /** Returns whether a code point that was added precedes no places that repeat each other. */
  boolean isAlone(int left) {
    return states[left == DecodedText.BOUNDARY ? 0 : left + 1] != SHARED;
  }
}
