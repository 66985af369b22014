package dev.rabinkarp.bench.limits;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import javax.management.JMException;
import javax.management.ObjectName;
import org.apache.lucene.search.IndexSearcher;

/** Indexes one huge value and searches it for huge patterns, at two sizes ten times apart. */
public final class LimitsBenchmark {
  private static final int VALUE = 100_000_000;
  private static final int PATTERN = RabinKarpQuery.MAX_PATTERN_LENGTH;

  private final Table table =
      new Table(List.of("text", "step", "characters", "ms", "MB allocated"));
  private final Path work;

  private LimitsBenchmark(Path work) {
    this.work = work;
  }

  /** Runs the benchmark; the optional argument is a folder for the indexes. */
  public static void main(String[] args) throws Exception {
    Path work = Path.of(args.length > 0 ? args[0] : "target/bench");
    String code = String.join("\n", Corpus.load("code").documents());
    new LimitsBenchmark(work).run("warm-up", code, 50);
    LimitsBenchmark benchmark = new LimitsBenchmark(work);
    for (int divisor : new int[] {10, 1}) {
      benchmark.run("code", code, divisor);
    }
    for (int divisor : new int[] {10, 1}) {
      benchmark.run("one letter", "a".repeat(VALUE), divisor);
    }
    System.out.print(benchmark.table);
  }

  /** The value ends in a character of its own, so a pattern cut from its end has one place. */
  private void run(String name, String text, int divisor) throws Exception {
    String value = text.substring(0, VALUE / divisor - 1) + '\1';
    String pattern = value.substring(value.length() - PATTERN / divisor);
    Corpus corpus = new Corpus("limits", List.of(value), value.length());
    Setup layout = Setup.ours("ours", FingerprintScheme.DEFAULT);
    try (BenchIndex index =
        measure(name, "index", value, () -> new BenchIndex(corpus, layout, work, false))) {
      IndexSearcher searcher = index.searcher(false);
      measure(name, "search", pattern, () -> find(searcher, pattern, false));
      measure(name, "scan, ignoring case", pattern, () -> find(searcher, pattern, true));
    }
  }

  private static int find(IndexSearcher searcher, String pattern, boolean scan) throws IOException {
    RabinKarpQuery query = new RabinKarpQuery(Setup.FIELD, pattern);
    int count = searcher.count(scan ? query.ignoringCase().withoutFingerprints() : query);
    if (count != 1) {
      throw new IllegalStateException("a pattern cut from the value has " + count + " hits");
    }
    return count;
  }

  private <T> T measure(String name, String step, String input, Callable<T> task) throws Exception {
    long bytes = allocatedBytes();
    long start = System.nanoTime();
    T result = task.call();
    double millis = (System.nanoTime() - start) / 1e6;
    table.row(
        List.of(name, step, (double) input.length(), millis, (allocatedBytes() - bytes) / 1e6));
    return result;
  }

  private static long allocatedBytes() throws JMException {
    ObjectName threads = new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME);
    return (Long)
        ManagementFactory.getPlatformMBeanServer()
            .getAttribute(threads, "CurrentThreadAllocatedBytes");
  }
}
