package dev.rabinkarp.spark.internal.job;

import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import java.io.IOException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code rabinkarp-spark repeats}. */
@Command(
    name = "repeats",
    customSynopsis = "rabinkarp-spark repeats -k N PATH... [--master URL]",
    description = "Reports how much of the text lies in repeats, and how much dedupe would remove.")
final class CoverageJob extends CorpusJob {
  @Option(names = "--summary", description = "Changes nothing: the job lists no passages.")
  boolean summaryOnly;

  @Override
  Found run(JobRun run, JobSummary summary) throws IOException {
    SearchSpec spec = search.spec(false, run.context.hadoopConfiguration());
    RecordSet<?> records = open(run, list(run), spec).records(null);
    try (ClusterCuts<?> cuts = new ClusterCuts<>(records, null, spec, CutRule.KEEP_FIRST)) {
      CutTally tally = cuts.tally();
      checkRead(tally, "the input");
      summary
          .count("documents", "Documents", tally.documents)
          .count("characters", "Characters", tally.characters)
          .share("covered", "In repeats", tally.covered, tally.characters)
          .share("removable", "Removable", tally.removed, tally.characters)
          .count("unreadRecords", "Records unread", tally.unreadable);
      return new Found(tally.covered, tally.characters, tally.bytes);
    }
  }
}
