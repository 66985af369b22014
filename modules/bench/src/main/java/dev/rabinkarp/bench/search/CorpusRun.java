package dev.rabinkarp.bench.search;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.search.RabinKarpQuery;
import dev.rabinkarp.text.internal.CaseFolding;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.ScoreDoc;

/** Times the contenders on one corpus, and fails unless all give the same answers. */
final class CorpusRun {
  private static final int ABSENT_LENGTH = 32;

  private final Corpus corpus;
  private final Map<Contender, BenchIndex> indexes;
  private final int patternCount;
  private final long budget;
  private final Results results;

  CorpusRun(
      Corpus corpus,
      Map<Contender, BenchIndex> indexes,
      int patternCount,
      long budget,
      Results results) {
    this.corpus = corpus;
    this.indexes = indexes;
    this.patternCount = patternCount;
    this.budget = budget;
    this.results = results;
  }

  void run(List<Mode> modes) throws IOException {
    List<List<String>> warmUp = patterns(new Random(1), Math.max(1, patternCount / 10));
    List<List<String>> measured = patterns(new Random(2), patternCount);
    for (Mode mode : modes) {
      List<String> folded =
          mode == Mode.CASE ? corpus.documents().stream().map(CorpusRun::fold).toList() : List.of();
      // The first pass is for the compiler, and the second overwrites its figures.
      for (List<List<String>> columns : List.of(warmUp, measured)) {
        for (int column = 0; column < columns.size(); column++) {
          if (mode == Mode.CASE) {
            ignoringCase(column, columns.get(column), folded);
          } else {
            compare(mode, column, columns.get(column));
          }
        }
      }
    }
  }

  /** Absent patterns are cut like the others, and then have two characters exchanged. */
  private List<List<String>> patterns(Random random, int count) {
    List<List<String>> columns = new ArrayList<>();
    for (int length : Results.LENGTHS) {
      columns.add(corpus.cut(random, count, length));
    }
    List<String> absent = new ArrayList<>();
    while (absent.size() < count) {
      int[] piece = corpus.cut(random, 1, ABSENT_LENGTH).get(0).codePoints().toArray();
      int at = random.nextInt(1, piece.length);
      int first = piece[at - 1];
      piece[at - 1] = piece[at];
      piece[at] = first;
      String pattern = new String(piece, 0, piece.length);
      if (corpus.documents().stream().noneMatch(text -> text.contains(pattern))) {
        absent.add(pattern);
      }
    }
    columns.add(absent);
    return columns;
  }

  private void compare(Mode mode, int column, List<String> patterns) throws IOException {
    Map<Contender, Timing> timings = timings(mode, patterns);
    if (!timings.isEmpty()) {
      record(mode, column, patterns, timings, timings.values().iterator().next().answers);
    }
  }

  private Map<Contender, Timing> timings(Mode mode, List<String> patterns) throws IOException {
    Map<Contender, Timing> timings = new EnumMap<>(Contender.class);
    indexes.forEach(
        (contender, index) -> {
          if (mode.contenders().contains(contender) && contender.canAnswer(patterns.get(0))) {
            timings.put(contender, new Timing(search(mode, contender, index), patterns));
          }
        });
    Timing.race(timings.values(), budget);
    return timings;
  }

  private void record(
      Mode mode,
      int column,
      List<String> patterns,
      Map<Contender, Timing> timings,
      long[] expected) {
    timings.forEach(
        (contender, timing) -> {
          check(contender.label, patterns, expected, timing);
          results.put(mode, contender, column, Table.geometricMean(timing.micros()));
        });
  }

  private static Timing.Search search(Mode mode, Contender contender, BenchIndex index) {
    IndexSearcher searcher = index.searcher(mode == Mode.SEGMENTS);
    return pattern -> {
      Query query = contender.query(searcher.getIndexReader(), pattern);
      if (mode == Mode.CASE) {
        return searcher.count(((RabinKarpQuery) query).ignoringCase());
      } else if (mode != Mode.TOP) {
        return searcher.count(query);
      }
      long digest = 0;
      for (ScoreDoc hit : searcher.search(query, 10).scoreDocs) {
        digest = 31 * digest + hit.doc + 1;
      }
      return digest;
    };
  }

  private void ignoringCase(int column, List<String> patterns, List<String> foldedCorpus)
      throws IOException {
    Map<Contender, Timing> timings = timings(Mode.CASE, patterns);
    long[] expected =
        patterns.stream()
            .map(CorpusRun::fold)
            .mapToLong(pattern -> foldedCorpus.stream().filter(t -> t.contains(pattern)).count())
            .toArray();
    record(Mode.CASE, column, patterns, timings, expected);
  }

  private static String fold(String text) {
    int[] folded = text.codePoints().map(CaseFolding::fold).toArray();
    return new String(folded, 0, folded.length);
  }

  private void check(String who, List<String> patterns, long[] expected, Timing timing) {
    int at = Arrays.mismatch(expected, timing.answers);
    if (at >= 0) {
      throw new IllegalStateException(
          who
              + " answers "
              + timing.answers[at]
              + " instead of "
              + expected[at]
              + " on "
              + corpus.name()
              + " for: "
              + patterns.get(at));
    }
  }
}
