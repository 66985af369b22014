package dev.rabinkarp.search.internal.regexp;

import dev.rabinkarp.search.internal.regexp.Regexp.Range;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.lucene.util.automaton.Automaton;
import org.apache.lucene.util.automaton.RegExp;

/** What differs between the regular expressions of Lucene 9 and 10: this is 10. */
final class RegexpDialect {
  private RegexpDialect() {}

  @SuppressWarnings("deprecation") // the engines still enable the ~ operator
  static boolean isComplement(RegExp node) {
    return node.kind == RegExp.Kind.REGEXP_COMPLEMENT
        || node.kind == RegExp.Kind.REGEXP_DEPRECATED_COMPLEMENT;
  }

  /** Returns the code points of a range or a class. */
  static List<Range> ranges(RegExp node) {
    return IntStream.range(0, node.from.length)
        .mapToObj(i -> new Range(node.from[i], node.to[i]))
        .toList();
  }

  /** Lucene 10 determinizes only the whole expression, and minimizes nothing. */
  static Automaton simplify(Automaton part, RegexpCompiler compiler) {
    return part;
  }
}
