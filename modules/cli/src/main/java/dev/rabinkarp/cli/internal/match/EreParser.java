package dev.rabinkarp.cli.internal.match;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.PosixClasses;
import dev.rabinkarp.cli.internal.match.Ere.Anchor;
import dev.rabinkarp.text.internal.CaseFolding;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads POSIX extended regular expressions with GNU's escapes, and names what else it meets. */
final class EreParser {
  private static final int MAX_DEPTH = 200;
  private static final int MAX_COUNT = 32_767;
  private static final int FEW = 4;

  private static final Pattern INTERVAL = Pattern.compile("\\{(\\d*)(,?)(\\d*)}");

  private final boolean ignoreCase;

  /** Characters and sets that are spelt alike are one object, which the DFA tests only once. */
  private final Map<String, Ere> characters = new HashMap<>();

  private String source = "";
  private int at;

  /** How deeply what was last parsed is nested. */
  private int height;

  /**
   * Each takes a step of the program at least, so too many are refused before they fill the heap.
   */
  private int nodes;

  EreParser(boolean ignoreCase) {
    this.ignoreCase = ignoreCase;
  }

  Ere parse(String pattern) {
    source = pattern;
    at = 0;
    return choice(0);
  }

  private Ere choice(int depth) {
    if (depth > MAX_DEPTH) {
      throw tooDeep();
    }
    List<Ere> options = new ArrayList<>();
    int highest = 0;
    do {
      List<Ere> parts = new ArrayList<>();
      while (at < source.length() && !sees("|") && !(depth > 0 && sees(")"))) {
        height = 0;
        countNode();
        parts.add(repeated(atom(depth)));
        highest = Math.max(highest, height);
      }
      countNode();
      options.add(new Ere.Sequence(parts));
    } while (takes("|"));
    height = highest + 1;
    return options.size() == 1 ? options.get(0) : new Ere.Choice(options);
  }

  private void countNode() {
    if (++nodes > EreProgram.MAX_STEPS) {
      throw EreProgram.tooLarge();
    }
  }

  private Ere repeated(Ere atom) {
    Ere result = atom;
    for (Ere.Times times; (times = times(result)) != null; result = times) {
      if (++height > 2 * MAX_DEPTH) {
        throw tooDeep();
      }
    }
    return result;
  }

  /** Takes a repetition of {@code body}, if one follows. A brace that opens none is text. */
  private Ere.@Nullable Times times(Ere body) {
    if (takes("*")) {
      return new Ere.Times(body, 0, -1);
    } else if (takes("+")) {
      return new Ere.Times(body, 1, -1);
    } else if (takes("?")) {
      return new Ere.Times(body, 0, 1);
    } else if (!sees("{")) {
      return null;
    }
    Matcher interval = INTERVAL.matcher(source).region(at, source.length());
    if (!interval.lookingAt()) {
      return null;
    }
    at = interval.end();
    int min = count(interval.group(1), 0);
    int max = interval.group(2).isEmpty() ? min : count(interval.group(3), -1);
    if (interval.group().equals("{}") || (max >= 0 && max < min)) {
      throw refuse(interval.group() + " is not a count; for a brace itself, write \\{");
    }
    return new Ere.Times(body, min, max);
  }

  private int count(String digits, int missing) {
    if (digits.length() > 9 || (!digits.isEmpty() && Integer.parseInt(digits) > MAX_COUNT)) {
      throw refuse("a count may be at most " + MAX_COUNT);
    }
    return digits.isEmpty() ? missing : Integer.parseInt(digits);
  }

  private Ere atom(int depth) {
    if (sees("(?")) {
      throw refuse(
          sees("(?=") || sees("(?!") || sees("(?<=") || sees("(?<!")
              ? "look-ahead and look-behind are not supported; pipe one search into another"
              : "(? is Perl's syntax and not supported; use a plain group, and -i for case");
    }
    int start = at;
    if (times(Anchor.BOUNDARY) != null) {
      String operator = source.substring(start, at);
      throw refuse(operator + " has nothing to repeat; for the text itself, write \\" + operator);
    }
    int c = take();
    Ere atom =
        switch (c) {
          case '(' -> group(depth);
          case '[' -> set();
          case '\\' -> escape();
          case '.' -> new Ere.Chars(any -> true, List.of());
          case '^' -> Anchor.LINE_START;
          case '$' -> Anchor.LINE_END;
          default -> character(c);
        };
    return atom instanceof Ere.Chars
        ? characters.computeIfAbsent(source.substring(start, at), spelling -> atom)
        : atom;
  }

