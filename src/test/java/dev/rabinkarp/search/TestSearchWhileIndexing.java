package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.Snapshots;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.ReaderManager;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.util.TestUtil;

/** Sixteen threads search while documents are added, deleted and merged. */
public class TestSearchWhileIndexing extends EverySourceTestCase {
  private static final int THREADS = 16;
  private static final int REFRESHES = 40;

  public TestSearchWhileIndexing(TextSource source) {
    super(source);
  }

  public void testEverySnapshotAnswersAsTheOracle() throws Exception {
    Snapshots snapshots = new Snapshots(random(), source, 60, 2500);
    IndexWriterConfig config =
        new IndexWriterConfig().setCodec(source.codec(FIELD)).setMergePolicy(newLogMergePolicy(3));
    // Each refresh lets the searchers go on a little, which spreads them over the writer's work.
    Semaphore searches = new Semaphore(0);
    ExecutorService threads = Executors.newFixedThreadPool(THREADS);
    try (Directory directory = new ByteBuffersDirectory();
        IndexWriter writer = new IndexWriter(directory, config);
        ReaderManager readers = new ReaderManager(writer)) {
      List<Future<?>> searchers = new ArrayList<>();
      for (int i = 0; i < THREADS; i++) {
        Random random = new Random(random().nextLong());
        searchers.add(
            threads.submit(
                () -> {
                  for (int search = 0; search < REFRESHES; search++) {
                    searches.acquire();
                    check(snapshots, random, readers);
                  }
                  return null;
                }));
      }
      for (int refresh = 0; refresh < REFRESHES; refresh++) {
        for (int change = 0; change < 4; change++) {
          snapshots.change(random(), writer);
        }
        readers.maybeRefreshBlocking();
        searches.release(THREADS);
      }
      for (Future<?> searcher : searchers) {
        searcher.get();
      }
    } finally {
      searches.release(THREADS * REFRESHES);
      TestUtil.shutdownExecutorService(threads);
    }
  }

  private static void check(Snapshots snapshots, Random random, ReaderManager readers)
      throws IOException {
    DirectoryReader reader = readers.acquire();
    try {
      snapshots.check(random, reader);
    } finally {
      readers.release(reader);
    }
  }
}
