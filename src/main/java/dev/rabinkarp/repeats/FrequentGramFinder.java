package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.Locator;
import dev.rabinkarp.repeats.internal.corpus.OriginalText;
import dev.rabinkarp.repeats.internal.count.GramBucket;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.count.GramTable;
import dev.rabinkarp.repeats.internal.job.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Keeps the most frequent of the repeated k-grams. */
final class FrequentGramFinder {
  private record Candidate(long count, int documents, long position, int bytes) {}

  private static final Comparator<Candidate> BEST_FIRST =
      Comparator.comparingLong(Candidate::count).reversed().thenComparingLong(Candidate::position);

  private FrequentGramFinder() {}

  static FrequentGrams find(Job job, Settings settings, int k, int limit) throws IOException {
    CorpusCopy corpus = settings.load(job, 0.15);
    List<Ranking> rankings = job.workers().stream().map(worker -> new Ranking(limit)).toList();
    new GramSearch(job, corpus, settings.scope, k, true).run(0.95, rankings);
    List<Candidate> best =
        rankings.stream().flatMap(r -> r.best.stream()).sorted(BEST_FIRST).limit(limit).toList();
    OriginalText original = corpus.original();
    Locator locator = new Locator(corpus, job.mainWorker());
    List<FrequentGrams.Gram> grams = new ArrayList<>();
    for (Candidate gram : best) {
      long end = gram.position() + gram.bytes();
      String string = original.string(gram.position(), end);
      Place first = locator.locate(gram.position(), end, Place::new);
      grams.add(new FrequentGrams.Gram(string, gram.count(), gram.documents(), first));
      job.mainWorker().worked(gram.bytes());
    }
    job.finish();
    long count = rankings.stream().mapToLong(ranking -> ranking.seen).sum();
    return new FrequentGrams(count, Collections.unmodifiableList(grams));
  }

  private static final class Ranking implements GramSearch.Visitor {
    private final int limit;
    final PriorityQueue<Candidate> best = new PriorityQueue<>(BEST_FIRST.reversed());
    long seen;

    Ranking(int limit) {
      this.limit = limit;
    }

    @Override
    public void visit(GramBucket bucket) {
      GramTable table = bucket.table;
      for (int gram = 0; gram < table.size(); gram++) {
        if (!bucket.repeats(gram)) {
          continue;
        }
        seen++;
        long count = bucket.counts.occurrences(gram);
        long position = table.firstPosition(gram);
        if (best.size() < limit || beatsWorst(count, position)) {
          best.add(
              new Candidate(count, bucket.counts.documents(gram), position, table.bytes(gram)));
          if (best.size() > limit) {
            best.remove();
          }
        }
      }
    }

    private boolean beatsWorst(long count, long position) {
      Candidate worst = best.peek();
      return worst != null
          && (count > worst.count() || (count == worst.count() && position < worst.position()));
    }
  }
}
