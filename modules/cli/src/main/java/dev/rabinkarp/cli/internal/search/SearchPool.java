package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.match.LineMatcher;
import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.atomic.LongAdder;
import org.apache.lucene.util.IOUtils;

/** Runs the tasks of one search on every core, and puts their output in order. */
final class SearchPool implements AutoCloseable {
  private static final long HEAP = Runtime.getRuntime().maxMemory();
  private static final int HEAP_PER_THREAD = 12 << 20;

  /** How many threads search files. */
  static final int THREADS =
      (int)
          Math.max(1, Math.min(Runtime.getRuntime().availableProcessors(), HEAP / HEAP_PER_THREAD));

  /** Some files, in the order of the output. */
  interface Task {
    void run(FileSearch search) throws IOException;
  }

  /** Makes a thread's printer. */
  interface Printers {
    Printer create(Turns.Lane out, LineMatcher matcher) throws IOException;
  }

  final Selection selection;
  final Turns turns;
  final LongAdder documents = new LongAdder();
  final LongAdder bytes = new LongAdder();
  final LongAdder matches = new LongAdder();

  private final Printers printers;
  private final ExecutorService workers = Executors.newFixedThreadPool(THREADS);
  private final ExecutorService helpers = Executors.newFixedThreadPool(Math.max(1, THREADS - 1));
  private final Semaphore room = new Semaphore(16 * THREADS);
  private final Queue<FileSearch> idle = new ConcurrentLinkedQueue<>();
  private final Queue<LineMatcher> idleMatchers = new ConcurrentLinkedQueue<>();
  private final AtomicReference<Throwable> failure = new AtomicReference<>();
  private long tickets;

  SearchPool(Selection selection, Turns turns, Printers printers) {
    this.selection = selection;
    this.turns = turns;
    this.printers = printers;
  }

  /** Adds a task, or throws {@link CancellationException} if the search has stopped. */
  void submit(Task task) {
    room.acquireUninterruptibly();
    turns.checkRunning();
    long ticket = tickets++;
    workers.execute(() -> run(task, ticket));
  }

  private void run(Task task, long ticket) {
    try {
      turns.checkRunning();
      FileSearch search = idle.poll();
      if (search == null) {
        Turns.Lane out = turns.new Lane();
        LineMatcher matcher = selection.patterns().matcher();
        int longestLine = (int) Math.min(1 << 28, HEAP / 16 / THREADS);
        search = new FileSearch(this, out, matcher, printers.create(out, matcher), longestLine);
      }
      search.run(task, ticket);
      idle.add(search);
    } catch (CancellationException e) {
      // Another task has the reason.
    } catch (Throwable t) {
      failure.compareAndSet(null, t);
      turns.stop();
    } finally {
      room.release();
    }
  }

  /** Starts to select the lines of a block on another thread. The caller may run it instead. */
  FutureTask<LineBlock> share(LineBlock block, long wanted) {
    FutureTask<LineBlock> task =
        new FutureTask<>(
            () -> {
              LineMatcher idleMatcher = idleMatchers.poll();
              LineMatcher matcher =
                  idleMatcher == null ? selection.patterns().matcher() : idleMatcher;
              block.select(matcher, selection, wanted);
              idleMatchers.add(matcher);
              return block;
            });
    helpers.execute(task);
    return task;
  }

  /** Waits until all tasks so far are out. */
  void drain() {
    turns.await(tickets);
  }

  /** Abandons the tasks that are left, and throws what one has failed with. */
  @Override
  public void close() throws IOException {
    turns.stop();
    try {
      for (ExecutorService service : List.of(workers, helpers)) {
        service.shutdown();
        service.awaitTermination(Long.MAX_VALUE, TimeUnit.SECONDS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    Throwable first = failure.get();
    if (first != null) {
      throw IOUtils.rethrowAlways(first);
    }
  }
}
