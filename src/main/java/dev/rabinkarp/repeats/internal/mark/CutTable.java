package dev.rabinkarp.repeats.internal.mark;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.Locator;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The ranges to remove from each own document, for one thread at a time. */
public final class CutTable {
  /** A cut is its first original position, the one after it, and its document's ord. */
  private static final int CUT = 3;

  /** A document is the number of cuts before it, and the code points that its own remove. */
  private static final int DOCUMENT = 2;

  private final int firstOwn;
  private final Longs cuts;
  private final Longs rows;
  private final Locator locator;

  /** Shrinks each marked range to the edges that are allowed. */
  public CutTable(CorpusCopy corpus, MarkedDocuments marked, CutEdges edges, Worker worker)
      throws IOException {
    CorpusText text = corpus.original().text;
    Tape cutTape = worker.newTape();
    Tape rowTape = worker.newTape();
    while (marked.nextDocument()) {
      rowTape.add(cutTape.size() / CUT);
      int removed = 0;
      while (marked.nextRange()) {
        long start = edges.start(text, marked.start(), marked.end());
        long end = edges.end(text, start, marked.end());
        if (start < end) {
          cutTape.add(start);
          cutTape.add(end);
          cutTape.add(marked.ord());
          removed += text.codePoints(start, end);
        }
      }
      rowTape.add(removed);
    }
    rowTape.add(cutTape.size() / CUT);
    this.firstOwn = corpus.firstOwn();
    this.cuts = cutTape.read();
    this.rows = rowTape.read();
    this.locator = new Locator(corpus, worker);
  }

  /** Returns the code points that are cut from a document. */
  public int removed(int ord) throws IOException {
    return (int) rows.get((long) (ord - firstOwn) * DOCUMENT + 1);
  }

  /** Returns the cuts of a document, in order. */
  public <P> List<P> places(int ord, Locator.Places<P> maker) throws IOException {
    long row = (long) (ord - firstOwn) * DOCUMENT;
    List<P> places = new ArrayList<>();
    for (long cut = rows.get(row), end = rows.get(row + DOCUMENT); cut < end; cut++) {
      places.add(place(cut, maker));
    }
    return Collections.unmodifiableList(places);
  }

  /** Returns the place of a cut; cuts are numbered through all documents. */
  public <P> P place(long cut, Locator.Places<P> maker) throws IOException {
    return locator.locateOriginal((int) cuts.get(cut * CUT + 2), start(cut), end(cut), maker);
  }

  long size() {
    return cuts.size() / CUT;
  }

  long start(long cut) throws IOException {
    return cuts.pick(cut * CUT);
  }

  long end(long cut) throws IOException {
    return cuts.pick(cut * CUT + 1);
  }
}
