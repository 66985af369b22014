package dev.rabinkarp.cli.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.cli.internal.CliException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/**
 * The first line of the input is an expression, and the rest is text. The expression is refused in
 * words, or matches as trying every way through it does, and only lines with a required literal.
 */
public final class EreFuzzer {
  private static final int MAX_LINE = 24;

  private EreFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) throws IOException {
    List<String> lines = List.of(new String(input, UTF_8).split("\n", -1));
    String pattern = lines.get(0);
    boolean ignoreCase = input.length % 2 == 0;
    LinePatterns patterns;
    try {
      patterns = new LinePatterns(Set.of(pattern), true, ignoreCase, Bounds.NONE);
    } catch (CliException refused) {
      assertTrue(refused.getMessage(), refused.getMessage().startsWith("-E"));
      return;
    }
    Ere expression = new EreParser(ignoreCase).parse(pattern);
    LineMatcher matcher = patterns.matcher();
    LineMatcher required =
        new LinePatterns(patterns.required(), false, ignoreCase, Bounds.NONE).matcher();
    for (String line : lines) {
      int[] text = line.codePoints().limit(MAX_LINE).toArray();
      byte[] bytes = (new String(text, 0, text.length) + "\n").getBytes(UTF_8);
      boolean any = false;
      Ways ways = new Ways(text);
      List<String> expected = new ArrayList<>();
      for (int start = 0; start <= text.length; start++) {
        int end = 63 - Long.numberOfLeadingZeros(ways.ends(expression, 1L << start));
        any |= end >= 0;
        if (end > start) {
          expected.add(new String(text, start, end - start));
          start = end - 1;
        }
      }
      matcher.reset(bytes, bytes.length);
      assertEquals(line, any, matcher.nextLine(0) >= 0);
      required.reset(bytes, bytes.length);
      assertTrue("an index would miss " + line, !any || required.nextLine(0) >= 0);
      List<String> found = new ArrayList<>();
      matcher.resetLine(bytes, 0, bytes.length - 1, 0);
      while (matcher.next(false)) {
        assertTrue(line, matcher.end() - matcher.start() <= matcher.reach());
        found.add(new String(bytes, matcher.start(), matcher.end() - matcher.start(), UTF_8));
      }
      assertEquals(line, expected, found);
    }
  }

  /** Tries every way through an expression, from each place of one line once. */
  private static final class Ways {
    private final int[] text;
    private final IdentityHashMap<Ere, Long[]> known = new IdentityHashMap<>();

    Ways(int[] text) {
      this.text = text;
    }

    /** Returns a bit for each position at which a match from one of {@code starts} can end. */
    long ends(Ere node, long starts) {
      Long[] byStart = known.computeIfAbsent(node, key -> new Long[text.length + 1]);
      long ends = 0;
      for (long left = starts; left != 0; left &= left - 1) {
        int at = Long.numberOfTrailingZeros(left);
        if (byStart[at] == null) {
          byStart[at] = endsFrom(node, at);
        }
        ends |= byStart[at];
      }
      return ends;
    }

    private long endsFrom(Ere node, int at) {
      long ends = 0;
      if (node instanceof Ere.Sequence sequence) {
        ends = 1L << at;
        for (Ere part : sequence.parts()) {
          ends = ends(part, ends);
        }
      } else if (node instanceof Ere.Choice choice) {
        for (Ere option : choice.options()) {
          ends |= ends(option, 1L << at);
        }
      } else if (node instanceof Ere.Times times) {
        long reached = 1L << at;
        for (int count = 0; count < Math.min(times.min(), 2 * MAX_LINE); count++) {
          reached = ends(times.body(), reached);
        }
        ends = reached;
        for (int count = times.min(); count != times.max() && reached != 0; count++) {
          reached = ends(times.body(), reached) & ~ends;
          ends |= reached;
        }
      } else if (node instanceof Ere.Chars chars) {
        ends = at < text.length && chars.test().test(text[at]) ? 2L << at : 0;
      } else {
        Ere.Side before = Ere.Side.of(at == 0 ? '\n' : text[at - 1]);
        Ere.Side after = Ere.Side.of(at == text.length ? '\n' : text[at]);
        ends = ((Ere.Anchor) node).holds(before, after) ? 1L << at : 0;
      }
      return ends;
    }
  }
}
