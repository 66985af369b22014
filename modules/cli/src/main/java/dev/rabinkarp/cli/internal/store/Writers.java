package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.index.RabinKarpCodec;
import java.io.IOException;
import java.nio.file.Path;
import org.apache.lucene.index.ConcurrentMergeScheduler;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.index.IndexWriterConfig;
import org.apache.lucene.index.MergePolicy;
import org.apache.lucene.index.NoMergePolicy;
import org.apache.lucene.index.TieredMergePolicy;
import org.apache.lucene.store.AlreadyClosedException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.LockObtainFailedException;
import org.apache.lucene.util.IOUtils;

/** Runs a change to an index as one commit: whatever stops it leaves the last commit whole. */
final class Writers {
  private static final int MAX_BUFFER_MB = 512;
  private static final double BUFFER_SHARE_OF_HEAP = 0.25;

  private Writers() {}

  /** A change to an index. */
  interface Change {
    void apply(IndexWriter writer) throws IOException;
  }

  static void commit(Directory directory, Path folder, Change change) throws IOException {
    IndexWriter writer;
    try {
      writer = new IndexWriter(directory, config(mergePolicy()));
    } catch (LockObtainFailedException e) {
      throw new CliException(
          folder + ": another rabinkarp index is writing to it; try again when that has finished",
          e);
    }
    try {
      change.apply(writer);
      writer.close();
      // Closing a writer that a merge has brought down commits nothing, and throws nothing.
      if (writer.getTragicException() != null) {
        throw new AlreadyClosedException("the writer failed");
      }
    } catch (IOException | RuntimeException | Error e) {
      Throwable tragedy = writer.getTragicException();
      IOUtils.closeWhileHandlingException(writer::rollback);
      if (tragedy != null) {
        // A writer that failed leaves its files, and so a full disk full. The next one removes
        // them.
        IOUtils.closeWhileHandlingException(
            () -> new IndexWriter(directory, config(NoMergePolicy.INSTANCE)).rollback());
      }
      throw explain(tragedy == null ? e : tragedy, folder);
    }
  }

  private static Error explain(Throwable failure, Path folder) throws IOException {
    Throwable cause = failure instanceof IndexingPool.WriteFailure ? failure.getCause() : failure;
    if (cause instanceof IOException e && !(e instanceof CorruptIndexException)) {
      String remedy = "the index is unchanged; mend that and run the command again";
      throw new CliException(
          folder + ": cannot write the index: " + Failures.reason(e) + "; " + remedy, e);
    }
    throw IOUtils.rethrowAlways(cause);
  }

  private static IndexWriterConfig config(MergePolicy mergePolicy) {
    double heapMb = Runtime.getRuntime().maxMemory() / (double) (1 << 20);
    return new IndexWriterConfig()
        .setCodec(new RabinKarpCodec(Schema.TEXT))
        .setRAMBufferSizeMB(Math.min(MAX_BUFFER_MB, heapMb * BUFFER_SHARE_OF_HEAP))
        .setUseCompoundFile(false)
        .setMergePolicy(mergePolicy)
        .setMergeScheduler(mergeScheduler());
  }

  private static MergePolicy mergePolicy() {
    TieredMergePolicy policy = new TieredMergePolicy();
    policy.setNoCFSRatio(0);
    return policy;
  }

  private static ConcurrentMergeScheduler mergeScheduler() {
    ConcurrentMergeScheduler scheduler =
        new ConcurrentMergeScheduler() {
          @Override
          protected void handleMergeException(Throwable failure) {
            // The writer keeps it as its tragic exception, which is reported in one line.
          }
        };
    scheduler.disableAutoIOThrottle();
    return scheduler;
  }
}
