package dev.rabinkarp.fuzz;

import static dev.rabinkarp.fuzz.PatternCase.FIELD;
import static org.junit.Assert.assertThrows;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.RegExp;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;

/**
 * A regular expression, the first line, matches the values that Lucene's automaton accepts. It is
 * refused only past a stated limit, or if Lucene refuses it too.
 */
public final class RegexpFuzzer {
  private static final int WORK_LIMIT = 1000;

  private RegexpFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    String regexp = PatternCase.pattern(input);
    RabinKarpQuery query;
    RabinKarpQuery folded;
    try {
      query = RabinKarpQuery.regexp(FIELD, regexp, RegExp.ALL, WORK_LIMIT);
      folded = query.ignoringCase();
    } catch (IllegalArgumentException refusal) {
      String message = refusal.getMessage();
      if (!message.startsWith("invalid regular expression")) {
        assertTrue(message, message.startsWith("the regular expression"));
      } else if (!message.contains("names an automaton")) {
        assertThrows(message, IllegalArgumentException.class, () -> new RegExp(regexp));
      }
      return;
    }
    Automaton automaton;
    try {
      automaton = Operations.determinize(new RegExp(regexp).toAutomaton(), WORK_LIMIT);
    } catch (TooComplexToDeterminizeException noOracle) {
      return;
    }
    try (PatternCase values = new PatternCase(input, automaton)) {
      values.check(query, value -> WildcardFuzzer.accepts(automaton, value));
      values.checkAgainstScan(folded);
    }
  }
}
