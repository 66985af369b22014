package dev.rabinkarp.search.internal.regexp;

import java.util.Arrays;
import org.apache.lucene.util.Accountable;
import org.apache.lucene.util.RamUsageEstimator;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.Transition;

/**
 * A deterministic automaton over code points, laid out for one look-up a character. A state is the
 * index of its row, and the accepting states come last, so that one comparison tells a loop whether
 * to go on. Immutable.
 */
final class Dfa implements Accountable {
  /** The state from which nothing is accepted. */
  static final int DEAD = 0;

  final int initial;

  /** The states from this one on accept. */
  final int firstAccepting;

  private final int[] table;

  /** The first code point of each class of characters that no state tells apart. */
  private final int[] classStarts;

  private final int[] asciiClasses = new int[0x80];

  Dfa(Automaton source, RegexpCompiler compiler) {
    Automaton automaton = Operations.removeDeadStates(compiler.determinize(source));
    classStarts = automaton.getStartPoints();
    Arrays.setAll(asciiClasses, this::classOf);
    int states = automaton.getNumStates();
    int width = classStarts.length;
    compiler.charge((states + 1L) * width / 3);
    table = new int[(states + 1) * width];
    int[] rows = new int[states];
    int firstRow = width;
    int lastRow = table.length;
    for (int state = 0; state < states; state++) {
      if (automaton.isAccept(state)) {
        lastRow -= width;
        rows[state] = lastRow;
      } else {
        rows[state] = firstRow;
        firstRow += width;
      }
    }
    firstAccepting = lastRow;
    initial = states == 0 ? DEAD : rows[0];
    Transition transition = new Transition();
    for (int state = 0; state < states; state++) {
      for (int left = automaton.initTransition(state, transition); left > 0; left--) {
        automaton.getNextTransition(transition);
        int from = rows[state] + classOf(transition.min);
        Arrays.fill(table, from, rows[state] + classOf(transition.max) + 1, rows[transition.dest]);
      }
    }
  }

  int step(int state, int codePoint) {
    return table[state + (codePoint < 0x80 ? asciiClasses[codePoint] : classOf(codePoint))];
  }

  boolean accepts(int state) {
    return state >= firstAccepting;
  }

  /** Returns the number of transitions, one for each state and class of characters. */
  int size() {
    return table.length;
  }

  /** Converts this back; with {@code openEnd}, anything may follow an accepted string. */
  Automaton toAutomaton(boolean openEnd) {
    int width = classStarts.length;
    Automaton automaton = new Automaton();
    for (int row = 0; row < table.length; row += width) {
      automaton.createState();
    }
    // Lucene starts in state 0, so the initial state takes the number of the dead one.
    for (int row = 0; row < table.length; row += width) {
      int state = row == DEAD ? initial : row;
      automaton.setAccept(row / width, accepts(state));
      for (int i = 0; i < width; i++) {
        int target = openEnd && accepts(state) ? state : table[state + i];
        int last = i + 1 < width ? classStarts[i + 1] - 1 : Character.MAX_CODE_POINT;
        if (target != DEAD) {
          automaton.addTransition(row / width, target / width, classStarts[i], last);
        }
      }
    }
    automaton.finishState();
    return Operations.removeDeadStates(automaton);
  }

  private int classOf(int codePoint) {
    int found = Arrays.binarySearch(classStarts, codePoint);
    return found < 0 ? -2 - found : found;
  }

  @Override
  public long ramBytesUsed() {
    return RamUsageEstimator.sizeOf(table)
        + RamUsageEstimator.sizeOf(classStarts)
        + RamUsageEstimator.sizeOf(asciiClasses);
  }
}
