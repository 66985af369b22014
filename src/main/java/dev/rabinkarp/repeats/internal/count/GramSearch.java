package dev.rabinkarp.repeats.internal.count;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.DecodedText;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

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
    this.countsDocuments = countsDocuments || scope == Scope.ACROSS_DOCUMENTS;
  }

  /** Runs the search, with a visitor for each worker; {@code share} is as for {@link Job#run}. */
  public void run(double share, List<? extends Visitor> visitors) throws IOException {
    if (k > corpus.longestDocument()) {
      return;
    }
    int window = (int) Math.max(1, 2L * k / 3);
    PairShuffle spans = cutCorpus(window, share * SHARE_OF_CUTTING);
    double left = share * (1 - SHARE_OF_CUTTING) / (1 - share * SHARE_OF_CUTTING);
    for (double roundShare = left * SHARE_OF_A_ROUND; spans.size() > 0; roundShare /= 16) {
      window = Math.max(1, window / 4);
      PairShuffle overflow = new PairShuffle(job);
      List<SpanCutter> cutters = cutters(window, overflow);
      List<BucketReader> readers = new ArrayList<>();
      for (Worker worker : job.workers()) {
        GramCounts counts = new GramCounts(countsDocuments);
        GramBucket bucket =
            new GramBucket(
                job.resources, scope, worker, corpus.text(), k, random.nextLong(), counts);
        readers.add(
            new BucketReader(
                scope,
                worker,
                corpus.documents(),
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
    List<SpanCutter> cutters = cutters(window, spans);
    List<CorpusText> texts = new ArrayList<>();
    List<DecodedText> buffers = new ArrayList<>();
    for (int i = 0; i < cutters.size(); i++) {
      texts.add(corpus.text());
      buffers.add(new DecodedText());
    }
    long length = corpus.length();
    long chunk = Math.max(Math.max(job.grain(), k), length >>> 30);
    job.run(
        (int) ((length + chunk - 1) / chunk),
        share,
        (worker, i) -> {
          CorpusText text = texts.get(worker.index);
          DecodedText decoded = buffers.get(worker.index);
          long from = text.startOfCharacter(i * chunk);
          long to = (i + 1) * chunk < length ? text.startOfCharacter((i + 1) * chunk) : length;
          decoded.clear();
          text.append(from, to, decoded);
          int starts = decoded.size;
          text.appendCharacters(to, k - 1, decoded);
          cutters.get(worker.index).cutValues(decoded, starts, from);
        });
    return spans;
  }

  private List<SpanCutter> cutters(int window, PairShuffle spans) {
    long seed = random.nextLong();
    long hashMask = job.resources.hashMask;
    return job.workers().stream()
        .map(worker -> new SpanCutter(k, window, seed, hashMask, spans.sorterOf(worker)))
        .toList();
  }
}
