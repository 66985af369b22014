package dev.rabinkarp.text.internal;

import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;

/**
 * The smallest automaton that accepts every substring of a text. It verifies what fingerprints have
 * nominated when the length of a match is not known beforehand: a {@link Cursor} tells, for each
 * symbol of another text, how long a substring ends there, in amortized constant time on any input.
 *
 * <p>A state stands for the substrings that end at the same places: the suffixes of one string that
 * are longer than the state's {@link #link}. Building takes linear time and about 80 bytes a
 * symbol. The result is immutable.
 */
public final class SuffixAutomaton implements Accountable {
  /** The state of the empty string. No transition leads to it, so it also stands for "none". */
  public static final int ROOT = 0;

  private static final int MAX_SYMBOLS = 1 << 28;
  private static final int NANOS_PER_SYMBOL = 32;

  private final int[] lengths;
  private final int[] links;
  private final int[] firstEnds;
  private int stateCount = 1;

  /** By length, the state of each prefix of the text. */
  private final int[] prefixStates;

  // Transitions. Most states have one, which has the state's own number. There are fewer further
  // ones than symbols; they are numbered from `firstExtra`, chained by state, and found by hash.
  private final int[] labels;
  private final int[] targets;
  private final int[] nextOfState;
  private final int firstExtra;
  private final int[] extraOwners;
  private final int[] table;
  private int extraCount;

  /** Builds the automaton of a sequence of arbitrary symbols. */
  public SuffixAutomaton(int[] symbols) {
    this(symbols, work -> {});
  }

  /** Builds the automaton, and tells {@code worked} of its work in nanoseconds, which may throw. */
  public SuffixAutomaton(int[] symbols, IntConsumer worked) {
    int size = symbols.length;
    if (size > MAX_SYMBOLS) {
      throw new IllegalArgumentException(
          size
              + " characters are more than the "
              + MAX_SYMBOLS
              + " that fit; compare the text in parts");
    }
    firstExtra = 2 * size + 1;
    lengths = allocate(firstExtra, worked);
    links = allocate(firstExtra, worked);
    firstEnds = allocate(firstExtra, worked);
    labels = allocate(firstExtra + size, worked);
    targets = allocate(firstExtra + size, worked);
    nextOfState = allocate(firstExtra + size, worked);
    extraOwners = new int[size];
    table = new int[Integer.highestOneBit(size + size / 2 + 1) << 1];
    links[ROOT] = -1;
    prefixStates = new int[size + 1];
    for (int i = 0; i < size; i++) {
      prefixStates[i + 1] = append(prefixStates[i], symbols[i]);
      worked.accept(NANOS_PER_SYMBOL);
    }
  }

  private static int[] allocate(int length, IntConsumer worked) {
    worked.accept(length);
    return new int[length];
  }

  @Override
  public long ramBytesUsed() {
    return Stream.of(
            lengths,
            links,
            firstEnds,
            prefixStates,
            labels,
            targets,
            nextOfState,
            extraOwners,
            table)
        .mapToLong(RamUsageEstimator::sizeOf)
        .sum();
  }

  private int append(int last, int symbol) {
    int added = stateCount++;
    lengths[added] = lengths[last] + 1;
    firstEnds[added] = lengths[added];
    int state = last;
    int transition = -1;
    while (state >= 0 && (transition = transition(state, symbol)) < 0) {
      connect(state, symbol, added);
      state = links[state];
    }
    if (state >= 0) {
      int target = targets[transition];
      links[added] = lengths[target] == lengths[state] + 1 ? target : split(state, symbol, target);
    }
    return added;
  }

