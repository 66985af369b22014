package dev.rabinkarp.search;

import static dev.rabinkarp.testing.SampleIndex.FIELD;

import dev.rabinkarp.testing.EverySourceTestCase;
import dev.rabinkarp.testing.FailingReads;
import dev.rabinkarp.testing.Snapshots;
import dev.rabinkarp.testing.TextSource;
import java.io.IOException;
import java.util.Random;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.store.MockDirectoryWrapper.FakeIOException;

/** I/O faults end in an exception, never in a wrong answer. The directory checks for leaks. */
public class TestFaults extends EverySourceTestCase {
  public TestFaults(TextSource source) {
    super(source);
  }

  /** Fails one operation after a set number. */
  private static final class Countdown extends MockDirectoryWrapper.Failure {
    int left = -1;
    int failures;

    @Override
    public void eval(MockDirectoryWrapper directory) throws IOException {
      if (left-- == 0) {
        failures++;
        throw new FakeIOException();
      }
    }
  }

  private IndexWriter writer(Directory directory) throws IOException {
    IndexWriterConfig config =
        newIndexWriterConfig()
            .setCodec(source.codec(FIELD))
            .setMaxBufferedDocs(3)
            .setMergePolicy(newLogMergePolicy(2))
            .setMergeScheduler(new SerialMergeScheduler());
    return new IndexWriter(directory, config);
  }

  public void testIndexingAndMerging() throws IOException {
    Snapshots snapshots = new Snapshots(random(), source, 30, 300);
    Countdown countdown = new Countdown();
    try (MockDirectoryWrapper directory = newMockDirectory()) {
      directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
      directory.failOn(countdown);
      writer(directory).close();
      for (int round = 0; round < 40; round++) {
        IndexWriter writer = writer(directory);
        countdown.left = random().nextInt(4 << random().nextInt(13));
        try {
          for (int i = 0; i < 6; i++) {
            snapshots.change(random(), writer);
          }
          writer.forceMerge(2);
          writer.commit();
        } catch (IOException | AlreadyClosedException e) {
          assertTrue("a failure that was not injected: " + e, countdown.left < 0);
        } finally {
          countdown.left = -1;
          writer.rollback();
        }
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          snapshots.check(random(), reader);
        }
      }
      assertTrue(countdown.failures > 0);
    }
  }

  public void testSearching() throws IOException {
    Snapshots snapshots = new Snapshots(random(), source, 20, 3000);
    int failures = 0;
    try (FailingReads directory = new FailingReads(newMockDirectory())) {
      try (IndexWriter writer = writer(directory)) {
        for (int i = 0; i < 20; i++) {
          snapshots.change(random(), writer);
        }
      }
      for (int round = 0; round < 10; round++) {
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          for (int i = 0; i < 10; i++) {
            long seed = random().nextLong();
            directory.failAfter(random().nextInt(2 << random().nextInt(8)));
            try {
              snapshots.check(new Random(seed), reader);
            } catch (IOException | RuntimeException e) {
              assertFalse("a failure that was not injected: " + e, directory.isArmed());
              failures++;
            }
            // Nothing that the failed search left behind may change the answer.
            directory.failAfter(-1);
            snapshots.check(new Random(seed), reader);
          }
        }
      }
    }
    assertTrue(failures > 0);
  }
}
