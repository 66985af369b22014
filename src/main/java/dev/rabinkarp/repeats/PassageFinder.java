package dev.rabinkarp.repeats;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds passages. A passage cannot grow to the left, so it starts with a repeated k-gram that does
 * not always follow the same character. The places of those k-grams go to a {@link
 * PassageSplitter}.
 */
final class PassageFinder {
  /**
   * The values of k at which the longest repeat is sought. A high k is quick if it finds little.
   */
  private static final int[] ATTEMPTS = {2048, 256, 64, 32, 16, 8, 4, 2, 1};

  private PassageFinder() {}

  /** On success the result owns the job. */
  static Passages find(Job job, int k) throws IOException {
    Corpus corpus = CorpusLoader.load(job, 0.1);
    PassageStore store = collect(job, corpus, k, 0.95);
    Passages passages = new Passages(job, store.size(), store.read(corpus));
    job.finish();
    return passages;
  }

  static @Nullable Passage findLongest(Job job) throws IOException {
    Corpus corpus = CorpusLoader.load(job, 0.1);
    Passage longest = null;
    for (int i = 0; i < ATTEMPTS.length && longest == null; i++) {
      PassageStore store = collect(job, corpus, ATTEMPTS[i], 0.5);
      if (store.size() > 0) {
        longest = store.read(corpus).next();
      }
    }
    job.finish();
    return longest;
  }

  private static PassageStore collect(Job job, Corpus corpus, int k, double share)
      throws IOException {
    PairShuffle starts = new PairShuffle(job);
    new GramSearch(job, corpus, k, false)
        .run(
            share * 0.6,
            job.workers().stream().map(worker -> startsInto(starts.sorterOf(worker))).toList());
    PassageStore store = new PassageStore(job);
    if (starts.size() > 0) {
      List<PassageSplitter> splitters = new ArrayList<>();
      for (Worker worker : job.workers()) {
        splitters.add(new PassageSplitter(job.settings, corpus, k, worker, store.writerOf(worker)));
      }
      starts.drain(share * 0.4 / (1 - share * 0.6), splitters);
    }
    return store;
  }

  private static GramSearch.Visitor startsInto(PairSorter starts) {
    return bucket ->
        bucket.replay(
            gram -> !bucket.counts.extendsLeft(gram) && bucket.repeats(gram),
            (first, last, position) -> {
              for (int gram = first; gram <= last; gram++) {
                long key = PairShuffle.spreadUniquely(bucket.table.firstPosition(gram));
                starts.add(key, position + bucket.table.distance(first, gram));
              }
            });
  }
}
