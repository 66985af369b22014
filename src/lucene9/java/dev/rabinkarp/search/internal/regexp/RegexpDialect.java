package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.search.internal.regexp.Regexp.Range;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.MinimizationOperations;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.Transition;

/** What differs between the regular expressions of Lucene 9 and 10: this is 9. */
final class RegexpDialect {
  /** Minimizing takes some hundred bytes for each pair of a state and a class of characters. */
  private static final int MAX_CELLS_TO_MINIMIZE = 100_000;

  private RegexpDialect() {}

  static boolean isComplement(RegExp node) {
    return node.kind == RegExp.Kind.REGEXP_COMPLEMENT;
  }

  /** Returns the code points of a range, or of a predefined class such as {@code \d}. */
  static List<Range> ranges(RegExp node) {
    if (node.kind == RegExp.Kind.REGEXP_CHAR_RANGE) {
      return List.of(new Range(node.from, node.to));
    }
    Automaton oneCharacter = node.toAutomaton();
    List<Range> ranges = new ArrayList<>();
    Transition transition = new Transition();
    for (int left = oneCharacter.initTransition(0, transition); left > 0; left--) {
      oneCharacter.getNextTransition(transition);
      ranges.add(new Range(transition.min, transition.max));
    }
    return ranges;
  }

  /** Lucene 9 minimizes every part of an expression, and accepts some only thanks to that. */
  static Automaton simplify(Automaton part, RegexpCompiler compiler) {
    Automaton deterministic = compiler.determinize(part);
    long cells = (long) deterministic.getNumStates() * deterministic.getStartPoints().length;
    if (cells > MAX_CELLS_TO_MINIMIZE) {
      return Operations.removeDeadStates(deterministic);
    }
    compiler.charge(cells / 4);
    return MinimizationOperations.minimize(deterministic, Integer.MAX_VALUE);
  }
}
