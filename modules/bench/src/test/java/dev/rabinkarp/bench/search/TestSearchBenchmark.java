package dev.rabinkarp.bench.search;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.apache.lucene.tests.util.LuceneTestCase;
import org.apache.lucene.tests.util.TestUtil;

/** Runs the benchmark on a toy corpus, for the answers and not for the times. */
@LuceneTestCase.SuppressCodecs({"SimpleText", "Direct"})
public class TestSearchBenchmark extends LuceneTestCase {
  private static Corpus corpus(String name) {
    List<String> documents = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      documents.add(TestUtil.randomSimpleStringRange(random(), 'X', 'c', 300) + "雨😀 é".repeat(60));
    }
    return new Corpus(name, documents, 10_000);
  }

  public void testAllContendersAgree() throws IOException {
    SearchBenchmark benchmark = new SearchBenchmark();
    benchmark.work = createTempDir();
    benchmark.patterns = 3;
    benchmark.millis = 0;
    Results results = benchmark.run(corpus("toy"));
    assertEquals(Contender.values().length, results.rows.get(Mode.COUNT).size());
    assertTrue(Tables.of(List.of(results)).contains("| toy | (d) scan |"));
    assertTrue(Plot.of(List.of(results)).contains(">toy</text>"));
  }

  public void testDisagreementStopsTheRun() throws IOException {
    Corpus corpus = corpus("toy");
    Corpus other = new Corpus("other", Collections.nCopies(20, "other"), 100);
    Path work = createTempDir();
    Map<String, String> scheme = Map.of();
    try (BenchIndex right = new BenchIndex(corpus, Contender.PACKED.layout(scheme), work, false);
        BenchIndex wrong = new BenchIndex(other, Contender.SCAN.layout(scheme), work, false)) {
      CorpusRun run =
          new CorpusRun(
              corpus,
              new EnumMap<>(Map.of(Contender.PACKED, right, Contender.SCAN, wrong)),
              1,
              0,
              new Results("toy"));
      Exception e = expectThrows(IllegalStateException.class, () -> run.run(List.of(Mode.COUNT)));
      assertTrue(e.getMessage(), e.getMessage().startsWith("(d) scan answers 0 instead of"));
    }
  }
}
