package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.job.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies documents into a {@link CorpusCopy} on all threads. */
public final class CorpusLoader {
  private static final int PARTS_PER_WORKER = 8;
  private static final int MAX_PARTS = 60;

  /** The units of a feed that make one part. */
  private record Share(DocumentFeed feed, int from, int to) {}

  private CorpusLoader() {}

  /**
   * Loads the corpus.
   *
   * @param reference the documents that {@code own} are compared against, if any
   * @param boilerplate made from texts as {@code reading} reads them
   * @param share as for {@link Job#run}
   */
  public static CorpusCopy load(
      Job job,
      @Nullable DocumentFeed reference,
      DocumentFeed own,
      Reading reading,
      @Nullable Boilerplate boilerplate,
      double share)
      throws IOException {
    List<Share> shares = new ArrayList<>();
    if (reference != null) {
      divide(reference, job, shares);
    }
    int referenceParts = shares.size();
    divide(own, job, shares);
    boolean altered = boilerplate != null || !reading.equals(Reading.EXACT);
    List<CorpusPart> parts = new ArrayList<>();
    for (int i = 0; i < shares.size(); i++) {
      parts.add(new CorpusPart(job.scratch(), job.resources.memory / 16 / shares.size(), altered));
    }
    job.run(
        parts.size(),
        share,
        (worker, i) -> {
          CorpusPart part = parts.get(i);
          Share units = shares.get(i);
          DocumentCopier copier = new DocumentCopier(part, reading, boilerplate, worker);
          part.pad();
          units.feed().read(units.from(), units.to(), copier::copy, worker);
          part.pad();
        });
    return new CorpusCopy(parts, referenceParts, altered, job.mainWorker());
  }

  private static void divide(DocumentFeed feed, Job job, List<Share> shares) {
    long units = feed.units();
    long count = Math.min(units, Math.min(MAX_PARTS, PARTS_PER_WORKER * job.workers().size()));
    for (int i = 0; i < count; i++) {
      shares.add(new Share(feed, (int) (units * i / count), (int) (units * (i + 1) / count)));
    }
  }
}
