package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.cli.internal.PosixClasses;
import dev.rabinkarp.cli.internal.match.Ere.Side;
import dev.rabinkarp.text.internal.Utf8;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program as a DFA whose states are made when they are reached, in bounded memory. It takes
 * LF for the end of a line, and starts over behind it. It belongs to one thread.
 *
 * <p>A move is the next state, or its complement if a match ends just before the character. A state
 * is valid only until the next move is made.
 */
final class LazyDfa {
  private static final int ASCII = 128;
  private static final int UNKNOWN = Integer.MIN_VALUE;
  private static final int BUDGET_IN_INTS = 1 << 19;
  private static final Side[] SIDES = Side.values();

  /** The program's states that are alive, and what the last character was. */
  private static final class State {
    final int[] alive;
    final Side side;
    int[] wideMoves = {};

    State(int[] alive, Side side) {
      this.alive = alive;
      this.side = side;
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof State that && side == that.side && Arrays.equals(alive, that.alive);
    }

    @Override
    public int hashCode() {
      return 31 * Arrays.hashCode(alive) + side.hashCode();
    }
  }

  private final EreProgram program;
  private final boolean anchored;
  private final List<State> states = new ArrayList<>();
  private final Map<State, Integer> numbers = new HashMap<>();

  /** By state and ASCII character. A state's number is its index here. */
  private int[] moves = new int[16 * ASCII];

  private int used;

  /** Characters beyond ASCII that pass the same tests form a class. These count from 1. */
  private final int[] @Nullable [] classPages = new int[(Character.MAX_CODE_POINT >> 8) + 1][];

  private final Map<BitSet, Integer> classes = new HashMap<>();
  private final BitSet visited = new BitSet();
  private final BitSet reached = new BitSet();
  private int[] stack = new int[16];

  /** Unless it is {@code anchored}, a match may start anywhere. */
  LazyDfa(EreProgram program, boolean anchored) {
    this.program = program;
    this.anchored = anchored;
    clear();
  }

  /** Returns the first state, where the character before is on {@code side}. */
  static int start(Side side) {
    return side == Side.EDGE ? 0 : side == Side.WORD ? ASCII : 2 * ASCII;
  }

  /** Returns whether no match can follow, which happens only to an anchored one. */
  boolean isDead(int state) {
    return states.get(state / ASCII).alive.length == 0;
  }

  /**
   * Runs through a range. Returns the complement of where a match first ends, or else the state at
   * the end of the range.
   */
  int run(int first, byte[] text, int from, int to) {
    int state = first;
    for (int at = from; at < to; at += Utf8.width(text[at])) {
      int[] known = moves;
      for (int next; text[at] >= 0 && (next = known[state + text[at]]) >= 0; ) {
        state = next;
        if (++at == to) {
          return state;
        }
      }
      state = move(state, Utf8.decode(text, at));
      if (state < 0) {
        return ~at;
      }
    }
    return state;
  }

  int move(int state, int c) {
    int wide = c < ASCII ? 0 : classOf(c);
    int[] known = c < ASCII ? moves : states.get(state / ASCII).wideMoves;
    int index = c < ASCII ? state + c : wide;
    return index < known.length && known[index] != UNKNOWN ? known[index] : learn(state, c, wide);
  }

  private int learn(int number, int c, int wide) {
    State state = states.get(number / ASCII);
    Side side = Side.of(c);
    boolean matched = follow(state, c, side);
    boolean full = used > BUDGET_IN_INTS;
    if (full) {
      clear();
    }
    int next = c == '\n' ? start(side) : intern(new State(reached.stream().toArray(), side));
    int move = matched ? ~next : next;
    if (!full && c < ASCII) {
      moves[number + c] = move;
    } else if (!full) {
      int length = state.wideMoves.length;
      if (wide >= length) {
        state.wideMoves = Arrays.copyOf(state.wideMoves, 2 * wide);
        Arrays.fill(state.wideMoves, length, 2 * wide, UNKNOWN);
        used += 2 * wide - length;
      }
      state.wideMoves[wide] = move;
    }
    return move;
  }

  /** Notes the states that {@code c} leads to, and returns whether a match ends before it. */
  private boolean follow(State state, int c, Side side) {
    Side before = program.backwards ? side : state.side;
    Side after = program.backwards ? state.side : side;
    visited.clear();
    reached.clear();
    int size = anchored ? 0 : push(0, program.start);
    for (int alive : state.alive) {
      size = push(size, alive);
    }
    while (size > 0) {
      EreProgram.Step step = program.steps.get(stack[--size]);
      Ere.Anchor anchor = step.anchor();
      if (step.test() >= 0) {
        if (program.tests.get(step.test()).test(c)) {
          reached.set(step.next());
        }
      } else if (anchor == null || anchor.holds(before, after)) {
        size = push(push(size, step.next()), step.other());
      }
    }
    return visited.get(EreProgram.ACCEPT);
  }

  private int push(int size, int step) {
    if (visited.get(step)) {
      return size;
    }
    visited.set(step);
    if (size == stack.length) {
      stack = Arrays.copyOf(stack, 2 * size);
    }
    stack[size] = step;
    return size + 1;
  }

  private int intern(State state) {
    int number = states.size() * ASCII;
    Integer known = numbers.putIfAbsent(state, number);
    if (known != null) {
      return known;
    }
    states.add(state);
    if (number == moves.length) {
      moves = Arrays.copyOf(moves, 2 * number);
    }
    Arrays.fill(moves, number, number + ASCII, UNKNOWN);
    used += ASCII + state.alive.length;
    return number;
  }

  private void clear() {
    states.clear();
    numbers.clear();
    used = 0;
    for (Side side : SIDES) {
      intern(new State(anchored ? new int[] {program.start} : new int[0], side));
    }
  }

  private int classOf(int c) {
    int[] page = classPages[c >> 8];
    if (page == null) {
      page = new int[1 << 8];
      classPages[c >> 8] = page;
    }
    if (page[c & 0xFF] == 0) {
      BitSet passed = new BitSet();
      for (int i = 0; i < program.tests.size(); i++) {
        passed.set(i, program.tests.get(i).test(c));
      }
      passed.set(program.tests.size(), PosixClasses.isWord(c));
      int unused = classes.size() + 1;
      page[c & 0xFF] = classes.computeIfAbsent(passed, key -> unused);
    }
    return page[c & 0xFF];
  }
}
