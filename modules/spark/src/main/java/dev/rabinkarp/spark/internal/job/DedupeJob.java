package dev.rabinkarp.spark.internal.job;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.file.FileCorpus;
import dev.rabinkarp.spark.internal.file.FileListing;
import dev.rabinkarp.spark.internal.file.SharedOutput;
import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rabinkarp-spark dedupe}. */
@Command(
    name = "dedupe",
    customSynopsis = {
      "rabinkarp-spark dedupe -k N PATH... --out DIR [--keep first|none] [--against PATH]",
      "         [--min-left N] [--snap words|lines] [--annotate FIELD] [--master URL]"
    },
    description = "Writes the records again without the text that repeats.")
final class DedupeJob extends CorpusJob {
  private static final String NOTHING_AGAINST =
      "--against has no document, so nothing would be removed; nothing was written";

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder.")
  private String out = "";

  @Option(
      names = "--keep",
      paramLabel = "first|none",
      description = "The copy that stays. Default: first.")
  private CutRule.@Nullable Keep keep;

  @Option(
      names = "--against",
      paramLabel = "PATH",
      description = "Remove what this file or folder holds, and nothing else.")
  private List<String> against = new ArrayList<>();

  @Option(names = "--against-format", paramLabel = "jsonl|parquet", description = "Its --format.")
  private JobRun.@Nullable FileFormat againstFormat;

  @Option(
      names = "--against-field",
      paramLabel = "NAME",
      description = "Its --field, if that differs.")
  private @Nullable String againstField;

  @Option(
      names = "--min-left",
      paramLabel = "N",
      description = "Drop a record whose text is cut to fewer than N characters. Default: 1.")
  private int minLeft = 1;

  @Option(names = "--snap", paramLabel = "words|lines", description = "Shrink each cut to those.")
  private CutRule.Snap snap = CutRule.Snap.CHARACTERS;

  @Option(
      names = "--annotate",
      paramLabel = "FIELD",
      description = "Cut nothing, and give each record its ranges under this name.")
  private @Nullable String annotate;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List the N texts whose cuts remove the most. Default: 10.")
  private int limit = 10;

  @Override
  void validate() {
    if (minLeft < 0 || limit < 0) {
      throw new IllegalArgumentException(
          (limit < 0 ? "--limit" : "--min-left") + " must be 0 or more");
    } else if (!against.isEmpty() && (keep != null || search.hasScope())) {
      throw new IllegalArgumentException(
          "--against takes no --keep, --across or --within; for those, run dedupe again on the output");
    } else if (against.isEmpty() && (againstFormat != null || againstField != null)) {
      throw new IllegalArgumentException("--against-format and --against-field need --against");
    } else if (annotate != null && annotate.isBlank()) {
      throw new IllegalArgumentException("--annotate needs a name, such as repeats");
    }
  }

  @Override
  Found run(JobRun run, JobSummary summary) throws IOException {
    SearchSpec spec = search.spec(!against.isEmpty(), run.context.hadoopConfiguration());
    // First, so that a file which is among the PATHs too does not match itself.
    List<FileListing.Listed> others = run.listing.list(against);
    List<FileListing.Listed> files = list(run);
    run.listing.checkOutput(out);
    RecordSet<?> reference = null;
    if (!others.isEmpty()) {
      String name = Objects.requireNonNullElse(againstField, field);
      reference = run.open(others, againstFormat, name, List.of(), spec).texts();
    } else if (!against.isEmpty()) {
      throw new IllegalArgumentException(NOTHING_AGAINST);
    }
    summary.count("files", "Files", files.size());
    return dedupe(run, open(run, files, spec), reference, spec, summary);
  }

  private <R> Found dedupe(
      JobRun run,
      FileCorpus<R> corpus,
      @Nullable RecordSet<?> reference,
      SearchSpec spec,
      JobSummary summary)
      throws IOException {
    CutTally other = reference == null ? new CutTally() : reference.count();
    checkRead(other, "--against");
    if (reference != null && other.documents == 0) {
      throw new IllegalArgumentException(NOTHING_AGAINST);
    }
    boolean cutting = annotate == null;
    CutRule rule =
        new CutRule(
            Objects.requireNonNullElse(keep, CutRule.Keep.FIRST), snap, cutting ? minLeft : 0);
    try (ClusterCuts<R> cuts = new ClusterCuts<>(corpus.records(annotate), reference, spec, rule)) {
      CutTally tally = cuts.tally();
      checkRead(tally, "the input");
      summary.list(cuts.costliest(limit));
      // Again, since the search may have taken hours.
      run.listing.checkOutput(out);
      try (SharedOutput folder = new SharedOutput(out, run.context.hadoopConfiguration())) {
        folder.write(corpus, cuts, annotate);
      }
      long characters = tally.characters;
      summary
          .count("documents", "Documents", tally.documents)
          .count("characters", "Characters", characters)
          .count("changed", cutting ? "Documents cut" : "Documents with a range", tally.changed)
          .share(
              "removed",
              cutting ? "Characters removed" : "Characters in ranges",
              tally.removed,
              characters)
          .count("dropped", "Documents dropped", tally.dropped)
          .share(
              "droppedCharacters",
              "Characters dropped with them",
              tally.droppedCharacters,
              characters)
          .count("unreadRecords", "Records kept unread", tally.unreadable);
      return new Found(tally.removed, characters, tally.bytes + other.bytes);
    }
  }
}
