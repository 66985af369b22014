package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;

/** Records ranges of positions for {@link CoveredRanges}, and joins neighbours that overlap. */
final class RangeTape {
  private final Tape tape;
  private long start;
  private long end;

  RangeTape(Worker worker) {
    this.tape = worker.newTape();
  }

  void add(long from, long to) throws IOException {
    if (from > end || from < start) {
      CoveredRanges.record(tape, start, end);
      start = from;
      end = to;
    } else {
      end = Math.max(end, to);
    }
  }

  /** Ends adding. */
  Tape finish() throws IOException {
    CoveredRanges.record(tape, start, end);
    end = start;
    return tape;
  }
}
