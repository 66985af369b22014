package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.search.internal.literal.LiteralPattern;
import dev.rabinkarp.search.internal.pattern.PatternLimits;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.apache.lucene.util.automaton.RegExp;

/**
 * The tree of a regular expression, as Lucene's parser understood it, in a form that is the same on
 * every Lucene version, flat where operators associate, and of bounded depth.
 */
sealed interface Regexp {
  /** The {@code max} of a repeat without an upper bound. */
  int UNBOUNDED = -1;

  Chars ANY_CHAR = new Chars(List.of(new Range(0, Character.MAX_CODE_POINT)));
  Repeat ANY_STRING = new Repeat(ANY_CHAR, 0, UNBOUNDED);

  /** The code points from {@code first} to {@code last}, both included. */
  record Range(int first, int last) {}

  record Text(String text) implements Regexp {}

  /** One code point from any of the ranges. */
  record Chars(List<Range> ranges) implements Regexp {}

  /** A decimal number, with {@code digits} digits unless that is 0. */
  record Interval(int min, int max, int digits) implements Regexp {}

  record Sequence(List<Regexp> parts) implements Regexp {}

  record Union(List<Regexp> parts) implements Regexp {}

  record Intersection(List<Regexp> parts) implements Regexp {}

  record Complement(Regexp part) implements Regexp {}

  record Optional(Regexp part) implements Regexp {}

  record Repeat(Regexp part, int min, int max) implements Regexp {}

  /** Parses {@code source}, or refuses it. */
  static Regexp parse(String source, int syntaxFlags) {
    LiteralPattern.encode(source);
    if (source.length() > PatternLimits.MAX_REGEXP_LENGTH) {
      throw new IllegalArgumentException(
          "the regular expression has "
              + source.length()
              + " characters, and the limit is "
              + PatternLimits.MAX_REGEXP_LENGTH
              + "; for a long list of alternatives use anyOf or equalToAny");
    }
    RegExp parsed;
    try {
      parsed = new RegExp(source, syntaxFlags);
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(
          "invalid regular expression: "
              + e.getMessage()
              + "; the syntax is that of Lucene's RegExp, where a backslash makes punctuation"
              + " literal",
          e);
    } catch (StackOverflowError e) {
      // Lucene's parser recurses without a limit, and touches nothing but its own objects.
      throw tooDeep();
    }
    return of(parsed, 0);
  }

  private static Regexp of(RegExp node, int depth) {
    if (depth > PatternLimits.MAX_REGEXP_DEPTH) {
      throw tooDeep();
    }
    return switch (node.kind) {
      case REGEXP_CONCATENATION -> new Sequence(operands(node, depth + 1));
      case REGEXP_UNION -> new Union(operands(node, depth + 1));
      case REGEXP_INTERSECTION -> new Intersection(operands(node, depth + 1));
      case REGEXP_OPTIONAL -> new Optional(of(node.exp1, depth + 1));
      case REGEXP_REPEAT -> new Repeat(of(node.exp1, depth + 1), 0, UNBOUNDED);
      case REGEXP_REPEAT_MIN -> new Repeat(of(node.exp1, depth + 1), node.min, UNBOUNDED);
      case REGEXP_REPEAT_MINMAX -> new Repeat(of(node.exp1, depth + 1), node.min, node.max);
      case REGEXP_CHAR -> new Text(Character.toString(node.c));
      case REGEXP_STRING -> new Text(node.s);
      case REGEXP_ANYCHAR -> ANY_CHAR;
      case REGEXP_ANYSTRING -> ANY_STRING;
      case REGEXP_EMPTY -> new Chars(List.of());
      case REGEXP_INTERVAL -> new Interval(node.min, node.max, node.digits);
      case REGEXP_AUTOMATON ->
          throw new IllegalArgumentException(
              "invalid regular expression: <"
                  + node.s
                  + "> names an automaton, and there are none; write \\< for the character");
      default ->
          RegexpDialect.isComplement(node)
              ? new Complement(of(node.exp1, depth + 1))
              : new Chars(RegexpDialect.ranges(node));
    };
  }

  /** Flattens a chain of one operator, which the parser nests as deeply as it is long. */
  private static List<Regexp> operands(RegExp chain, int depth) {
    List<Regexp> operands = new ArrayList<>();
    Deque<RegExp> pending = new ArrayDeque<>(List.of(chain));
    while (!pending.isEmpty()) {
      RegExp node = pending.pop();
      if (node.kind == chain.kind) {
        pending.push(node.exp2);
        pending.push(node.exp1);
      } else {
        operands.add(of(node, depth));
      }
    }
    return operands;
  }

  private static IllegalArgumentException tooDeep() {
    return new IllegalArgumentException(
        "the regular expression is nested more deeply than the limit of "
            + PatternLimits.MAX_REGEXP_DEPTH
            + "; flatten its groups");
  }
}
