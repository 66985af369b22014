package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;

/** Turns positions in the corpus into documents and UTF-16 offsets. */
public final class Locator {
  private static final int STRIDE = 512;

  /** Makes the caller's kind of place from a document's id and a range of its offsets. */
  public interface Places<P> {
    P of(int doc, int start, int end);
  }

  private final CorpusText text;
  private final DocumentTable documents;

  /** The UTF-16 units before every {@link #STRIDE}th position. */
  private final Longs checkpoints;

  public Locator(CorpusCopy corpus, Worker worker) throws IOException {
    this.text = corpus.text();
    this.documents = corpus.documents();
    Tape tape = worker.newTape();
    long units = 0;
    for (long position = 0; position < corpus.length(); position += STRIDE) {
      tape.add(units);
      units += text.units(position, Math.min(corpus.length(), position + STRIDE));
      worker.worked(STRIDE);
    }
    this.checkpoints = tape.read();
  }

  /** Makes the place of {@code string}, which occurs at {@code position}. */
  public <P> P locate(long position, String string, Places<P> places) throws IOException {
    int ord = documents.ordAt(position);
    long origin = documents.start(ord);
    int start;
    if (documents.end(ord) - origin == documents.characters(ord) + 1L) {
      // One byte for each character.
      start = (int) (position - origin);
    } else if (position - origin < STRIDE) {
      start = text.units(origin, position);
    } else {
      start = (int) (unitsBefore(position) - unitsBefore(origin));
    }
    return places.of(documents.id(ord), start, start + string.length());
  }

  private long unitsBefore(long position) throws IOException {
    return checkpoints.pick(position / STRIDE) + text.units(position - position % STRIDE, position);
  }
}
