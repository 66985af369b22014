package dev.rabinkarp.soak;

import static org.apache.lucene.tests.util.LuceneTestCase.createTempDir;
import static org.apache.lucene.tests.util.LuceneTestCase.random;

import dev.rabinkarp.testing.FailingReads;
import java.io.Closeable;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.store.ByteBuffersDirectory;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NIOFSDirectory;
import org.apache.lucene.tests.store.MockDirectoryWrapper;
import org.apache.lucene.tests.util.TestUtil;
import org.apache.lucene.util.IOUtils;

/** A directory that fails on demand. Closing it runs CheckIndex and looks for leaked files. */
final class Faults implements Closeable {
  interface Action {
    void run() throws IOException;
  }

  private final MockDirectoryWrapper mock;
  private final FailingReads reads;

  /** How many more operations of the mock directory succeed; negative if all do. */
  private int left = -1;

  /** Whether a fault has struck where Lucene itself leaves files open. */
  private boolean leaked;

  Faults() throws IOException {
    Directory base =
        switch (random().nextInt(8)) {
          case 0 -> new MMapDirectory(createTempDir());
          case 1 -> new NIOFSDirectory(createTempDir());
          default -> new ByteBuffersDirectory();
        };
    mock = new MockDirectoryWrapper(random(), base);
    mock.setThrottling(MockDirectoryWrapper.Throttling.NEVER);
    mock.setUseSlowOpenClosers(false);
    mock.failOn(
        new MockDirectoryWrapper.Failure() {
          @Override
          public void eval(MockDirectoryWrapper directory) throws IOException {
            if (left >= 0 && left-- == 0) {
              throw new MockDirectoryWrapper.FakeIOException();
            }
          }
        });
    reads = new FailingReads(mock);
  }

  Directory directory() {
    return reads;
  }

  /** Fails one write, sync, open, delete or read of an action. Returns whether it survived. */
  boolean duringWriting(Action action) throws IOException {
    if (random().nextInt(4) == 0) {
      return failingARead(random().nextInt(2 << random().nextInt(10)), "in writing", action);
    }
    left = random().nextInt(4 << random().nextInt(13));
    try {
      action.run();
      return true;
    } catch (IOException | RuntimeException e) {
      if (left >= 0) {
        throw e;
      }
      leaked |= leaksInLucene(e);
      return false;
    } finally {
      Tally.count("faults: other operations of the directory", left < 0 ? 1 : 0);
      left = -1;
    }
  }

  /** Fails one read of an action, which may then throw, but not answer wrongly. */
  void duringSearch(Action action) throws IOException {
    failingARead(random().nextInt(2 << random().nextInt(8)), "in searching", action);
  }

  private boolean failingARead(int after, String where, Action action) throws IOException {
    reads.failAfter(after);
    try {
      action.run();
      return true;
    } catch (IOException | RuntimeException e) {
      if (reads.isArmed()) {
        throw e;
      }
      leaked |= leaksInLucene(e);
      return false;
    } finally {
      Tally.count("faults: reads " + where, reads.isArmed() ? 0 : 1);
      reads.failAfter(-1);
    }
  }

  /** Damages every file that was not synced, as a loss of power does, and drops the writer. */
  void crash(IndexWriter writer) throws IOException {
    mock.crash();
    IOUtils.closeWhileHandlingException(writer::rollback);
    mock.clearCrash();
    Tally.count("faults: crashes");
  }

  /**
   * Lucene 9.12 and 10.4 drop a reader unclosed if a merge fails to reopen it for its updates, and
   * if a sorted flush fails to create its stored fields.
   */
  private static boolean leaksInLucene(Throwable failure) {
    List<String> methods =
        Arrays.stream(failure.getStackTrace()).map(StackTraceElement::getMethodName).toList();
    return methods.containsAll(List.of("getReaderForMerge", "createNewReaderWithLatestLiveDocs"))
        || methods.containsAll(List.of("flush", "fieldsWriter"))
        || (failure.getCause() != null && leaksInLucene(failure.getCause()));
  }

  @Override
  public void close() throws IOException {
    if (leaked) {
      TestUtil.checkIndex(reads);
      IOUtils.closeWhileHandlingException(reads);
      Tally.count("histories in which Lucene left files open");
    } else {
      reads.close();
    }
  }
}
