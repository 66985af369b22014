package dev.rabinkarp.testing;

import java.util.List;
import java.util.Random;
import org.apache.lucene.tests.util.automaton.AutomatonTestUtil;

/** Wildcard patterns and regular expressions that often match some of the given documents. */
public final class RandomPatterns {
  private final Random random;
  private final RandomText text;
  private final List<List<String>> documents;

  public RandomPatterns(Random random, RandomText text, List<List<String>> documents) {
    this.random = random;
    this.text = text;
    this.documents = documents;
  }

  /** Makes {@code text} literal in both syntaxes. */
  public static String escape(String text) {
    return text.replaceAll("\\p{Punct}", "\\\\$0");
  }

  /** Returns a value, or now and then a document's values run together. */
  public String value() {
    List<String> values = documents.get(random.nextInt(documents.size()));
    return values.isEmpty() || random.nextInt(5) == 0
        ? String.join(random.nextBoolean() ? "" : text.text(1), values)
        : values.get(random.nextInt(values.size()));
  }

  public String wildcard() {
    int[] value = value().codePoints().toArray();
    StringBuilder pattern = new StringBuilder();
    for (int at = 0; at < value.length; ) {
      int left = value.length - at;
      int length = 1;
      switch (pattern.length() > 60 ? 0 : random.nextInt(6)) {
        case 0, 1 -> {
          pattern.append('*');
          length = random.nextInt(4) == 0 ? left : random.nextInt(left + 1);
        }
        case 2 -> pattern.append('?');
        default -> {
          length = Math.min(left, 1 + random.nextInt(1 << random.nextInt(5)));
          pattern.append(
              escape(random.nextInt(12) == 0 ? text.text(length) : new String(value, at, length)));
        }
      }
      at += length;
    }
    return pattern + List.of("", "", "", "", "*", "*", "?", "\\").get(random.nextInt(8));
  }

  /** Returns an expression; without {@code ranges}, one that folding turns into its equivalent. */
  public String regexp(boolean ranges) {
    if (ranges && random.nextInt(8) == 0) {
      return AutomatonTestUtil.randomRegexp(random);
    }
    String open = random.nextInt(4) == 0 ? "@" : ".*";
    return (random.nextInt(4) == 0 ? "" : open)
        + expression(random.nextInt(4), ranges)
        + (random.nextInt(4) == 0 ? "" : open);
  }

  private String expression(int depth, boolean ranges) {
    if (depth == 0) {
      return atom(ranges);
    }
    String left = expression(depth - 1, ranges);
    int min = random.nextInt(3);
    return switch (random.nextInt(13)) {
      case 0 -> "(" + left + ")?";
      case 1 -> "(" + left + ")*";
      case 2 -> "(" + left + ")+";
      case 3 -> "(" + left + "){" + min + "," + (min + random.nextInt(3)) + "}";
      case 4 -> "(" + left + "){" + min + ",}";
      case 5 -> "~(" + left + ")";
      case 6 -> "(" + left + "&.*" + expression(depth - 1, ranges) + ".*)";
      case 7, 8 -> "(" + left + "|" + expression(depth - 1, ranges) + ")";
      case 9 -> left + ".*" + expression(depth - 1, ranges);
      default -> left + expression(depth - 1, ranges);
    };
  }

  private String atom(boolean ranges) {
    return switch (random.nextInt(ranges ? 12 : 10)) {
      case 0 -> ".";
      case 1 -> "[" + escape(text.text(1 + random.nextInt(3))) + "]";
      case 2 -> "[^" + escape(text.text(1 + random.nextInt(2))) + "]";
      case 3 -> List.of("()", "#", "<1-20>", ".?").get(random.nextInt(4));
      case 10 -> List.of("\\w", "\\W", "\\s", "\\S", "\\d", "\\D").get(random.nextInt(6));
      case 11 -> List.of("[a-c]", "[A-z]", "[^a-k]", "[α-𐐨]").get(random.nextInt(4));
      default -> {
        int[] cut = text.pattern(documents).codePoints().limit(2 << random.nextInt(4)).toArray();
        yield "(" + escape(new String(cut, 0, cut.length)) + ")";
      }
    };
  }
}
