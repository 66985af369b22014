package dev.rabinkarp.index.internal.keyword;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.DirectoryReader;
import org.apache.lucene.index.IndexFormatTooNewException;
import org.apache.lucene.index.IndexFormatTooOldException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.SerialMergeScheduler;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.tests.store.MockDirectoryWrapper;

/** A fault while the order is written loses no commit, and damage to it is found. */
public class TestViewFaults extends ViewTestCase {
  /** The directory fails the test for any file that is left open. */
  public void testFailingWrites() throws IOException {
    int failures = 0;
    for (int round = 0; round < 30; round++) {
      try (MockDirectoryWrapper directory = newMockDirectory()) {
        directory.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
        try (IndexWriter writer = new IndexWriter(directory, plainConfig())) {
          writer.addDocument(document("committed", "too"));
        }
        FailInViewCode failure = new FailInViewCode(random().nextInt(2 << (round / 3)));
        directory.failOn(failure);
        IndexWriterConfig config = plainConfig().setMergeScheduler(new SerialMergeScheduler());
        IndexWriter writer = new IndexWriter(directory, config);
        try {
          writer.addDocument(document("second"));
          writer.forceMerge(1);
        } catch (IOException | IllegalStateException e) {
          assertTrue(e.toString(), isInjected(e));
          failures++;
        } finally {
          writer.rollback();
        }
        failure.left = -1;
        try (DirectoryReader reader = DirectoryReader.open(directory)) {
          assertEquals(1, reader.numDocs());
          checkView(reader);
        }
      }
    }
    assertTrue(failures > 0);
  }

  public void testEveryDamagedByteIsFound() throws IOException {
    Path folder = createTempDir();
    try (Directory directory = FSDirectory.open(folder)) {
      try (IndexWriter writer =
          new IndexWriter(directory, plainConfig().setUseCompoundFile(false))) {
        writer.addDocument(document("b", "a"));
        writer.addDocument(document());
        writer.addDocument(document("a"));
      }
      List<Path> files;
      try (Stream<Path> all = Files.list(folder)) {
        files = all.filter(file -> file.getFileName().toString().contains("order")).toList();
      }
      assertEquals(2, files.size());
      for (Path file : files) {
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
          byte[] damaged = whole.clone();
          damaged[at] ^= (byte) (1 << random().nextInt(Byte.SIZE));
          Files.write(file, damaged);
          expectThrowsAnyOf(
              List.of(
                  CorruptIndexException.class,
                  IndexFormatTooOldException.class,
                  IndexFormatTooNewException.class),
              () -> {
                try (DirectoryReader reader = DirectoryReader.open(directory)) {
                  getOnlyLeafReader(reader).checkIntegrity();
                }
              });
        }
        Files.write(file, whole);
      }
    }
  }

  private static boolean isInjected(Throwable fault) {
    return fault instanceof MockDirectoryWrapper.FakeIOException
        || (fault.getCause() != null && isInjected(fault.getCause()));
  }

  /** Fails once, after so many operations of writing or opening an order. */
  private static final class FailInViewCode extends MockDirectoryWrapper.Failure {
    private int left;

    FailInViewCode(int operations) {
      left = operations;
    }

    @Override
    public void eval(MockDirectoryWrapper directory) throws IOException {
      if (left >= 0 && callStackContainsAnyOf("order", "fieldsProducer") && left-- == 0) {
        throw new MockDirectoryWrapper.FakeIOException();
      }
    }
  }
}
