package dev.rabinkarp.repeats;

import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The threads, temporary files, progress and cancellation of one question. */
final class Job implements Closeable {
  static final int WORKER_BITS = 8;

  /** One of the numbered parts of a parallel step. */
  interface Task {
    void run(Worker worker, int index) throws IOException;
  }

  final Settings settings;
  private final Scratch scratch;
  private final List<Worker> workers = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile Thread caller = Thread.currentThread();
  private double progress;

  Job(Settings settings) {
    this.settings = settings;
    this.scratch = new Scratch(settings);
    long affordable = Math.max(1, settings.memory / settings.minThreadMemory);
    int threads = (int) Math.min(affordable, Math.min(1 << WORKER_BITS, settings.threads));
    for (int i = 0; i < threads; i++) {
      workers.add(new Worker(this, i, settings.memory / threads));
    }
  }

  Scratch scratch() {
    return scratch;
  }

  List<Worker> workers() {
    return workers;
  }

  /** Returns the worker that the calling thread is, between parallel steps too. */
  Worker mainWorker() {
    return workers.get(0);
  }

  /** Returns a number of characters that is worth a task, and small beside a worker's memory. */
  int grain() {
    return (int) Math.max(16, Math.min(1 << 15, mainWorker().memory / 256));
  }

  /**
   * Runs tasks, in the order of their numbers, on all workers. No thread is at work any more when
   * this returns or throws, so files may be unmapped.
   *
   * @param share the estimated part of the job's remaining work that these tasks are
   */
  void run(int tasks, double share, Task task) throws IOException {
    Step step = new Step(tasks, share, task);
    // Helpers register when they start. Once the phaser has ended, a late one leaves at once.
    Phaser running = new Phaser(1);
    try {
      for (Worker helper : workers.subList(1, Math.max(1, Math.min(tasks, workers.size())))) {
        if (!offer(() -> step.help(helper, running))) {
          break;
        }
      }
      step.work(mainWorker());
    } catch (Throwable t) {
      failure.compareAndSet(null, t);
    }
    running.awaitAdvance(running.arriveAndDeregister());
    Throwable thrown = failure.get();
    if (thrown != null) {
      throw IOUtils.rethrowAlways(thrown);
    }
  }

  private boolean offer(Runnable helper) {
    try {
      settings.executor.execute(helper);
      return true;
    } catch (RejectedExecutionException e) {
      return false;
    }
  }

  /** Makes the current thread the one whose interruption cancels the job. */
  void adopt() {
    caller = Thread.currentThread();
  }

  /** Throws if the job was cancelled, or another worker has failed. */
  synchronized void poll() {
    if (failure.get() != null || caller.isInterrupted() || settings.cancelled.getAsBoolean()) {
      throw cancellation(null);
    }
  }

  static CancellationException cancellation(@Nullable Throwable cause) {
    CancellationException e = new CancellationException("the search for repeats was cancelled");
    e.initCause(cause);
    return e;
  }

  /** Reports that the work is done. */
  synchronized void finish() {
    progress = 1;
    settings.progress.accept(progress);
  }

  private synchronized void advance(double amount) {
    if (amount > 0) {
      progress = Math.min(1, progress + amount);
      settings.progress.accept(progress);
    }
  }

  private synchronized double remaining() {
    return 1 - progress;
  }

  @Override
  public void close() throws IOException {
    scratch.close();
  }

  private final class Step {
    private final AtomicInteger next = new AtomicInteger();
    private final int tasks;
    private final double progressPerTask;
    private final Task task;

    Step(int tasks, double share, Task task) {
      this.tasks = tasks;
      this.progressPerTask = remaining() * share / Math.max(1, tasks);
      this.task = task;
    }

    void work(Worker worker) throws IOException {
      for (int i = next.getAndIncrement(); i < tasks; i = next.getAndIncrement()) {
        poll();
        task.run(worker, i);
        advance(progressPerTask);
      }
    }

    void help(Worker worker, Phaser running) {
      if (running.register() < 0) {
        return;
      }
      try {
        work(worker);
      } catch (Throwable t) {
        failure.compareAndSet(null, t);
      } finally {
        running.arriveAndDeregister();
      }
    }
  }
}
