package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.DocumentTable;
import dev.rabinkarp.repeats.internal.corpus.Locator;
import dev.rabinkarp.repeats.internal.corpus.OriginalText;
import dev.rabinkarp.repeats.internal.count.Scope;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.mark.SharedRanges;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Tells which documents share text with which. */
final class SharingFinder {
  private static final Comparator<Attribution.Share> LARGEST_FIRST =
      Comparator.comparingInt(share -> -share.covered());

  private final Job job;
  private final CorpusCopy corpus;
  private final DocumentTable documents;
  private final OriginalText original;
  private final Locator locator;
  private final SharedRanges ranges;

  private SharingFinder(Job job, Settings settings, int k, int maxHolders, boolean mutual)
      throws IOException {
    this.job = job;
    this.corpus = settings.load(job, 0.15);
    this.documents = corpus.documents();
    this.original = corpus.original();
    this.locator = new Locator(corpus, job.mainWorker());
    Scope scope = settings.reference == null ? Scope.ACROSS_DOCUMENTS : Scope.BETWEEN_CORPORA;
    this.ranges = new SharedRanges(job, corpus, scope, k, maxHolders, mutual, 0.8);
  }

  static Sharing pairs(
      Job job, Settings settings, int k, int maxHolders, IOConsumer<DocumentPair> perPair)
      throws IOException {
    SharingFinder finder = new SharingFinder(job, settings, k, maxHolders, true);
    for (int first; (first = finder.ranges.peekFirst()) >= 0; ) {
      int second = finder.ranges.nextPair();
      perPair.accept(new DocumentPair(finder.side(first), finder.side(second)));
    }
    return finder.finish(null);
  }

  static Sharing sources(
      Job job, Settings settings, int k, int maxHolders, IOConsumer<Attribution> perDocument)
      throws IOException {
    SharingFinder finder = new SharingFinder(job, settings, k, maxHolders, false);
    return finder.finish(
        document -> perDocument.accept(new Attribution(document, finder.sources(document.doc()))));
  }

  private DocumentCoverage side(int ord) throws IOException {
    List<Place> places = new ArrayList<>();
    int covered = 0;
    while (ranges.nextRange(documents.end(ord))) {
      covered += original.codePoints(ranges.start(), ranges.end());
      places.add(locator.locate(ranges.start(), ranges.end(), Place::new));
    }
    return new DocumentCoverage(
        documents.id(ord),
        documents.characters(ord),
        covered,
        Collections.unmodifiableList(places));
  }

  private List<Attribution.Share> sources(int doc) throws IOException {
    List<Attribution.Share> sources = new ArrayList<>();
    while (ranges.peekFirst() >= 0 && documents.id(ranges.peekFirst()) == doc) {
      int source = documents.id(ranges.nextPair());
      int covered = 0;
      while (ranges.nextRange(Long.MAX_VALUE)) {
        covered += original.codePoints(ranges.start(), ranges.end());
      }
      sources.add(new Attribution.Share(source, covered));
    }
    sources.sort(LARGEST_FIRST);
    return Collections.unmodifiableList(sources);
  }

  private Sharing finish(@Nullable IOConsumer<DocumentCoverage> perDocument) throws IOException {
    Coverage all = CoverageFinder.addUp(job, corpus, ranges.marks.documents(true), perDocument);
    long common = CoverageFinder.addUp(job, corpus, ranges.common(), null).covered();
    job.finish();
    return new Sharing(all, common);
  }
}
