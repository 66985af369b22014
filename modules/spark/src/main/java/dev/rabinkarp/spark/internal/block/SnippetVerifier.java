package dev.rabinkarp.spark.internal.block;

import static dev.rabinkarp.spark.internal.block.SnippetFeed.ROW;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusLoader;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.corpus.Reading;
import dev.rabinkarp.repeats.internal.count.GramBucket;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.count.GramSpan;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Resources;
import dev.rabinkarp.repeats.internal.mark.Marks;
import dev.rabinkarp.repeats.internal.spill.Longs;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.apache.lucene.store.ByteArrayDataInput;
import org.apache.lucene.store.ByteBuffersDataOutput;

/** Has the library compare the spans that met in one task, and sends their blocks the marks. */
public final class SnippetVerifier {
  private final SearchSpec spec;
  private final CorpusCopy corpus;
  private final DocumentTable documents;
  private final Longs table;
  private final BitSet repeated;
  private final BitSet later;

  private SnippetVerifier(SearchSpec spec, CorpusCopy corpus, Longs table) throws IOException {
    this.spec = spec;
    this.corpus = corpus;
    this.documents = corpus.documents();
    this.table = table;
    this.repeated = new BitSet(Math.toIntExact(corpus.length()));
    this.later = new BitSet(Math.toIntExact(corpus.length()));
  }

  /**
   * Returns the marks on the spans in what {@link SnippetFeed#send} made.
   *
   * @param temporary the folder in which the library spills
   */
  public static List<Letter> verify(
      SearchSpec spec, Inbox snippets, Path temporary, BooleanSupplier cancelled)
      throws IOException {
    Resources resources = new Resources();
    resources.threads = 1;
    resources.memory = spec.memory();
    resources.seed = ~spec.seed();
    resources.hashMask = spec.hashMask();
    resources.temporaryPath = temporary;
    resources.cancelled = cancelled;
    try (Job job = new Job(resources)) {
      Tape table = job.mainWorker().newTape();
      SnippetFeed feed = new SnippetFeed(snippets, table);
      CorpusCopy corpus =
          CorpusLoader.load(job, feed.of(true), feed.of(false), Reading.EXACT, null, 0);
      SnippetVerifier verifier = new SnippetVerifier(spec, corpus, table.read());
      verifier.compare(job);
      List<Letter> marks = new ArrayList<>();
      verifier.report(false, marks);
      verifier.report(true, marks);
      return marks;
    }
  }

  private void compare(Job job) throws IOException {
    PairShuffle spans = new PairShuffle(job);
    PairSorter sorter = spans.sorterOf(job.mainWorker());
    for (long row = 0; row < table.size(); row += ROW) {
      int position = position(table.get(row + 2));
      long keyAndGrams = table.get(row + 3);
      sorter.add(
          keyAndGrams >>> Integer.SIZE << (Integer.SIZE - 1),
          GramSpan.of(position, (int) keyAndGrams, false));
    }
    GramSearch.Visitor marker = this::mark;
    new GramSearch(job, corpus, spec.scope(), spec.k(), false).count(spans, 0, List.of(marker));
  }

  private void mark(GramBucket bucket) throws IOException {
    bucket.replay(
        bucket::repeats,
        (first, last, position) -> {
          int end = (int) (position + bucket.table.distance(first, last) + 1);
          repeated.set((int) position, end);
          if (Marks.isLater(spec.scope(), corpus, documents, bucket.table, first, position)) {
            later.set((int) position, end);
          }
        });
  }

  private int position(long documentAndOffset) throws IOException {
    int document = (int) (documentAndOffset >>> Integer.SIZE);
    return (int) documents.start(document) + (int) documentAndOffset;
  }

  /** Adds a letter for each block with one kind of its marks, as runs. */
  private void report(boolean laterOnly, List<Letter> letters) throws IOException {
    MarkRuns runs = new MarkRuns(laterOnly ? later : repeated);
    for (long row = 0; row < table.size(); ) {
      long block = table.get(row);
      ByteBuffersDataOutput out = new ByteBuffersDataOutput();
      out.writeByte((byte) (laterOnly ? 1 : 0));
      int written = 0;
      for (; row < table.size() && table.get(row) == block; row += ROW) {
        long startAndBytes = table.get(row + 1);
        int position = position(table.get(row + 2));
        int shift = (int) (startAndBytes >>> Integer.SIZE) - position;
        while (runs.next(position + (int) startAndBytes)) {
          if (position >= corpus.ownStart()) {
            out.writeVInt(runs.start + shift - written);
            out.writeVInt(runs.end - runs.start);
            written = runs.end + shift;
          }
        }
      }
      if (written > 0) {
        letters.add(Letter.to(block, out.toArrayCopy()));
      }
    }
  }

  /** Gives a block the marks that were sent to it, and passes them on to its echoes. */
  static void receive(KeyedBlock block, Inbox marks) throws IOException {
    for (byte[] body : marks.take(block.source)) {
      ByteArrayDataInput in = new ByteArrayDataInput(body);
      BitSet bits = in.readByte() == 0 ? block.repeated : block.later;
      for (int end = 0; !in.eof(); ) {
        int start = end + in.readVInt();
        end = start + in.readVInt();
        bits.set(start, end);
      }
    }
    // Backwards, because what an echo repeats may consist of the echoes of later rounds.
    int[] echoes = block.echoes.ints();
    for (int i = block.echoes.length() - 3; i >= 0; i -= 3) {
      copy(block.repeated, echoes[i], echoes[i + 1], echoes[i + 2]);
      copy(block.later, echoes[i], echoes[i + 1], echoes[i + 2]);
    }
  }

  private static void copy(BitSet bits, int from, int to, int length) {
    for (MarkRuns runs = new MarkRuns(bits.get(from, from + length)); runs.next(length); ) {
      bits.set(to + runs.start, to + runs.end);
    }
  }
}
