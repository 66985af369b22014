package dev.rabinkarp.repeats.internal.job;

import dev.rabinkarp.repeats.internal.spill.PairSorter;
import dev.rabinkarp.repeats.internal.spill.Tape;

/** One thread's place in a job: its number, its share of memory, and its duty to poll. */
public final class Worker {
  private static final int WORK_BETWEEN_POLLS = 1 << 18;

  public final int index;
  public final long memory;
  private final Job job;
  private long work;

  Worker(Job job, int index, long memory) {
    this.job = job;
    this.index = index;
    this.memory = memory;
  }

  /** Returns a sorter with a quarter of the memory. At most three are in use at a time. */
  public PairSorter newSorter() {
    return new PairSorter(job.scratch(), memory / 4);
  }

  /** Returns a tape with so little memory that a handful may be in use. */
  public Tape newTape() {
    return new Tape(job.scratch(), memory / 64);
  }

  /** Notes work, roughly in characters read, and now and then stops if the job has ended. */
  public void worked(long amount) {
    work += amount;
    if (work >= WORK_BETWEEN_POLLS) {
      work = 0;
      job.poll();
    }
  }
}
