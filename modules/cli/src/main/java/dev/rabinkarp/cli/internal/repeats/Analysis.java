package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.repeats.Coverage;
import dev.rabinkarp.repeats.DocumentCoverage;
import dev.rabinkarp.repeats.FrequentGrams;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Passages;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/**
 * Runs {@link Repeats} on a corpus with a progress bar, and puts names to its results. The library
 * breaks ties by document number, which differs from run to run, so they are sorted again by name.
 */
final class Analysis {
  private static final int PROGRESS_STEPS = 1000;

  /** How many places of a passage, and of all passages of one length, are sorted by name. */
  private static final int SORTED_PLACES = 1000;

  private static final int SORTED_TIES = 200_000;

  private final IndexedTexts documents;
  private final Repeats repeats;
  private final Terminal terminal;

  Analysis(OpenIndex corpus, Repeats repeats, int maxPlaces, Terminal terminal) {
    this.documents = new IndexedTexts(corpus);
    this.repeats = repeats.withMaxPlaces(Math.max(maxPlaces, SORTED_PLACES));
    this.terminal = terminal;
  }

  Coverage coverage(int k, @Nullable Best<Covered> each) throws IOException {
    return run(
        "Measuring",
        job ->
            each == null
                ? job.coverage(k)
                : job.coverage(k, document -> each.offer(covered(document))));
  }

  private Covered covered(DocumentCoverage document) throws IOException {
    List<Span> ranges =
        document.ranges().stream().map(range -> new Span(range.start(), range.end())).toList();
    return new Covered(
        documents.text(document.doc()), document.characters(), document.covered(), ranges);
  }

  @Nullable Finding longest() throws IOException {
    Optional<Passage> longest = run("Finding the longest repeat", Repeats::longest);
    return longest.isPresent() ? documents.finding(longest.get()) : null;
  }

  FrequentGrams frequentGrams(int k, int limit) throws IOException {
    return run("Counting", job -> job.frequentGrams(k, limit));
  }

  void list(FrequentGrams frequent, int k, Reporter report) throws IOException {
    for (FrequentGrams.Gram gram : frequent.grams()) {
      report.gram(
          new Finding(k, gram.count(), List.of(documents.location(gram.first()))),
          gram.documents());
    }
    if (frequent.grams().size() < frequent.count()) {
      report.omitted("k-grams", frequent.grams().size(), frequent.count(), "--frequent");
    }
  }

  Passages passages(int k) throws IOException {
    return run("Finding passages", job -> job.passages(k));
  }

  void list(Passages passages, long limit, Reporter report) throws IOException {
    long room = limit;
    Passage next = passages.next();
    while (next != null && room > 0) {
      List<Finding> ties = new ArrayList<>();
      int length = next.length();
      for (long places = 0;
          next != null && next.length() == length && places < SORTED_TIES;
          next = passages.next()) {
        ties.add(documents.finding(next));
        places += next.places().size();
      }
      ties.sort(Finding.ORDER);
      for (int i = 0; i < ties.size() && room > 0; i++, room--) {
        report.passage(ties.get(i));
      }
    }
  }

  private <T> T run(String label, IOFunction<Repeats, T> task) throws IOException {
    try (ProgressBar bar = terminal.progress(label, PROGRESS_STEPS)) {
      return task.apply(
          repeats.withProgress(done -> bar.set((long) (done * PROGRESS_STEPS), PROGRESS_STEPS)));
    }
  }
}
