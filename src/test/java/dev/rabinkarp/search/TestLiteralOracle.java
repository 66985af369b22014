package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Oracle;
import dev.rabinkarp.testing.RandomText;
import dev.rabinkarp.testing.SampleIndex;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.apache.lucene.tests.search.QueryUtils;
import org.apache.lucene.tests.util.TestUtil;

/** Compares literal searches on random indexes with {@link String#indexOf}. */
public class TestLiteralOracle extends EverySourceTestCase {
  public TestLiteralOracle(TextSource source) {
    super(source);
  }

  public void testRandomIndexes() throws IOException {
    for (int round = atLeast(12); round > 0; round--) {
      RandomText text = new RandomText(random());
      List<List<String>> documents = text.documents(1 + random().nextInt(40), 1500);
      try (SampleIndex index = SampleIndex.randomized(source, documents)) {
        index.check("", false);
        for (int i = 0; i < 30; i++) {
          index.check(text.pattern(documents), random().nextBoolean());
        }
        String pattern = text.pattern(documents);
        RabinKarpQuery query = new RabinKarpQuery(FIELD, pattern);
        index.check(query.withoutFingerprints(), v -> Oracle.occurrences(v, pattern, false));
        // QueryUtils takes a deleted match, which a scorer may return, for an error.
        if (round % 2 == 0 && !index.reader.hasDeletions()) {
          QueryUtils.check(random(), query.ignoringCase(), index.searcher);
        }
      }
    }
  }

  /** The text's only occurrence slides over two block boundaries, in both widths of its case. */
  public void testEveryPadding() throws IOException {
    String needle = "Kiss\u212A ſtraße雨😀" + new RandomText(random(), "abcdkKsſ").text(40);
    List<List<String>> documents = new ArrayList<>();
    for (int padding = 0; padding <= 70; padding++) {
      documents.add(List.of(".".repeat(padding) + needle + ",".repeat(random().nextInt(3) * 70)));
    }
    FingerprintScheme scheme = FingerprintScheme.DEFAULT.withBlockSize(32);
    try (SampleIndex index = new SampleIndex(source, List.of(scheme), documents, false)) {
      for (int length = 1; length <= needle.codePointCount(0, needle.length()); length++) {
        String prefix = needle.substring(0, needle.offsetByCodePoints(0, length));
        index.check(prefix, false);
        index.check(Oracle.normalize(prefix, true).replace('s', 'ſ'), true);
        index.check(needle.substring(needle.offsetByCodePoints(needle.length(), -length)), true);
      }
    }
  }

  /** Enough documents for a one-letter search to change between a scan and the trigrams. */
  public void testShortPatternsInManyDocuments() throws IOException {
    RandomText text = new RandomText(random(), "abcdefghijklmnopqrstuvwxyzABCKS\u212Aſ雨");
    List<List<String>> documents =
        text.documents(source == TextSource.STORED_FIELD ? 600 : 5000, 60);
    try (SampleIndex index =
        new SampleIndex(source, List.of(FingerprintScheme.DEFAULT), documents, true)) {
      for (int i = 0; i < 12; i++) {
        index.check(text.text(1 + i % 4), random().nextBoolean());
      }
    }
  }

  public void testConcurrentSearch() throws Exception {
    RandomText text = new RandomText(random());
    List<List<String>> documents = text.documents(50, 500);
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try (SampleIndex index = SampleIndex.randomized(source, documents)) {
      List<Callable<Void>> checks = new ArrayList<>();
      for (int i = 0; i < 10; i++) {
        String pattern = text.pattern(documents);
        RabinKarpQuery shared = new RabinKarpQuery(FIELD, pattern).ignoringCase();
        for (int copy = 0; copy < 4; copy++) {
          checks.add(
              () -> {
                index.check(shared, values -> Oracle.occurrences(values, pattern, true));
                return null;
              });
        }
      }
      for (Future<Void> check : threads.invokeAll(checks)) {
        check.get();
      }
    } finally {
      TestUtil.shutdownExecutorService(threads);
    }
  }
}
