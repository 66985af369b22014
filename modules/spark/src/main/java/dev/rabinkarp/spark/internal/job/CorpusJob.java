package dev.rabinkarp.spark.internal.job;

import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.cut.CutTally;
import dev.rabinkarp.spark.internal.file.FileCorpus;
import dev.rabinkarp.spark.internal.file.FileListing;
import java.io.IOException;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** What both commands do: start Spark, read a corpus, and print a summary. */
abstract class CorpusJob implements Callable<Integer> {
  /** What a command found: {@code part} of the characters, in so many bytes of text. */
  record Found(long part, long characters, long bytes) {}

  @Parameters(paramLabel = "PATH", arity = "1..*", description = "Files, folders or their URLs.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--format",
      paramLabel = "jsonl|parquet",
      description = "Default: the one that the files' names show.")
  private JobRun.@Nullable FileFormat format;

  @Option(
      names = "--field",
      paramLabel = "NAME",
      description = "The field or column that holds the text. Default: text.")
  String field = "text";

  @Option(
      names = "--order",
      paramLabel = "COLUMN",
      description = "Parquet columns that give the order. Default: path, then row.")
  private List<String> order = new ArrayList<>();

  @Option(
      names = "--fail-over",
      paramLabel = "PERCENT",
      description = "Exit with 1 if more than this share of the text is found.")
  private String failOver = "100";

  @Option(names = "--json", description = "Print the summary as JSON Lines.")
  private boolean json;

  @Mixin SearchArguments search = new SearchArguments();
  @Mixin private ClusterOptions cluster = new ClusterOptions();

  @Spec
  @SuppressWarnings("NullAway.Init")
  private CommandSpec command;

  /** Refuses the command's own options if they make no sense, before Spark starts. */
  void validate() {}

  /** Does the command's work, and adds its figures. */
  abstract Found run(JobRun run, JobSummary summary) throws IOException;

  @Override
  public final Integer call() throws IOException, TimeoutException {
    search.validate();
    validate();
    BigDecimal allowed = allowedPercent();
    JobSummary summary = new JobSummary().count("k", "Least length", search.k);
    Found found;
    try (JobRun run = new JobRun(cluster.configure(new SparkConf()))) {
      found = run(run, summary);
      summary.costs(run.measure(), found.bytes());
    }
    PrintWriter out = command.commandLine().getOut();
    if (json) {
      summary.printJson(out);
    } else {
      summary.printText(out);
    }
    BigDecimal most = allowed.multiply(BigDecimal.valueOf(found.characters()));
    if (BigDecimal.valueOf(found.part()).movePointRight(2).compareTo(most) <= 0) {
      return 0;
    }
    warn(
        JobSummary.percent(found.part(), found.characters())
            + " of the characters is more than --fail-over "
            + failOver);
    return 1;
  }

  private BigDecimal allowedPercent() {
    BigDecimal percent =
        failOver.matches("(\\d+\\.?\\d*|\\.\\d+)%?")
            ? new BigDecimal(failOver.replace("%", ""))
            : null;
    if (percent == null || percent.compareTo(BigDecimal.valueOf(100)) > 0) {
      throw new IllegalArgumentException(
          "--fail-over takes a percentage from 0 to 100, such as 2.5, not " + failOver);
    }
    return percent;
  }

  /** Lists the files under the PATHs, other than those that the run has listed before. */
  final List<FileListing.Listed> list(JobRun run) throws IOException {
    List<FileListing.Listed> files = run.listing.list(paths);
    if (files.isEmpty()) {
      throw new IllegalArgumentException(
          "no file is left to read under " + String.join(", ", paths));
    }
    return files;
  }

  final FileCorpus<?> open(JobRun run, List<FileListing.Listed> files, SearchSpec spec) {
    return run.open(files, format, field, order, spec);
  }

  /** Tells of the records that have no text, and throws if there are no others. */
  final void checkRead(CutTally tally, String what) {
    if (tally.unreadable > 0 && tally.documents == 0) {
      throw new IllegalArgumentException(
          "no record of "
              + what
              + " could be read, so nothing was written; for one, "
              + tally.example);
    } else if (tally.unreadable > 0) {
      warn(
          JobSummary.number(tally.unreadable)
              + " of the records of "
              + what
              + " could not be read; for one, "
              + tally.example);
    }
  }

  private void warn(String message) {
    JobLauncher.warn(command.commandLine().getErr(), message);
  }
}
