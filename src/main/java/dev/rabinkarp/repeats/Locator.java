package dev.rabinkarp.repeats;

import java.io.IOException;

/** Turns positions in the corpus into documents and UTF-16 offsets. */
final class Locator {
  private static final int STRIDE = 512;

  private final Text text;
  private final Documents documents;

  /** The UTF-16 units before every {@link #STRIDE}th position. */
  private final Longs checkpoints;

  Locator(Corpus corpus, Worker worker) throws IOException {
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

  /** Returns the place of {@code string}, which occurs at {@code position}. */
  Place locate(long position, String string) throws IOException {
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
    return new Place(documents.id(ord), start, start + string.length());
  }

  private long unitsBefore(long position) throws IOException {
    return checkpoints.pick(position / STRIDE) + text.units(position - position % STRIDE, position);
  }
}
