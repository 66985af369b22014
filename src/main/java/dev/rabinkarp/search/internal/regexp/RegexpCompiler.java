package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.search.internal.pattern.PatternLimits;
import dev.rabinkarp.search.internal.pattern.ValueAutomata;
import dev.rabinkarp.search.internal.regexp.Regexp.Range;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.Automata;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.Operations;
import org.apache.lucene.util.automaton.TooComplexToDeterminizeException;
import org.apache.lucene.util.automaton.Transition;
import org.jspecify.annotations.Nullable;

/**
 * Builds the automaton for a {@link Regexp} with the operations that Lucene's own builder uses. It
 * differs in two ways: it can fold case, and it refuses a step that would be too large before
 * taking it.
 */
final class RegexpCompiler {
  /** The last range of {@code \W}. Folding must not add k and s for the Kelvin sign and long s. */
  private static final Range ABOVE_WORD_CHARACTERS = new Range('z' + 1, Character.MAX_CODE_POINT);

  /** Caps the work limit, so that determinizing stays within tens of megabytes. */
  private static final int MAX_WORK_LIMIT = 100_000;

  /** States with up to this many transitions, as over ASCII, get Lucene's default work limit. */
  private static final int NARROW = 130;

  private final boolean ignoreCase;
  private final int workLimit;
  private long budget = PatternLimits.MAX_REGEXP_SIZE;

  RegexpCompiler(boolean ignoreCase, int workLimit) {
    this.ignoreCase = ignoreCase;
    this.workLimit = Math.min(workLimit, MAX_WORK_LIMIT);
  }

  /** Returns an automaton over code points, which need not be deterministic. */
  Automaton build(Regexp regexp) {
    if (regexp instanceof Regexp.Text text) {
      return charged(ValueAutomata.literal(text.text(), ignoreCase));
    } else if (regexp instanceof Regexp.Chars chars) {
      return ofRanges(chars.ranges());
    } else if (regexp instanceof Regexp.Interval interval) {
      return charged(
          Automata.makeDecimalInterval(interval.min(), interval.max(), interval.digits()));
    } else if (regexp instanceof Regexp.Repeat repeat) {
      return repeat(build(repeat.part()), repeat.min(), repeat.max());
    }
    return RegexpDialect.simplify(charged(combine(regexp)), this);
  }

  private Automaton combine(Regexp regexp) {
    if (regexp instanceof Regexp.Sequence sequence) {
      List<Automaton> parts = buildAll(sequence.parts());
      chargeLinks(parts);
      return Operations.concatenate(parts);
    } else if (regexp instanceof Regexp.Union union) {
      return Operations.union(buildAll(union.parts()));
    } else if (regexp instanceof Regexp.Optional optional) {
      return Operations.optional(build(optional.part()));
    } else if (regexp instanceof Regexp.Complement complement) {
      return Operations.complement(determinize(build(complement.part())), workLimit);
    }
    Automaton common = Automata.makeAnyString();
    for (Automaton part : buildAll(((Regexp.Intersection) regexp).parts())) {
      // A state of the product weighs as much as several transitions.
      require(8L * common.getNumStates() * part.getNumStates());
      require((long) common.getNumTransitions() * part.getNumTransitions() / 2);
      common = charged(Operations.intersection(common, part));
    }
    return common;
  }

  private List<Automaton> buildAll(List<Regexp> parts) {
    List<Automaton> built = new ArrayList<>();
    for (Regexp part : parts) {
      built.add(build(part));
    }
    return built;
  }

  private Automaton repeat(Automaton part, int min, int max) {
    int copies = max == Regexp.UNBOUNDED ? min : max;
    long size = (long) copies * Math.max(1, size(part));
    require(size * 8);
    // Lucene links each optional copy by a pass over all transitions so far.
    charge(size * (copies - min) / 1024);
    chargeLinks(Collections.nCopies(copies + 1, part));
    return max == Regexp.UNBOUNDED
        ? RegexpDialect.simplify(charged(Operations.repeat(part, min)), this)
        : charged(Operations.repeat(part, min, max));
  }

  /** Every accepting state is linked to all parts that can follow it, across empty ones too. */
  private void chargeLinks(List<Automaton> sequence) {
    long following = 0;
    for (int i = sequence.size() - 1; i >= 0; i--) {
      Automaton part = sequence.get(i);
      if (part.getNumStates() > 0) {
        charge(following * IntStream.range(0, part.getNumStates()).filter(part::isAccept).count());
        following = part.getNumTransitions(0) + (part.isAccept(0) ? following : 0);
      }
    }
  }

  private Automaton ofRanges(List<Range> ranges) {
    if (ranges.isEmpty()) {
      return Automata.makeEmpty();
    }
    Automaton automaton = new Automaton();
    int start = automaton.createState();
    int end = automaton.createState();
    for (Range range : ranges) {
      automaton.addTransition(start, end, range.first(), range.last());
      if (ignoreCase && !range.equals(ABOVE_WORD_CHARACTERS)) {
        for (int variant : CasedCharacters.variantsOutside(range.first(), range.last())) {
          charge(1);
          automaton.addTransition(start, end, variant);
        }
      }
    }
    automaton.setAccept(end, true);
    automaton.finishState();
    return charged(automaton);
  }

  /** Determinizes, with less work allowed where each state can have very many transitions. */
  Automaton determinize(Automaton automaton) {
    if (automaton.isDeterministic()) {
      return automaton;
    }
    int width = Math.min(automaton.getStartPoints().length, 2 * widestReenteredState(automaton));
    // Lucene allows ten states for each unit of the limit.
    int affordable = PatternLimits.MAX_REGEXP_SIZE / 10 / Math.max(1, width);
    if (width <= NARROW) {
      affordable = Math.max(affordable, Operations.DEFAULT_DETERMINIZE_WORK_LIMIT);
    }
    int limit = Math.min(workLimit, affordable);
    try {
      return charged(Operations.determinize(automaton, limit));
    } catch (TooComplexToDeterminizeException e) {
      throw tooComplex("determinizing it takes more than the work limit of " + limit, e);
    }
  }

  /** Returns the most transitions of a state that can be part of more than the initial set. */
  private static int widestReenteredState(Automaton automaton) {
    int widest = 0;
    Transition transition = new Transition();
    for (int state = 0; state < automaton.getNumStates(); state++) {
      for (int left = automaton.initTransition(state, transition); left > 0; left--) {
        automaton.getNextTransition(transition);
        widest = Math.max(widest, automaton.getNumTransitions(transition.dest));
      }
    }
    return widest;
  }

  private Automaton charged(Automaton automaton) {
    charge(size(automaton));
    return automaton;
  }

  private static long size(Automaton automaton) {
    return (long) automaton.getNumStates() + automaton.getNumTransitions();
  }

  /** Takes {@code size} from the budget, or refuses the expression. */
  void charge(long size) {
    require(size);
    budget -= size;
  }

  private void require(long size) {
    if (size > budget || size < 0) {
      throw tooComplex(
          "its automata would exceed the size limit of " + PatternLimits.MAX_REGEXP_SIZE, null);
    }
  }

  private static IllegalArgumentException tooComplex(String reason, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "the regular expression is too complex: "
            + reason
            + "; use smaller counted repeats, or split it over several queries",
        cause);
  }
}
