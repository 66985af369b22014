package dev.rabinkarp.repeats.internal.job;

import dev.rabinkarp.repeats.internal.spill.Scratch;
import java.io.Closeable;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Phaser;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** The threads, temporary files, progress and cancellation of one question. */
public final class Job implements Closeable {
  public static final int WORKER_BITS = 8;

  /** One of the numbered parts of a parallel step. */
  public interface Task {
    void run(Worker worker, int index) throws IOException;
  }

  public final Resources resources;
  private final Scratch scratch;
  private final List<Worker> workers = new ArrayList<>();
  private final AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
  private volatile Thread caller = Thread.currentThread();
  private double progress;

  public Job(Resources resources) {
    this.resources = resources;
    this.scratch = new Scratch(resources.temporaryPath, resources.temporaryDirectory);
    long affordable = Math.max(1, resources.memory / resources.minThreadMemory);
    int threads = (int) Math.min(affordable, Math.min(1 << WORKER_BITS, resources.threads));
    for (int i = 0; i < threads; i++) {
      workers.add(new Worker(this, i, resources.memory / threads));
    }
  }

  public Scratch scratch() {
    return scratch;
  }

  public List<Worker> workers() {
    return workers;
  }

  /** Returns the worker that the calling thread is, between parallel steps too. */
  public Worker mainWorker() {
    return workers.get(0);
  }

  /** Returns a number of characters that is worth a task, and small beside a worker's memory. */
  public int grain() {
    return (int) Math.max(16, Math.min(1 << 15, mainWorker().memory / 256));
  }

  /**
   * Runs tasks, in the order of their numbers, on all workers. No thread is at work any more when
   * this returns or throws, so files may be unmapped.
   *
   * @param share the estimated part of the job's remaining work that these tasks are
   */
  public void run(int tasks, double share, Task task) throws IOException {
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
      resources.executor.execute(helper);
      return true;
    } catch (RejectedExecutionException e) {
      return false;
    }
  }

  /** Makes the current thread the one whose interruption cancels the job. */
  public void adopt() {
    caller = Thread.currentThread();
  }

  /** Throws if the job was cancelled, or another worker has failed. */
  public synchronized void poll() {
    if (failure.get() != null || caller.isInterrupted() || resources.cancelled.getAsBoolean()) {
      throw Scratch.cancellation(null);
    }
  }

  /** Reports that the work is done. */
  public synchronized void finish() {
    progress = 1;
    resources.progress.accept(progress);
  }

  private synchronized void advance(double amount) {
    if (amount > 0) {
      progress = Math.min(1, progress + amount);
      resources.progress.accept(progress);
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