  private Ere group(int depth) {
    Ere inner = choice(depth + 1);
    if (!takes(")")) {
      throw refuse("( is not closed; for the character itself, write \\(");
    }
    return inner;
  }

  private Ere escape() {
    if (at == source.length()) {
      throw refuse("it ends with a backslash; for that character, write \\\\");
    }
    int c = take();
    return switch (c) {
      case '`' -> Anchor.LINE_START;
      case '\'' -> Anchor.LINE_END;
      case '<' -> Anchor.WORD_START;
      case '>' -> Anchor.WORD_END;
      case 'b' -> Anchor.BOUNDARY;
      case 'B' -> Anchor.NO_BOUNDARY;
      case 'w', 'W' -> chars(PosixClasses::isWord, c == 'W', List.of());
      case 's', 'S' -> chars(named("space"), c == 'S', List.of());
      case 'd', 'D' ->
          throw refuse("\\d and \\D are Perl's syntax and not supported; write [0-9] or [^0-9]");
      case '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
          throw refuse("back-references such as \\" + (char) c + " are not supported");
      default -> {
        if (c < 0x80 && Character.isLetterOrDigit(c)) {
          throw refuse(
              "\\"
                  + (char) c
                  + " is not supported; write the character itself, or a class such"
                  + " as [[:blank:]]");
        }
        yield character(c);
      }
    };
  }

  private Ere set() {
    boolean negated = takes("^");
    int first = at;
    List<IntPredicate> tests = new ArrayList<>();
    List<Integer> members = new ArrayList<>();
    boolean few = !negated;
    while (at == first || !takes("]")) {
      int close = sees("[:") ? source.indexOf(":]", at + 2) : -1;
      if (close >= 0) {
        tests.add(named(source.substring(at + 2, close)));
        at = close + 2;
        few = false;
        continue;
      }
      int low = member();
      int high = !sees("-]") && takes("-") ? member() : low;
      if (high < low) {
        throw refuse("a range in [ ] ends before it starts");
      }
      tests.add(c -> c >= low && c <= high);
      few &= members.size() + high - low < FEW;
      for (int c = low; few && c <= high; c++) {
        members.add(c);
      }
    }
    if (source.substring(first, at - 1).matches(":[a-z]+:")) {
      throw refuse("a class is written [[:space:]], not [:space:]");
    }
    return chars(
        c -> tests.stream().anyMatch(test -> test.test(c)), negated, few ? members : List.of());
  }

  private int member() {
    if (sees("[=") || sees("[.")) {
      throw refuse("equivalence classes [= =] and collating symbols [. .] are not supported");
    } else if (at == source.length() || sees("[:")) {
      throw refuse("[ is not closed properly; for the character itself, write \\[");
    }
    return take();
  }

  private IntPredicate named(String name) {
    IntPredicate test = PosixClasses.named(name);
    if (test == null) {
      throw refuse("[:" + name + ":] is not a class, as [:alpha:] and [:digit:] are");
    }
    return test;
  }

  private Ere character(int c) {
    return chars(other -> other == c, false, List.of(c));
  }

  private Ere chars(IntPredicate test, boolean negated, List<Integer> members) {
    IntPredicate cased =
        ignoreCase ? c -> Arrays.stream(CaseFolding.variants(c)).anyMatch(test) : test;
    return new Ere.Chars(negated ? cased.negate() : cased, members);
  }

  private int take() {
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private boolean sees(String text) {
    return source.startsWith(text, at);
  }

  private boolean takes(String text) {
    boolean seen = sees(text);
    at += seen ? text.length() : 0;
    return seen;
  }

  private CliException tooDeep() {
    return refuse("it is nested more than " + MAX_DEPTH + " deep");
  }

  private CliException refuse(String problem) {
    String shown = source.length() > 60 ? source.substring(0, 60) + "..." : source;
    return new CliException("-E " + shown + ": " + problem);
  }
}
