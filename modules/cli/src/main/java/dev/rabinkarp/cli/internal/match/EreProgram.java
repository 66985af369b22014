package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.cli.internal.CliException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** An expression as Thompson's automaton, to be run forwards or backwards. Immutable once built. */
final class EreProgram {
  static final int ACCEPT = 0;
  static final int MAX_STEPS = 500_000;

  /**
   * One state. With a {@code test} that is not negative it takes a character, with an {@code
   * anchor} it checks a position, and else it goes on to both {@code next} and {@code other}.
   */
  record Step(int test, Ere.@Nullable Anchor anchor, int next, int other) {}

  final boolean backwards;
  final List<Step> steps = new ArrayList<>(List.of(new Step(-1, null, ACCEPT, ACCEPT)));
  final List<IntPredicate> tests = new ArrayList<>();
  final int start;

  private final IdentityHashMap<Ere, Integer> testNumbers = new IdentityHashMap<>();
  private int work;

  EreProgram(Ere expression, boolean backwards) {
    this.backwards = backwards;
    start = compile(expression, ACCEPT);
  }

  static CliException tooLarge() {
    return new CliException(
        "-E: with its counts written out, the expression has more than "
            + MAX_STEPS
            + " parts; use smaller counts, or fewer patterns");
  }

  /** Returns the state that matches {@code node} and then goes on at {@code next}. */
  private int compile(Ere node, int next) {
    if (++work > MAX_STEPS) {
      throw tooLarge();
    }
    if (node instanceof Ere.Chars chars) {
      if (testNumbers.putIfAbsent(chars, tests.size()) == null) {
        tests.add(chars.test());
      }
      return add(new Step(testNumbers.getOrDefault(chars, 0), null, next, next));
    } else if (node instanceof Ere.Anchor anchor) {
      return add(new Step(-1, anchor, next, next));
    } else if (node instanceof Ere.Sequence sequence) {
      int size = sequence.parts().size();
      int state = next;
      for (int i = 0; i < size; i++) {
        state = compile(sequence.parts().get(backwards ? i : size - 1 - i), state);
      }
      return state;
    } else if (node instanceof Ere.Choice choice) {
      int state = compile(choice.options().get(0), next);
      for (Ere option : choice.options().subList(1, choice.options().size())) {
        state = add(new Step(-1, null, compile(option, next), state));
      }
      return state;
    }
    return compileTimes((Ere.Times) node, next);
  }

  private int compileTimes(Ere.Times times, int next) {
    int state = next;
    if (times.max() < 0) {
      int loop = add(steps.get(ACCEPT));
      int body = compile(times.body(), loop);
      steps.set(loop, new Step(-1, null, body, next));
      state = times.min() == 0 ? loop : body;
    }
    for (int i = times.min(); i < times.max(); i++) {
      state = add(new Step(-1, null, compile(times.body(), state), next));
    }
    for (int i = times.max() < 0 ? 1 : 0; i < times.min(); i++) {
      state = compile(times.body(), state);
    }
    return state;
  }

  private int add(Step step) {
    steps.add(step);
    return steps.size() - 1;
  }
}
