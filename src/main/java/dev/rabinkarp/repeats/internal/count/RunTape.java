package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;

/**
 * Records the occurrences of a bucket's k-grams as <i>runs</i> of consecutive ones. Copies of a run
 * at even distances take one entry, since periodic text would otherwise take one for each period.
 */
final class RunTape {
  /** Takes a run that starts with k-gram number {@code first}. */
  interface Runs {
    void accept(int first, int grams, long position) throws IOException;
  }

  // An entry is a span, and a long with the number of copies, their distance and the first k-gram.
  private static final int FIELD_BITS = Short.SIZE;
  private static final int MAX_FIELD = (1 << FIELD_BITS) - 1;

  private final Tape entries;

  // The entry that is being extended.
  private long start;
  private int first;
  private int grams;
  private int copies;
  private long stride;

  RunTape(Tape entries) {
    this.entries = entries;
  }

  void add(int gram, int length, long position) throws IOException {
    if (gram == first && length == grams && copies > 0 && copies < MAX_FIELD) {
      long distance = position - start;
      if (copies == 1 ? distance > 0 && distance <= MAX_FIELD : distance == copies * stride) {
        stride = copies++ == 1 ? distance : stride;
        return;
      }
    }
    flush();
    start = position;
    first = gram;
    grams = length;
    copies = 1;
  }

  private void flush() throws IOException {
    if (copies > 0) {
      entries.add(GramSpan.of(start, grams, true));
      entries.add((stride << FIELD_BITS | copies) << Integer.SIZE | first);
      copies = 0;
    }
  }

  /** Ends adding, and hands over the runs in the order in which they came. */
  void replay(Runs runs) throws IOException {
    flush();
    Longs recorded = entries.read();
    for (long i = 0; i < recorded.size(); i += 2) {
      long span = recorded.get(i);
      long rest = recorded.get(i + 1);
      long position = GramSpan.position(span);
      for (int left = (int) (rest >>> Integer.SIZE) & MAX_FIELD; left > 0; left--) {
        runs.accept((int) rest, GramSpan.grams(span), position);
        position += rest >>> (Integer.SIZE + FIELD_BITS);
      }
    }
  }

  void clear() throws IOException {
    copies = 0;
    entries.clear();
  }
}
