package dev.rabinkarp.cli.internal.match;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.index.internal.source.ArrayText;
import dev.rabinkarp.internal.WorkMeter;
import dev.rabinkarp.search.internal.pattern.TextPattern;
import dev.rabinkarp.search.internal.pattern.Verifier;
import dev.rabinkarp.search.internal.set.LiteralSet;
import dev.rabinkarp.search.internal.set.SetPattern;
import dev.rabinkarp.text.internal.Literal;
import dev.rabinkarp.text.internal.LiteralFinder;
import java.io.IOException;
import java.util.Collection;
import java.util.function.Supplier;

/** Finds every occurrence of some literals in an array, by start and then shortest first. */
abstract class Needles {
  int start;
  int end;

  abstract void reset(byte[] text, int from, int to) throws IOException;

  /** Moves to the next occurrence that starts at {@code from} or later. */
  abstract boolean next(int from) throws IOException;

  /** Prepares literals, none of them empty, once for all threads. */
  static Supplier<Needles> of(Collection<String> literals, boolean ignoreCase) {
    if (literals.size() == 1) {
      Literal literal = new Literal(literals.iterator().next().getBytes(UTF_8), ignoreCase);
      return () -> new One(literal);
    }
    TextPattern exact = new SetPattern(LiteralSet.of(literals), false);
    TextPattern pattern = ignoreCase ? exact.ignoringCase() : exact;
    return () -> new Several(pattern);
  }

  private static final class One extends Needles {
    private final LiteralFinder finder;
    private byte[] text = {};
    private int to;

    One(Literal literal) {
      finder = new LiteralFinder(literal);
    }

    @Override
    void reset(byte[] text, int from, int to) {
      this.text = text;
      this.to = to;
      finder.reset(text, from, to);
      start = from - 1;
    }

    @Override
    boolean next(int from) {
      if (from > start + 1) {
        finder.reset(text, from, to);
      }
      boolean found = finder.next();
      start = finder.start();
      end = finder.end();
      return found;
    }
  }

  private static final class Several extends Needles {
    /** Past this many unwanted occurrences, starting over is cheaper than passing them. */
    private static final int PASSES = 64;

    private final Verifier verifier;
    private final ArrayText source = new ArrayText();

    Several(TextPattern pattern) {
      verifier = pattern.verifier(new WorkMeter(() -> {}));
    }

    @Override
    void reset(byte[] text, int from, int to) throws IOException {
      source.set(text, 0, to);
      verifier.reset(source, from, to);
    }

    @Override
    boolean next(int from) throws IOException {
      for (int passed = 0; verifier.next(); passed++) {
        if (verifier.start >= from) {
          start = verifier.start;
          end = verifier.end;
          return true;
        } else if (passed == PASSES) {
          verifier.reset(source, from, source.length());
        }
      }
      return false;
    }
  }
}
