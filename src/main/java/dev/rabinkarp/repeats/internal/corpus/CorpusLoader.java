package dev.rabinkarp.repeats.internal.corpus;

import dev.rabinkarp.repeats.internal.job.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Copies documents into a {@link CorpusCopy} on all threads. */
public final class CorpusLoader {
  private static final int PARTS_PER_WORKER = 4;
  private static final int MAX_PARTS = 64;

  private CorpusLoader() {}

  /** Loads the corpus; {@code share} is as for {@link Job#run}. */
  public static CorpusCopy load(
      Job job, DocumentFeed feed, @Nullable Boilerplate boilerplate, double share)
      throws IOException {
    long units = feed.units();
    int count = (int) Math.min(units, Math.min(MAX_PARTS, PARTS_PER_WORKER * job.workers().size()));
    List<CorpusPart> parts = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      parts.add(new CorpusPart(job.scratch(), job.resources.memory / 16 / count));
    }
    job.run(
        count,
        share,
        (worker, i) -> {
          CorpusPart part = parts.get(i);
          DocumentCopier copier = new DocumentCopier(part, boilerplate, worker);
          part.pad();
          feed.read(
              (int) (units * i / count), (int) (units * (i + 1) / count), copier::copy, worker);
          part.pad();
        });
    return new CorpusCopy(parts, job.mainWorker());
  }
}
