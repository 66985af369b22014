package dev.rabinkarp.repeats.internal.split;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.Locator;
import dev.rabinkarp.repeats.internal.corpus.OriginalText;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.PairMerger;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.LongHeap;
import org.jspecify.annotations.Nullable;

/** Keeps passages as the workers find them, and gives them back longest first. */
public final class PassageStore {
  // A passage's sort key of 126 bits is its falling length, its first position, and its row.
  private static final int ROW_BITS = 46;
  private static final int ADDRESS_BITS = Job.WORKER_BITS + ROW_BITS;
  private static final int LOW_POSITION_BITS = CorpusCopy.POSITION_BITS - Integer.SIZE;

  /** A passage of {@code length} code points, with the first of its {@code count} places. */
  public record Found<P>(String text, int length, long count, List<P> places) {}

  private final Job job;
  private final PairShuffle order;
  private final List<Writer> writers = new ArrayList<>();

  PassageStore(Job job) {
    this.job = job;
    this.order = new PairShuffle(job);
    for (Worker worker : job.workers()) {
      writers.add(new Writer(worker, order.sorterOf(worker)));
    }
  }

  Writer writerOf(Worker worker) {
    return writers.get(worker.index);
  }

  public long size() {
    return order.size();
  }

  /** Ends writing. */
  public Reader read(CorpusCopy corpus) throws IOException {
    return new Reader(corpus);
  }

  /** Takes one worker's passages. Those that are prefixes of each other share a list of places. */
  static final class Writer {
    private final int workerIndex;
    private final PairSorter order;
    private final Tape places;

    /** For each passage, the start and end of its places, and its length in bytes. */
    private final Tape rows;

    private long placesStart;
    private long firstPosition;

    private Writer(Worker worker, PairSorter order) {
      this.workerIndex = worker.index;
      this.order = order;
      this.places = worker.newTape();
      this.rows = worker.newTape();
    }

    void startPlaces() {
      placesStart = places.size();
      firstPosition = Long.MAX_VALUE;
    }

    void addPlace(long position) throws IOException {
      places.add(position);
      firstPosition = Math.min(firstPosition, position);
    }

    /** Adds a passage that has all places since {@link #startPlaces}. */
    void addPassage(int bytes, int codePoints) throws IOException {
      long key = (long) (Integer.MAX_VALUE - codePoints) << Integer.SIZE;
      long lowPosition = firstPosition & ((1 << LOW_POSITION_BITS) - 1);
      long address = (long) workerIndex << ROW_BITS | rows.size();
      order.add(key | firstPosition >>> LOW_POSITION_BITS, lowPosition << ADDRESS_BITS | address);
      rows.add(placesStart);
      rows.add(places.size());
      rows.add(bytes);
    }
  }

  /** Reads the passages in order, on one thread at a time. */
  public final class Reader {
    private final PairMerger sorted = order.merge();
    private final List<Longs> rows = new ArrayList<>();
    private final List<Longs> places = new ArrayList<>();
    private final OriginalText original;
    private final Locator locator;

    private Reader(CorpusCopy corpus) throws IOException {
      this.original = corpus.original();
      this.locator = new Locator(corpus, job.mainWorker());
      for (Writer writer : writers) {
        rows.add(writer.rows.read());
        places.add(writer.places.read());
      }
    }

    public <P> @Nullable Found<P> next(int maxPlaces, Locator.Places<P> maker) throws IOException {
      if (sorted.exhausted()) {
        return null;
      }
      int length = Integer.MAX_VALUE - (int) (sorted.key() >>> Integer.SIZE);
      int writer = (int) (sorted.value() >>> ROW_BITS) & ((1 << Job.WORKER_BITS) - 1);
      long row = sorted.value() & ((1L << ROW_BITS) - 1);
      long from = rows.get(writer).get(row);
      long to = rows.get(writer).get(row + 1);
      int bytes = (int) rows.get(writer).get(row + 2);
      long first =
          (sorted.key() & 0xFFFFFFFFL) << LOW_POSITION_BITS | sorted.value() >>> ADDRESS_BITS;
      String string = original.string(first, first + bytes);
      long[] positions = firstPositions(places.get(writer), from, to, maxPlaces);
      List<P> listed = new ArrayList<>(positions.length);
      for (long position : positions) {
        listed.add(locator.locate(position, position + bytes, maker));
        job.mainWorker().worked(256);
      }
      sorted.advance();
      return new Found<>(string, length, to - from, Collections.unmodifiableList(listed));
    }

    private long[] firstPositions(Longs all, long from, long to, int maxPlaces) throws IOException {
      long[] first = new long[(int) Math.min(maxPlaces, to - from)];
      if (first.length == to - from) {
        for (int i = 0; i < first.length; i++) {
          first[i] = all.get(from + i);
        }
        Arrays.sort(first);
      } else if (first.length > 0) {
        // The heap keeps the greatest values, hence the signs.
        LongHeap heap = new LongHeap(first.length);
        for (long i = from; i < to; i++) {
          heap.insertWithOverflow(-all.get(i));
          job.mainWorker().worked(Long.BYTES);
        }
        for (int i = first.length - 1; i >= 0; i--) {
          first[i] = -heap.pop();
        }
      }
      return first;
    }
  }
}
