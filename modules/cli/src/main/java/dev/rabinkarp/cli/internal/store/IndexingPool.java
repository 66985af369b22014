package dev.rabinkarp.cli.internal.store;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import org.apache.lucene.document.Document;
import org.apache.lucene.index.IndexWriter;

/** Adds batches of documents on every core, with a bound on the text that waits or is in work. */
final class IndexingPool implements AutoCloseable {
  /** The weight, in characters, at which a batch is worth handing over. */
  static final int BATCH_WEIGHT = 1 << 18;

  private static final int HEAP_PER_CHARACTER = 24;
  private static final int BATCHES_PER_THREAD = 4;
  private static final int MAX_BUDGET = 1 << 28;

  private final IndexWriter writer;
  private final int threads = Runtime.getRuntime().availableProcessors();
  private final ExecutorService workers = Executors.newFixedThreadPool(threads);
  private final int budget =
      (int) Math.min(MAX_BUDGET, Runtime.getRuntime().maxMemory() / HEAP_PER_CHARACTER);
  private final Semaphore room = new Semaphore(budget);
  private final AtomicReference<Throwable> failure = new AtomicReference<>();

  IndexingPool(IndexWriter writer) {
    this.writer = writer;
  }

  private interface Work {
    void run() throws IOException;
  }

  /** Adds documents side by side. Waits while there is no room for their {@code weight}. */
  void add(List<Supplier<Document>> batch, long weight) {
    if (!batch.isEmpty()) {
      // Few batches wait, however light, so that what was read is a fair measure of progress.
      long share = Math.max(weight, budget / (BATCHES_PER_THREAD * threads));
      submit(
          (int) Math.min(share, budget),
          () -> writer.addDocuments(batch.stream().map(Supplier::get).toList()));
    }
  }

  /** Waits for all batches and writes their segments, which a commit would do on one thread. */
  void finish() {
    awaitIdle();
    for (int i = 0; i < threads; i++) {
      submit(1, writer::flushNextBuffer);
    }
    awaitIdle();
    rethrowFailure();
  }

  @Override
  public void close() {
    // An interrupt would close the writer's files under it, so drop the waiting work instead.
    failure.compareAndSet(null, new IllegalStateException("indexing was abandoned"));
    awaitIdle();
    workers.shutdown();
  }

  private void submit(int weight, Work work) {
    rethrowFailure();
    Runnable task =
        () -> {
          try {
            if (failure.get() == null) {
              work.run();
            }
          } catch (Throwable t) {
            failure.compareAndSet(null, t);
          } finally {
            room.release(weight);
          }
        };
    room.acquireUninterruptibly(weight);
    try {
      workers.execute(task);
    } catch (RuntimeException | Error e) {
      room.release(weight);
      throw e;
    }
  }

  private void awaitIdle() {
    room.acquireUninterruptibly(budget);
    room.release(budget);
  }

  /** The exception is unchecked so that no reader takes it for a fault of its input. */
  private void rethrowFailure() {
    Throwable first = failure.get();
    if (first instanceof IOException e) {
      throw new WriteFailure(e);
    } else if (first instanceof Error e) {
      throw e;
    } else if (first instanceof RuntimeException e) {
      throw e;
    }
  }

  /** Carries an error in writing the index through the code that reads files. */
  static final class WriteFailure extends RuntimeException {
    private static final long serialVersionUID = 1;

    WriteFailure(IOException cause) {
      super(cause);
    }
  }
}
