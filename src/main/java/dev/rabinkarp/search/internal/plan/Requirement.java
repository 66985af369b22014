package dev.rabinkarp.search.internal.plan;

import dev.rabinkarp.text.internal.Literal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** The literals that a text must contain to have a chance of matching, joined by AND and OR. */
public sealed interface Requirement {
  /** What every text meets. */
  Requirement NONE = new All(List.of());

  /** Returns a planner for the documents that may meet this. */
  Planner planner(boolean ignoreCase);

  /** Estimates how well this filters: the length of the literal that it comes down to. */
  int strength();

  record Contains(String literal) implements Requirement {
    @Override
    public Planner planner(boolean ignoreCase) {
      return new LiteralPlanner(new Literal(literal.getBytes(StandardCharsets.UTF_8), ignoreCase));
    }

    @Override
    public int strength() {
      return literal.length();
    }
  }

  /** Has its strongest part first. */
  record All(List<Requirement> parts) implements Requirement {
    @Override
    public Planner planner(boolean ignoreCase) {
      return AllOfPlan.planner(parts.stream().map(part -> part.planner(ignoreCase)).toList());
    }

    @Override
    public int strength() {
      return parts.isEmpty() ? 0 : parts.get(0).strength();
    }
  }

  record Any(List<Requirement> parts, int strength) implements Requirement {
    @Override
    public Planner planner(boolean ignoreCase) {
      return AnyOfPlan.planner(parts.size(), i -> parts.get(i).planner(ignoreCase));
    }
  }

  static Requirement contains(String literal) {
    return literal.isEmpty() ? NONE : new Contains(literal);
  }

  /** Requires the strongest few of {@code parts}: to require less is always safe. */
  static All all(List<Requirement> parts) {
    List<Requirement> flat = new ArrayList<>();
    for (Requirement part : parts) {
      flat.addAll(part instanceof All all ? all.parts : List.of(part));
    }
    flat.sort(Comparator.comparingInt(part -> -part.strength()));
    return new All(flat.stream().distinct().limit(AllOfPlan.MAX_PLANNERS).toList());
  }

  /** Requires one of {@code parts}, and so nothing if any of them requires nothing. */
  static Requirement any(List<Requirement> parts) {
    int weakest = parts.stream().mapToInt(Requirement::strength).min().orElse(Integer.MAX_VALUE);
    if (weakest == 0) {
      return NONE;
    }
    return parts.size() == 1 ? parts.get(0) : new Any(parts, weakest);
  }
}
