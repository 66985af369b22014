package dev.rabinkarp.repeats.internal.split;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.PairShuffle;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.PairSorter;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds passages. A passage cannot grow to the left, so it starts with a repeated k-gram that does
 * not always follow the same character. The places of those k-grams go to a {@link
 * PassageSplitter}.
 */
public final class PassageSearch {
  /**
   * The values of k at which the longest repeat is sought. A high k is quick if it finds little.
   */
  private static final int[] ATTEMPTS = {2048, 256, 64, 32, 16, 8, 4, 2, 1};

  private PassageSearch() {}

  /** Finds passages at falling values of k until there are some, so the longest is among them. */
  public static PassageStore collectLongest(Job job, CorpusCopy corpus, Scope scope)
      throws IOException {
    for (int i = 0; ; i++) {
      PassageStore store = collect(job, corpus, scope, ATTEMPTS[i], 0.5);
      if (store.size() > 0 || i == ATTEMPTS.length - 1) {
        return store;
      }
    }
  }

  /** Finds the passages of k code points or more; {@code share} is as for {@link Job#run}. */
  public static PassageStore collect(Job job, CorpusCopy corpus, Scope scope, int k, double share)
      throws IOException {
    PairShuffle starts = new PairShuffle(job);
    new GramSearch(job, corpus, scope, k, false)
        .run(
            share * 0.6,
            job.workers().stream().map(worker -> startsInto(starts.sorterOf(worker))).toList());
    PassageStore store = new PassageStore(job);
    if (starts.size() > 0) {
      List<PassageSplitter> splitters = new ArrayList<>();
      for (Worker worker : job.workers()) {
        splitters.add(
            new PassageSplitter(
                job.resources.seed, corpus, scope, k, worker, store.writerOf(worker)));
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
