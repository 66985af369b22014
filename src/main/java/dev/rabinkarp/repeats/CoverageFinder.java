package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.CorpusText;
import dev.rabinkarp.repeats.internal.corpus.CoveredRanges;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.count.GramBucket;
import dev.rabinkarp.repeats.internal.count.GramSearch;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Worker;
import dev.rabinkarp.repeats.internal.spill.Tape;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Marks every occurrence of a repeated k-gram, and adds up the marks by document. */
final class CoverageFinder {
  private CoverageFinder() {}

  static Coverage find(
      Job job, Settings settings, int k, @Nullable IOConsumer<DocumentCoverage> perDocument)
      throws IOException {
    CorpusCopy corpus = settings.load(job, 0.15);
    List<Tape> tapes = job.workers().stream().map(Worker::newTape).toList();
    new GramSearch(job, corpus, settings.scope, k, false)
        .run(0.95, tapes.stream().map(Marker::new).toList());
    Worker worker = job.mainWorker();
    CoveredRanges ranges =
        new CoveredRanges(tapes, corpus.length(), job.resources.memory / 2, worker);
    Coverage coverage = addUp(corpus, ranges, worker, perDocument);
    job.finish();
    return coverage;
  }

  private static Coverage addUp(
      CorpusCopy corpus,
      CoveredRanges ranges,
      Worker worker,
      @Nullable IOConsumer<DocumentCoverage> perDocument)
      throws IOException {
    CorpusText text = corpus.text();
    DocumentTable documents = corpus.documents();
    long totalCharacters = 0;
    long totalCovered = 0;
    long start = ranges.nextCovered(0);
    for (int ord = 0; ord < documents.size(); ord++) {
      long limit = Math.min(documents.end(ord), corpus.length());
      int doc = documents.id(ord);
      List<Place> places = new ArrayList<>();
      int covered = 0;
      long position = documents.start(ord);
      int offset = 0;
      while (start < limit) {
        long end = ranges.nextUncovered(start);
        covered += text.codePoints(start, end);
        if (perDocument != null) {
          int startOffset = offset + text.units(position, start);
          offset = startOffset + text.units(start, end);
          position = end;
          places.add(new Place(doc, startOffset, offset));
        }
        worker.worked(end - start);
        start = ranges.nextCovered(end);
      }
      int characters = documents.characters(ord);
      totalCharacters += characters;
      totalCovered += covered;
      if (perDocument != null) {
        perDocument.accept(
            new DocumentCoverage(doc, characters, covered, Collections.unmodifiableList(places)));
      }
      worker.worked(256);
    }
    return new Coverage(documents.size(), totalCharacters, totalCovered);
  }

  /** Records the occurrences of repeated k-grams, joining those that overlap. */
  private static final class Marker implements GramSearch.Visitor {
    private final Tape ranges;
    private long start;
    private long end;

    Marker(Tape ranges) {
      this.ranges = ranges;
    }

    @Override
    public void visit(GramBucket bucket) throws IOException {
      start = 0;
      end = 0;
      bucket.replay(
          bucket::repeats,
          (first, last, position) -> {
            if (position > end) {
              CoveredRanges.record(ranges, start, end);
              start = position;
            }
            end = position + bucket.table.distance(first, last) + bucket.table.bytes(last);
          });
      CoveredRanges.record(ranges, start, end);
    }
  }
}
