package dev.rabinkarp.bench.family;

import static dev.rabinkarp.bench.Setup.FIELD;
import static dev.rabinkarp.bench.family.ManyPatterns.scan;
import static dev.rabinkarp.bench.family.ManyPatterns.search;

import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;
import org.apache.lucene.search.IndexSearcher;

/**
 * Finds the documents with any of many patterns that share most of their text, among twice as many
 * documents made in the same way.
 */
final class AlikePatterns {
  /** What the patterns and documents look like. */
  enum Kind {
    /** Five fields with twelve values each. */
    LOG_LINES {
      @Override
      String next(Random random) {
        StringJoiner line = new StringJoiner(" ");
        for (String key : List.of("service", "environment", "operation", "region", "outcome")) {
          line.add(key + "=" + word(random, 12));
        }
        return line.toString();
      }
    },

    /** One host, and paths of four to seven out of twenty words. */
    URLS {
      @Override
      String next(Random random) {
        StringJoiner url = new StringJoiner("/", "https://www.example.com/", ".html");
        for (int left = 4 + random.nextInt(4); left > 0; left--) {
          url.add(word(random, 20));
        }
        return url.toString();
      }
    },

    /** Four to six out of twenty frames. */
    STACK_TRACES {
      @Override
      String next(Random random) {
        StringBuilder trace = new StringBuilder("java.io.IOException");
        for (int left = 4 + random.nextInt(3); left > 0; left--) {
          String name = word(random, 20);
          trace.append("\n\tat org.example.").append(name).append(".Task.run(Task.java:42)");
        }
        return trace.append('.').toString();
      }
    };

    abstract String next(Random random);

    private static String word(Random random, int choices) {
      return WORDS.get(random.nextInt(choices));
    }
  }

  private static final List<String> WORDS =
      List.of(
          ("account billing cart checkout catalog delivery export gateway history inventory"
                  + " ledger mail orders payment quota report search session upload wallet")
              .split(" ", -1));

  private AlikePatterns() {}

  static Table measure(int count, Path work, boolean reuse, int millis) throws IOException {
    Table table =
        new Table(
            List.of(
                "patterns",
                "hits",
                "terms, ms",
                "in ten segments",
                "packed",
                "fast",
                "Aho-Corasick",
                "fast, from scratch",
                "Aho-Corasick, from scratch"));
    for (Kind kind : Kind.values()) {
      Random random = new Random(count);
      List<String> patterns = Stream.generate(() -> kind.next(random)).limit(count).toList();
      List<String> texts = Stream.generate(() -> kind.next(random)).limit(2L * count).toList();
      String name = kind.name().toLowerCase(Locale.ROOT);
      Corpus corpus =
          new Corpus(name + count, texts, texts.stream().mapToLong(String::length).sum());
      try (Schemes indexes = Schemes.open(corpus, work, reuse)) {
        IndexSearcher fast = indexes.fast().searcher(false);
        RabinKarpQuery query = RabinKarpQuery.anyOf(FIELD, patterns);
        AsciiAhoCorasick automaton = new AsciiAhoCorasick(patterns);
        List<Object> row = new ArrayList<>(List.of(name.replace('_', ' '), fast.count(query)));
        for (double time :
            Race.run(
                millis,
                List.of(
                    () -> search(indexes.terms().searcher(false), query),
                    () -> search(indexes.terms().searcher(true), query),
                    () -> search(indexes.packed().searcher(false), query),
                    () -> search(fast, query),
                    () -> scan(corpus, automaton::matches),
                    () -> search(fast, RabinKarpQuery.anyOf(FIELD, patterns)),
                    () -> scan(corpus, new AsciiAhoCorasick(patterns)::matches)))) {
          row.add(time);
        }
        table.row(row);
      }
    }
    return table;
  }
}
