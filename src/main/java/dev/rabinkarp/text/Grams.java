package dev.rabinkarp.text;

import java.util.Arrays;
import java.util.function.IntPredicate;

/** Finds the equal k-grams of one text, or those that two texts have in common. */
final class Grams {
  final CodePoints text;
  private final HashPolicy policy;
  private PrefixHashes prefixes;

  Grams(CodePoints text, HashPolicy policy) {
    this.text = text;
    this.policy = policy;
    this.prefixes = new PrefixHashes(policy.hash(), text);
  }

  /** Returns whether grams count only when both of two texts have them. */
  boolean across() {
    return text.textCount() == 2;
  }

  /**
   * Drops most of the grams that have no partner among the given ones, and none that has. Two bit
   * sets do this several times as fast as a table of the grams would.
   */
  int[] nominate(int[] starts, int k) {
    long[] fingerprints = prefixes.fingerprints(starts, k);
    int bits = Fingerprints.bitsFor(8L * starts.length);
    long[] once = new long[1 << (bits - 6)];
    long[] again = new long[once.length];
    int second = across() ? CodePoints.countBelow(starts, text.start(1)) : 0;
    long mayRepeatItself = across() ? 0 : -1;
    for (int i = 0; i < second; i++) {
      int slot = Fingerprints.slot(fingerprints[i], bits);
      once[slot >>> 6] |= 1L << slot;
    }
    for (int i = second; i < starts.length; i++) {
      int slot = Fingerprints.slot(fingerprints[i], bits);
      again[slot >>> 6] |= once[slot >>> 6] & (1L << slot);
      once[slot >>> 6] |= mayRepeatItself & (1L << slot);
    }
    int[] kept = new int[starts.length];
    int count = 0;
    for (int i = 0; i < starts.length; i++) {
      int slot = Fingerprints.slot(fingerprints[i], bits);
      kept[count] = starts[i];
      count += (int) (again[slot >>> 6] >>> slot) & 1;
    }
    return count == kept.length ? kept : Arrays.copyOf(kept, count);
  }

  /** Returns the starts of exactly the k-grams that both of two texts have. */
  int[] shared(int k) {
    int[] starts = nominate(text.gramStarts(k), k);
    int[] leaders = leaders(starts, k);
    int second = CodePoints.countBelow(starts, text.start(1));
    boolean[] inBoth = new boolean[starts.length];
    for (int i = second; i < starts.length; i++) {
      inBoth[leaders[i]] = leaders[i] < second;
    }
    return select(starts, i -> inBoth[leaders[i]]);
  }

  /** Returns the starts at the positions that pass a test. */
  static int[] select(int[] starts, IntPredicate position) {
    int[] result = new int[starts.length];
    int count = 0;
    for (int i = 0; i < starts.length; i++) {
      if (position.test(i)) {
        result[count++] = starts[i];
      }
    }
    return Arrays.copyOf(result, count);
  }

  /**
   * Groups some grams by their text.
   *
   * @param starts where they start, ascending
   * @return for each, the least position in {@code starts} of an equal gram
   */
  int[] leaders(int[] starts, int k) {
    int[] leaders = new int[starts.length];
    while (!group(starts, k, leaders)) {
      prefixes = new PrefixHashes(policy.hash(), text);
    }
    return leaders;
  }

  /** Returns false if the hash was replaced on the way. */
  private boolean group(int[] starts, int k, int[] leaders) {
    long[] fingerprints = prefixes.fingerprints(starts, k);
    int bits = Fingerprints.bitsFor(2L * starts.length);
    int[] latest = new int[1 << bits]; // one more than the position of each group's last member
    for (int i = 0; i < starts.length; i++) {
      leaders[i] = i;
      int slot = Fingerprints.slot(fingerprints[i], bits);
      for (; latest[slot] != 0; slot = (slot + 1) & (latest.length - 1)) {
        int other = latest[slot] - 1;
        if (fingerprints[other] == fingerprints[i]) {
          if (equal(starts, k, leaders, other, i)) {
            leaders[i] = leaders[other];
            break;
          } else if (policy.collided()) {
            return false;
          }
        }
      }
      latest[slot] = i + 1;
    }
    return true;
  }

  /**
   * Compares two grams. If the grams one step to their left are known to be equal, only the last
   * character is new. That keeps long repeats and periodic text from costing k per position.
   */
  private boolean equal(int[] starts, int k, int[] leaders, int earlier, int later) {
    int[] symbols = text.symbols;
    int a = starts[earlier];
    int b = starts[later];
    if (earlier > 0
        && starts[earlier - 1] == a - 1
        && starts[later - 1] == b - 1
        && leaders[earlier - 1] == leaders[later - 1]) {
      return symbols[a + k - 1] == symbols[b + k - 1];
    }
    return Arrays.equals(symbols, a, a + k, symbols, b, b + k);
  }
}
