package dev.rabinkarp.bench.family;

import static dev.rabinkarp.bench.Setup.FIELD;

import dev.rabinkarp.bench.Table;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.index.RabinKarpCodec;
import dev.rabinkarp.index.RabinKarpField;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.document.Field;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;

/** Creates and runs large queries on one value, and then ones ten times as large. */
final class Scaling {
  /** A query that matches {@code text}. */
  private record Task(String name, String text, Supplier<RabinKarpQuery> query) {}

  private Scaling() {}

  static Table measure(int millis) throws IOException {
    Table table = new Table(List.of("query at 1x", "ms", "ms at 10x", "MB", "MB at 10x"));
    List<Task> usual = tasks(1);
    List<Task> tenfold = tasks(10);
    for (int i = 0; i < usual.size(); i++) {
      double large = time(tenfold.get(i), millis);
      double small = time(usual.get(i), millis);
      table.row(
          List.of(
              usual.get(i).name, small, large, megabytes(usual.get(i)), megabytes(tenfold.get(i))));
    }
    return table;
  }

  private static List<Task> tasks(int scale) {
    Random random = new Random(1);
    List<String> words =
        Stream.generate(() -> word(random, 16 + random.nextInt(49)))
            .limit(100_000L * scale)
            .toList();
    String choice =
        words.stream()
            .limit(100L * scale)
            .map(w -> w.substring(0, 9))
            .collect(Collectors.joining("|"));
    String run = "a".repeat(2000 * scale);
    List<String> periodic = new ArrayList<>(List.of(run + "b", run + "0"));
    String text = "a".repeat(1_000_000 * scale) + "b";
    return List.of(
        new Task(
            "anyOf, 100,000 patterns of 16 to 64",
            words.get(0),
            () -> RabinKarpQuery.anyOf(FIELD, words)),
        new Task(
            "regexp, 100 alternatives of 9",
            words.get(0),
            () -> RabinKarpQuery.regexp(FIELD, "(" + choice + ").*")),
        new Task(
            "anyOf, runs of 2,000 in a run of 1 MB",
            text,
            () -> RabinKarpQuery.anyOf(FIELD, periodic)),
        new Task(
            "wildcard, the same",
            text,
            () -> RabinKarpQuery.wildcard(FIELD, "*" + run + "?" + run + "*b")),
        new Task(
            "regexp `(a*)*(a+)+b`, the same",
            text,
            () -> RabinKarpQuery.regexp(FIELD, "(a*)*(a+)+b")));
  }

  private static String word(Random random, int length) {
    return new String(random.ints(length, 'a', 'z' + 1).toArray(), 0, length);
  }

  private static double megabytes(Task task) {
    return task.query.get().ramBytesUsed() / 1e6;
  }

  private static double time(Task task, int millis) throws IOException {
    try (Directory directory = new ByteBuffersDirectory()) {
      IndexWriterConfig config = new IndexWriterConfig().setCodec(new RabinKarpCodec(FIELD));
      try (IndexWriter writer = new IndexWriter(directory, config)) {
        writer.addDocument(
            List.of(
                new RabinKarpField(FIELD, task.text, Field.Store.NO, FingerprintScheme.COMPACT)));
      }
      try (DirectoryReader reader = DirectoryReader.open(directory)) {
        IndexSearcher searcher = new IndexSearcher(reader);
        searcher.setQueryCache(null);
        return Race.run(
            millis, List.of(() -> searcher.count(task.query.get().withoutFingerprints()), () -> 1))[
            0];
      }
    }
  }
}
