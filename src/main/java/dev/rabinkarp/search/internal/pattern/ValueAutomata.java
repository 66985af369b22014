package dev.rabinkarp.search.internal.pattern;

import dev.rabinkarp.text.internal.CaseFolding;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.ByteRunAutomaton;
import org.apache.lucene.util.automaton.Operations;

/** The parts of automata over code points, for {@link TextPattern#values} and for regexps. */
public final class ValueAutomata {
  /** The most bytes of literals for which {@link TextPattern#values} offers an automaton. */
  public static final int MAX_LENGTH = 128;

  private ValueAutomata() {}

  /** Returns an automaton for one string, given in UTF-8. */
  public static Automaton literal(byte[] utf8, boolean ignoreCase) {
    return literal(new String(utf8, StandardCharsets.UTF_8), ignoreCase);
  }

  /** Returns an automaton for one string. */
  public static Automaton literal(String text, boolean ignoreCase) {
    Automaton automaton = new Automaton();
    int state = automaton.createState();
    for (int codePoint : text.codePoints().toArray()) {
      int next = automaton.createState();
      for (int variant : ignoreCase ? CaseFolding.variants(codePoint) : new int[] {codePoint}) {
        automaton.addTransition(state, next, variant);
      }
      state = next;
    }
    automaton.setAccept(state, true);
    automaton.finishState();
    return automaton;
  }

  /** Returns an automaton for the strings that contain one of {@code part}. */
  public static Automaton containing(Automaton part) {
    return Operations.concatenate(
        List.of(Automata.makeAnyString(), part, Automata.makeAnyString()));
  }

  /** Compiles what {@link TextPattern#values} gives, which needs no limit on the work. */
  public static ByteRunAutomaton compile(Automaton values) {
    return new ByteRunAutomaton(Operations.determinize(values, Integer.MAX_VALUE));
  }
}
