package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.spill.Longs;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * One thread's view of the text as it was given, and of where positions of the corpus lie in it.
 */
public final class OriginalText {
  /** Takes <i>original positions</i>. */
  public final CorpusText text;

  /** Pairs of a position and the original's; null if they never differ. */
  private final @Nullable Longs shifts;

  // The positions that have the shift which was found last.
  private long from;
  private long to;
  private long shift;

  OriginalText(CorpusText text, @Nullable Longs shifts) {
    this.text = text;
    this.shifts = shifts;
  }

  /**
   * Returns the original position of one that lies between two characters. A space that stands for
   * a run starts and ends where the run does.
   */
  public long positionOf(long position) throws IOException {
    if (shifts != null && (position < from || position >= to)) {
      long rows = shifts.size() / 2;
      long next = shifts.firstRowAbove(position, 2, 0, rows);
      from = shifts.pick(2 * next - 2);
      shift = shifts.pick(2 * next - 1) - from;
      to = next < rows ? shifts.pick(2 * next) : Long.MAX_VALUE;
    }
    return position + shift;
  }

  /** Counts the original's code points between two positions of the corpus. */
  public int codePoints(long start, long end) throws IOException {
    return text.codePoints(positionOf(start), positionOf(end));
  }

  /** Returns the original's text between two positions of the corpus. */
  public String string(long start, long end) throws IOException {
    long origin = positionOf(start);
    return text.string(origin, (int) (positionOf(end) - origin));
  }
}
