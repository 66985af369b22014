package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** Turns positions in the corpus into documents and UTF-16 offsets of the original text. */
public final class Locator {
  private static final int STRIDE = 512;

  /** Makes the caller's kind of place from a document's id and a range of its offsets. */
  public interface Places<P> {
    P of(int doc, int start, int end);
  }

  private final OriginalText original;
  private final CorpusText text;
  private final DocumentTable documents;
  private final Worker worker;

  /** The UTF-16 units before every {@link #STRIDE}th original position, once they are needed. */
  private @Nullable Longs checkpoints;

  public Locator(CorpusCopy corpus, Worker worker) throws IOException {
    this.original = corpus.original();
    this.text = original.text;
    this.documents = corpus.documents();
    this.worker = worker;
  }

  /** Makes the place of a range of positions. */
  public <P> P locate(long start, long end, Places<P> places) throws IOException {
    return locateOriginal(
        documents.ordAt(start), original.positionOf(start), original.positionOf(end), places);
  }

  /** Makes the place of a range of original positions in a document. */
  public <P> P locateOriginal(int ord, long start, long end, Places<P> places) throws IOException {
    long origin = original.positionOf(documents.start(ord));
    long next = documents.end(ord);
    if (next != Long.MAX_VALUE
        && original.positionOf(next) - origin == documents.characters(ord) + 1L) {
      // One byte for each character.
      return places.of(documents.id(ord), (int) (start - origin), (int) (end - origin));
    }
    int offset = units(origin, start);
    return places.of(documents.id(ord), offset, offset + units(start, end));
  }

  private int units(long from, long to) throws IOException {
    return to - from < 2 * STRIDE
        ? text.units(from, to)
        : (int) (unitsBefore(to) - unitsBefore(from));
  }

  private long unitsBefore(long position) throws IOException {
    if (checkpoints == null) {
      checkpoints = countUnits();
    }
    return checkpoints.pick(position / STRIDE) + text.units(position - position % STRIDE, position);
  }

  private Longs countUnits() throws IOException {
    Tape tape = worker.newTape();
    long units = 0;
    for (long position = 0; position < text.length(); position += STRIDE) {
      tape.add(units);
      units += text.units(position, Math.min(text.length(), position + STRIDE));
      worker.worked(STRIDE);
    }
    return tape.read();
  }
}
