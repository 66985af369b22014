package dev.rabinkarp.repeats;

import dev.rabinkarp.repeats.internal.corpus.CorpusCopy;
import dev.rabinkarp.repeats.internal.corpus.Locator;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.mark.MarkedDocuments;
import dev.rabinkarp.repeats.internal.mark.Marks;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.apache.lucene.util.IOConsumer;
import org.jspecify.annotations.Nullable;

/** Adds up marks by document. */
final class CoverageFinder {
  private CoverageFinder() {}

  static Coverage find(
      Job job, Settings settings, int k, @Nullable IOConsumer<DocumentCoverage> perDocument)
      throws IOException {
    CorpusCopy corpus = settings.load(job, 0.15);
    Marks marks = Marks.find(job, corpus, settings.scope, k, 0.95);
    Coverage coverage = addUp(job, corpus, marks.documents(true), perDocument);
    job.finish();
    return coverage;
  }

  static Coverage addUp(
      Job job,
      CorpusCopy corpus,
      MarkedDocuments marked,
      @Nullable IOConsumer<DocumentCoverage> perDocument)
      throws IOException {
    Locator locator = new Locator(corpus, job.mainWorker());
    int documents = 0;
    long totalCharacters = 0;
    long totalCovered = 0;
    for (; marked.nextDocument(); documents++) {
      int ord = marked.ord();
      List<Place> places = new ArrayList<>();
      int covered = 0;
      while (marked.nextRange()) {
        covered += marked.codePoints();
        if (perDocument != null) {
          places.add(locator.locateOriginal(ord, marked.start(), marked.end(), Place::new));
        }
      }
      int characters = marked.documents.characters(ord);
      totalCharacters += characters;
      totalCovered += covered;
      if (perDocument != null) {
        perDocument.accept(
            new DocumentCoverage(
                marked.documents.id(ord),
                characters,
                covered,
                Collections.unmodifiableList(places)));
      }
    }
    return new Coverage(documents, totalCharacters, totalCovered);
  }
}
