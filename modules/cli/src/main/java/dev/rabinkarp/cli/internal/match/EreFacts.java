package dev.rabinkarp.cli.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What every match of an expression has in common.
 *
 * @param exact all that it can match, but for case and anchors, if that is little; or else null
 * @param required literals one of which each match holds; the empty one where nothing is known
 * @param reach the most bytes that a match can have
 */
record EreFacts(@Nullable Set<String> exact, Set<String> required, int reach) {
  private static final Set<String> NOTHING = Set.of("");
  private static final int MAX_EXACT = 16;

  /** A literal longer than this is hardly rarer, so it is better to have fewer of them. */
  private static final int RARE_LENGTH = 5;

  static EreFacts of(Ere node) {
    if (node instanceof Ere.Chars chars) {
      Set<String> members = new LinkedHashSet<>();
      // A range may span the surrogates, which no text holds and no query takes.
      for (int c : chars.members()) {
        members.add(Character.getType(c) == Character.SURROGATE ? "?" : Character.toString(c));
      }
      return members.isEmpty() ? new EreFacts(null, NOTHING, 4) : exactly(members, 4);
    } else if (node instanceof Ere.Sequence sequence) {
      return ofSequence(sequence.parts());
    } else if (node instanceof Ere.Choice choice) {
      return ofChoice(choice.options());
    } else if (node instanceof Ere.Times times) {
      EreFacts body = of(times.body());
      long reach = (long) body.reach * (times.max() < 0 ? LineMatcher.UNBOUNDED : times.max());
      return new EreFacts(null, times.min() > 0 ? body.required : NOTHING, bounded(reach));
    }
    return exactly(NOTHING, 0);
  }

  private static EreFacts exactly(Set<String> texts, int reach) {
    return new EreFacts(texts, texts, reach);
  }

  private static EreFacts ofSequence(List<Ere> parts) {
    Set<String> best = NOTHING;
    List<StringBuilder> run = List.of(new StringBuilder());
    boolean whole = true;
    long reach = 0;
    for (Ere part : parts) {
      EreFacts facts = of(part);
      reach += facts.reach;
      Set<String> exact = facts.exact;
      if (exact == null || run.size() * exact.size() > MAX_EXACT) {
        best = better(better(best, texts(run)), facts.required);
        run = List.of(new StringBuilder());
        whole = false;
      } else if (exact.size() > 1) {
        best = better(best, texts(run));
      }
      if (exact != null) {
        run = extend(run, exact);
      }
    }
    Set<String> last = texts(run);
    return new EreFacts(whole ? last : null, better(best, last), bounded(reach));
  }

  private static List<StringBuilder> extend(List<StringBuilder> run, Set<String> endings) {
    List<StringBuilder> longer = new ArrayList<>();
    for (StringBuilder start : run) {
      for (String ending : endings) {
        longer.add((endings.size() == 1 ? start : new StringBuilder(start)).append(ending));
      }
    }
    return longer;
  }

  private static Set<String> texts(List<StringBuilder> run) {
    Set<String> texts = new LinkedHashSet<>();
    run.forEach(text -> texts.add(text.toString()));
    return texts;
  }

  private static EreFacts ofChoice(List<Ere> options) {
    Set<String> exact = new LinkedHashSet<>();
    Set<String> required = new LinkedHashSet<>();
    boolean whole = true;
    int reach = 0;
    for (Ere option : options) {
      EreFacts facts = of(option);
      whole &= facts.exact != null;
      exact.addAll(facts.exact == null ? NOTHING : facts.exact);
      required.addAll(facts.required);
      reach = Math.max(reach, facts.reach);
    }
    return new EreFacts(whole && exact.size() <= MAX_EXACT ? exact : null, required, reach);
  }

  private static Set<String> better(Set<String> a, Set<String> b) {
    int order = Math.min(RARE_LENGTH, shortest(a)) - Math.min(RARE_LENGTH, shortest(b));
    order = order != 0 ? order : b.size() - a.size();
    return (order != 0 ? order : shortest(a) - shortest(b)) >= 0 ? a : b;
  }

  /** Returns the fewest bytes that one of {@code literals} has. */
  static int shortest(Set<String> literals) {
    int shortest = Integer.MAX_VALUE;
    for (String literal : literals) {
      shortest = Math.min(shortest, literal.getBytes(UTF_8).length);
    }
    return shortest;
  }

  private static int bounded(long reach) {
    return (int) Math.min(reach, LineMatcher.UNBOUNDED);
  }
}
