package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.corpus.OriginalText;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.List;

/** A cursor over the own documents of a corpus, and within each over its marked ranges. */
public final class MarkedDocuments {
  public final DocumentTable documents;
  private final OriginalText original;
  private final CoveredRanges ranges;
  private final Worker worker;
  private final long length;
  private int ord;
  private long limit;
  private long next;
  private long start;
  private long end;

  MarkedDocuments(Job job, CorpusCopy corpus, List<Tape> tapes) throws IOException {
    this.documents = corpus.documents();
    this.original = corpus.original();
    this.worker = job.mainWorker();
    this.length = corpus.length();
    this.ranges = new CoveredRanges(tapes, length, job);
    this.ord = corpus.firstOwn() - 1;
    this.next = ranges.nextCovered(corpus.ownStart());
  }

  /** Moves to the next document, once all ranges of the current one are read. */
  public boolean nextDocument() throws IOException {
    if (ord + 1 == documents.size()) {
      return false;
    }
    limit = Math.min(documents.end(++ord), length);
    worker.worked(256);
    return true;
  }

  public int ord() {
    return ord;
  }

  /** Moves to the document's next range, which does not touch the last. */
  public boolean nextRange() throws IOException {
    if (next >= limit) {
      return false;
    }
    long uncovered = ranges.nextUncovered(next);
    start = original.positionOf(next);
    end = original.positionOf(uncovered);
    next = ranges.nextCovered(uncovered);
    worker.worked(end - start);
    return true;
  }

  /** Returns the original position at which the range starts. */
  public long start() {
    return start;
  }

  /** Returns the original position at which it ends. */
  public long end() {
    return end;
  }

  /** Counts its code points in the original. */
  public int codePoints() throws IOException {
    return original.text.codePoints(start, end);
  }
}
