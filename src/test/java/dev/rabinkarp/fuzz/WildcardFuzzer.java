package dev.rabinkarp.fuzz;

import static dev.rabinkarp.fuzz.PatternCase.FIELD;

import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.testing.Oracle;
import java.io.IOException;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.WildcardQuery;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/** A wildcard pattern, the first line, matches the values that Lucene's automaton accepts. */
public final class WildcardFuzzer {
  private static final int WORK_LIMIT = 1000;

  private WildcardFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String pattern = PatternCase.pattern(input);
    RabinKarpQuery query = RabinKarpQuery.wildcard(FIELD, pattern);
    Automaton exact;
    Automaton folded;
    try {
      exact = automaton(pattern);
      folded = automaton(Oracle.normalize(pattern, true));
    } catch (TooComplexToDeterminizeException noOracle) {
      return;
    }
    try (PatternCase values = new PatternCase(input, exact)) {
      values.check(query, value -> accepts(exact, value));
      values.check(query.ignoringCase(), value -> accepts(folded, Oracle.normalize(value, true)));
    }
  }

  private static Automaton automaton(String pattern) {
    Automaton automaton = new WildcardQuery(new Term(FIELD, pattern), WORK_LIMIT).getAutomaton();
    return Operations.determinize(automaton, WORK_LIMIT);
  }

  static boolean accepts(Automaton automaton, String value) {
    return automaton.getNumStates() > 0 && Operations.run(automaton, value);
  }
}
