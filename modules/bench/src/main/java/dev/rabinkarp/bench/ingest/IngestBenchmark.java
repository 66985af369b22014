package dev.rabinkarp.bench.ingest;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.index.FingerprintScheme;
import dev.rabinkarp.search.RabinKarpQuery;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig.OpenMode;
import org.apache.lucene.search.IndexSearcher;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Times frequent refreshes, and indexes a tenth and the whole of a corpus as it streams by. */
@Command(name = "bench ingest", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class IngestBenchmark implements Callable<Integer> {
  private static final int DOCUMENTS_PER_REFRESH = 100;
  private static final String PATTERN = "spin_lock_irqsave";
  private static final int ROUNDS = 30;
  private static final Setup PACKED = Setup.ours("packed", FingerprintScheme.PACKED);

  @Option(names = "--short", description = "The corpus that is refreshed.")
  String refreshed = "records";

  @Option(names = "--refreshes")
  int refreshes = 1000;

  @Option(names = "--large", description = "The corpus that streams. Cap the heap in JAVA_OPTS.")
  String large = "linux";

  @Option(names = "--work", description = "Folder for the indexes.")
  Path work = Path.of("target", "bench");

  private IngestBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new IngestBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<String> documents = new ArrayList<>();
    try (DocumentStream stream = new DocumentStream(Corpus.file(refreshed))) {
      for (String text;
          documents.size() < refreshes * DOCUMENTS_PER_REFRESH
              && (text = stream.next()) != null; ) {
        documents.add(text);
      }
    }
    Table refreshing = new Table(List.of("", "ms for 100 documents and a refresh"));
    for (Setup setup :
        List.of(
            PACKED,
            Setup.ours("fast", FingerprintScheme.FAST),
            Setup.ours("terms", FingerprintScheme.DEFAULT),
            Setup.wildcard())) {
      refresh(setup, documents); // for the compiler
      refreshing.row(List.of(setup.name(), refresh(setup, documents)));
    }
    Table scaling =
        new Table(
            List.of(
                "MB of text", "heap MB", "index s", "merge s", "size / text", "hits", "search ms"));
    for (int stride : new int[] {10, 1}) {
      scaling.row(stream(stride));
    }
    System.out.print(refreshing + "\n" + scaling);
    return 0;
  }

  private Directory directory() throws IOException {
    return FSDirectory.open(Files.createDirectories(work.resolve("ingest")));
  }

  /** Returns the milliseconds for each refresh, with its documents and its share of the merges. */
  private double refresh(Setup setup, List<String> documents) throws IOException {
    try (Directory directory = directory();
        IndexWriter writer =
            new IndexWriter(
                directory, setup.config().setOpenMode(OpenMode.CREATE).setCommitOnClose(false))) {
      long start = System.nanoTime();
      int added = 0;
      for (String text : documents) {
        writer.addDocument(setup.fields().apply(text));
        if (++added % DOCUMENTS_PER_REFRESH == 0) {
          DirectoryReader.open(writer).close();
        }
      }
      return (System.nanoTime() - start) / 1e6 / added * DOCUMENTS_PER_REFRESH;
    }
  }

  /** Indexes one of every {@code stride} documents, merges them into one segment, and searches. */
  private List<Object> stream(int stride) throws IOException {
    try (Directory directory = directory();
        IndexWriter writer =
            new IndexWriter(
                directory, PACKED.config().setOpenMode(OpenMode.CREATE).setCommitOnClose(false));
        DocumentStream stream = new DocumentStream(Corpus.file(large))) {
      long bytes = 0;
      long indexing = 0;
      int hits = 0;
      int seen = 0;
      for (String text = stream.next(); text != null; text = stream.next()) {
        if (seen++ % stride == 0) {
          bytes += text.getBytes(UTF_8).length;
          hits += text.contains(PATTERN) ? 1 : 0;
          indexing -= System.nanoTime();
          writer.addDocument(PACKED.fields().apply(text));
          indexing += System.nanoTime();
        }
      }
      long start = System.nanoTime();
      writer.flush();
      long flushed = System.nanoTime();
      writer.forceMerge(1);
      long merged = System.nanoTime();
      try (DirectoryReader reader = DirectoryReader.open(writer)) {
        long size = 0;
        for (String file : directory.listAll()) {
          size += directory.fileLength(file);
        }
        return List.of(
            bytes / 1e6,
            Runtime.getRuntime().maxMemory() >> 20,
            (indexing + flushed - start) / 1e9,
            (merged - flushed) / 1e9,
            (double) size / bytes,
            hits,
            search(reader, hits));
      }
    }
  }

  /** Returns the milliseconds of the quickest of some searches. */
  private static double search(DirectoryReader reader, int hits) throws IOException {
    IndexSearcher searcher = new IndexSearcher(reader);
    searcher.setQueryCache(null);
    long least = Long.MAX_VALUE;
    for (int round = 0; round < ROUNDS; round++) {
      long start = System.nanoTime();
      int found = searcher.count(new RabinKarpQuery(Setup.FIELD, PATTERN));
      least = Math.min(least, System.nanoTime() - start);
      if (found != hits) {
        throw new IllegalStateException("found " + found + " documents instead of " + hits);
      }
    }
    return least / 1e6;
  }
}
