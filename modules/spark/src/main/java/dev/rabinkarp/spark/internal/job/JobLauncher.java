package dev.rabinkarp.spark.internal.job;

import dev.rabinkarp.spark.internal.block.ChangedInput;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
import org.apache.spark.SparkException;
import org.apache.spark.sql.AnalysisException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Parses the arguments, runs a command, and turns its failure into a message. */
@Command(
    name = "rabinkarp-spark",
    description = "Finds and removes repeated text in JSONL or Parquet, on Apache Spark.",
    subcommands = {DedupeJob.class, CoverageJob.class})
public final class JobLauncher {
  private static final int FAILED = 2;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  private JobLauncher() {}

  /** Returns the exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    CommandLine command =
        new CommandLine(new JobLauncher())
            .setOut(out)
            .setErr(err)
            .setCaseInsensitiveEnumValuesAllowed(true)
            .setExpandAtFiles(false)
            .setParameterExceptionHandler(
                (e, unused) -> {
                  String name = e.getCommandLine().getCommandSpec().qualifiedName();
                  return fail(err, e.getMessage() + "; see " + name + " --help");
                })
            .setExecutionExceptionHandler((e, unused, parsed) -> explain(e, err));
    try {
      return command.execute(args);
    } catch (OutOfMemoryError e) {
      return explain(e, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  /** Reports the outermost cause that speaks to a user, beneath Spark's wrappers. */
  private static int explain(Throwable failure, PrintWriter err) {
    for (Throwable e = failure; e != null; e = e.getCause()) {
      if (e instanceof OutOfMemoryError) {
        return fail(err, "out of memory; lower --memory, or give each executor more heap");
      } else if (e instanceof IllegalArgumentException
          || e instanceof ChangedInput
          || e instanceof IOException
          || e instanceof UncheckedIOException
          || e instanceof AnalysisException) {
        return fail(err, Objects.requireNonNullElse(e.getMessage(), e.toString()));
      }
    }
    if (failure instanceof SparkException) {
      return fail(err, String.valueOf(failure.getMessage()));
    }
    failure.printStackTrace(err);
    return fail(err, "internal error; please report it with the lines above");
  }

  private static int fail(PrintWriter err, String message) {
    warn(err, message);
    return FAILED;
  }

  static void warn(PrintWriter err, String message) {
    err.println("rabinkarp-spark: " + JobSummary.printable(message));
  }
}