  /**
   * Moves the shorter strings of {@code target}, which now end in one more place, to a new state.
   */
  private int split(int from, int symbol, int target) {
    int copy = stateCount++;
    lengths[copy] = lengths[from] + 1;
    firstEnds[copy] = firstEnds[target];
    links[copy] = links[target];
    links[target] = copy;
    for (int t = target; t != 0 && targets[t] != ROOT; t = nextOfState[t]) {
      connect(copy, labels[t], targets[t]);
    }
    for (int state = from; state >= 0; state = links[state]) {
      int transition = transition(state, symbol);
      if (targets[transition] != target) {
        break;
      }
      targets[transition] = copy;
    }
    return copy;
  }

  private void connect(int state, int symbol, int target) {
    int transition = state;
    if (targets[state] != ROOT) {
      extraOwners[extraCount] = state;
      transition = firstExtra + extraCount++;
      nextOfState[transition] = nextOfState[state];
      nextOfState[state] = transition;
      table[slot(state, symbol)] = transition;
    }
    labels[transition] = symbol;
    targets[transition] = target;
  }

  /** Returns the number of a transition, or -1. */
  private int transition(int state, int symbol) {
    if (labels[state] == symbol && targets[state] != ROOT) {
      return state;
    }
    int extra = nextOfState[state] == 0 ? 0 : table[slot(state, symbol)];
    return extra == 0 ? -1 : extra;
  }

  /** Returns the slot that holds a further transition, or the empty one where it belongs. */
  private int slot(int state, int symbol) {
    long key = ((long) state << 21) + symbol;
    int slot = (int) ((key * 0x9E3779B97F4A7C15L) >>> Long.numberOfLeadingZeros(table.length - 1L));
    for (int t; (t = table[slot]) != 0; slot = (slot + 1) & (table.length - 1)) {
      if (labels[t] == symbol && extraOwners[t - firstExtra] == state) {
        break;
      }
    }
    return slot;
  }

  /** Returns the length of a state's longest string. */
  public int length(int state) {
    return lengths[state];
  }

  /** Returns the state of the longest suffix that also ends elsewhere; -1 for the root. */
  public int link(int state) {
    return links[state];
  }

  /** Returns the index after the first occurrence of a state's strings. */
  public int firstEnd(int state) {
    return firstEnds[state];
  }

  /** Returns the state of the text's first {@code length} symbols. */
  public int prefixState(int length) {
    return prefixStates[length];
  }

  /** Returns all states, each after its link. */
  public int[] statesByLength() {
    int[] next = new int[extraOwners.length + 2];
    for (int state = 0; state < stateCount; state++) {
      next[lengths[state] + 1]++;
    }
    for (int length = 1; length < next.length; length++) {
      next[length] += next[length - 1];
    }
    int[] states = new int[stateCount];
    for (int state = 0; state < stateCount; state++) {
      states[next[lengths[state]]++] = state;
    }
    return states;
  }

  /** Follows the longest suffix of another text that is a substring of the automaton's. */
  public final class Cursor {
    private int state = ROOT;
    private int length;

    /** Creates a cursor that has read nothing. */
    public Cursor() {}

    /** Reads a symbol, and returns the length of the match that ends with it. */
    public int read(int symbol) {
      int transition;
      while ((transition = transition(state, symbol)) < 0) {
        if (state == ROOT) {
          return 0;
        }
        state = links[state];
        length = lengths[state];
      }
      state = targets[transition];
      return ++length;
    }

    /**
     * Reads at once the {@code count} symbols that follow the match's first occurrence. That takes
     * a step or two as a rule. Rather than take more than {@code count}, it reads nothing.
     *
     * @return whether it has read them
     */
    public boolean follow(int count) {
      int target = prefixStates[firstEnds[state] + count];
      for (int steps = 0; steps < count; steps++) {
        if (lengths[links[target]] < length + count) {
          state = target;
          length += count;
          return true;
        }
        target = links[target];
      }
      return false;
    }

    /** Returns the state of the current match. */
    public int state() {
      return state;
    }

    /** Forgets what has been read. */
    public void reset() {
      state = ROOT;
      length = 0;
    }
  }
}
