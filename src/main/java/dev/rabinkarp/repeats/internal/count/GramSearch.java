package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;

/**
 * Brings equal k-grams together. The text is cut into spans, the spans are sorted by key, and each
 * bucket of spans with one key is counted. What overflows a bucket's table is cut again, by longer
 * anchors that spread it better, and counted in another round.
 */
public final class GramSearch {
  /** Looks at each counted bucket of one worker. Every repeated k-gram is in exactly one. */
  public interface Visitor {
    void visit(GramBucket bucket) throws IOException;
  }

  /**
   * A visitor that needs only the text which repeated k-grams cover. Most of that is handed to it
   * without being counted, and some both ways.
   */
  public interface RangeVisitor extends Visitor {
    /** Takes a covered range; if {@code later}, each of its k-grams also occurs wholly earlier. */
    void mark(long start, long end, boolean later) throws IOException;
  }

  private static final double SHARE_OF_CUTTING = 0.3;
  private static final double SHARE_OF_A_ROUND = 0.9;

  private final Job job;
  private final CorpusCopy corpus;
  private final Scope scope;
  private final int k;
  private final boolean countsDocuments;
  private final SplittableRandom random;

  /** Unless {@code countsDocuments}, {@link GramCounts#documents} may be wrong. */
  public GramSearch(Job job, CorpusCopy corpus, Scope scope, int k, boolean countsDocuments) {
    this.job = job;
    this.corpus = corpus;
    this.scope = scope;
    this.k = k;
    this.random = new SplittableRandom(job.resources.seed);
    this.countsDocuments = countsDocuments || scope.needsTwoDocuments();
  }

  /** Runs the search, with a visitor for each worker; {@code share} is as for {@link Job#run}. */
  public void run(double share, List<? extends Visitor> visitors) throws IOException {
    if (k > corpus.longestDocument()) {
      return;
    }
    PairShuffle spans = cutCorpus(SpanCutter.usualWindow(k), share * SHARE_OF_CUTTING);
    count(spans, share * (1 - SHARE_OF_CUTTING) / (1 - share * SHARE_OF_CUTTING), visitors);
  }

  /** Like {@link #run}, for the k-grams of spans that are cut already, such as by a cluster. */
  public void count(PairShuffle cut, double share, List<? extends Visitor> visitors)
      throws IOException {
    int window = SpanCutter.usualWindow(k);
    PairShuffle spans = cut;
    for (double roundShare = share * SHARE_OF_A_ROUND; spans.size() > 0; roundShare /= 16) {
      window = Math.max(1, window / 4);
      PairShuffle overflow = new PairShuffle(job);
      List<SpanCutter> cutters = cutters(window, random.nextLong(), overflow, key -> true);
      List<BucketReader> readers = new ArrayList<>();
      for (Worker worker : job.workers()) {
        GramCounts counts = new GramCounts(countsDocuments);
        GramBucket bucket =
            new GramBucket(job.resources, scope, worker, corpus, k, random.nextLong(), counts);
        readers.add(
            new BucketReader(
                scope,
                k,
                worker,
                corpus,
                bucket,
                cutters.get(worker.index),
                visitors.get(worker.index)));
      }
      spans.drain(roundShare, readers);

      spans = overflow;
    }
  }

  private PairShuffle cutCorpus(int window, double share) throws IOException {
    PairShuffle spans = new PairShuffle(job);
    long seed = random.nextLong();
    long length = corpus.length();
    if (scope != Scope.BETWEEN_CORPORA) {
      cut(0, length, cutters(window, seed, spans, key -> true), share);
      return spans;
    }
    // Most spans of the larger corpus have a key that the smaller lacks, and need not be sorted.
    long split = corpus.ownStart();
    KeyFilter seen =
        new KeyFilter(Math.min(split, length - split) / window, job.resources.memory / 8);
    List<SpanCutter> noting =
        cutters(
            window,
            seed,
            spans,
            key -> {
              seen.add(key);
              return true;
            });
    List<SpanCutter> testing = cutters(window, seed, spans, seen::mayHave);
    boolean referenceFirst = split < length - split;
    cut(referenceFirst ? 0 : split, referenceFirst ? split : length, noting, share / 4);
    cut(referenceFirst ? split : 0, referenceFirst ? length : split, testing, share * 3 / 4);
    return spans;
  }

  private void cut(long start, long end, List<SpanCutter> cutters, double share)
      throws IOException {
    List<CorpusText> texts = new ArrayList<>();
    List<DecodedText> buffers = new ArrayList<>();
    for (int i = 0; i < cutters.size(); i++) {
      texts.add(corpus.text());
      buffers.add(new DecodedText());
    }
    long chunk = Math.max(Math.max(job.grain(), k), end >>> 30);
    job.run(
        (int) ((end - start + chunk - 1) / chunk),
        share,
        (worker, i) -> {
          CorpusText text = texts.get(worker.index);
          DecodedText decoded = buffers.get(worker.index);
          long next = start + (i + 1) * chunk;
          long from = text.startOfCharacter(next - chunk);
          long to = next < end ? text.startOfCharacter(next) : end;
          decoded.clear();
          text.append(from, to, decoded);
          int starts = decoded.size;
          text.appendCharacters(to, k - 1, decoded);
          cutters.get(worker.index).cutValues(decoded, starts, from);
        });
  }

  private List<SpanCutter> cutters(int window, long seed, PairShuffle spans, LongPredicate wanted) {
    List<SpanCutter> cutters = new ArrayList<>();
    for (Worker worker : job.workers()) {
      PairSorter sorter = spans.sorterOf(worker);
      SpanCutter.Spans sink =
          (key, span) -> {
            if (wanted.test(key)) {
              sorter.add(key, span);
            }
          };
      cutters.add(new SpanCutter(k, window, seed, job.resources.hashMask, sink));
    }
    return cutters;
  }
}
