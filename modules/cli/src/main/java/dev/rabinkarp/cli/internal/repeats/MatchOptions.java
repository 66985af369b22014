package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.Sizes;
import dev.rabinkarp.cli.internal.input.TextOptions;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.repeats.DocumentSource;
import dev.rabinkarp.repeats.Repeats;
import dev.rabinkarp.repeats.internal.corpus.IgnoredTexts;
import dev.rabinkarp.repeats.internal.job.Resources;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what counts as a repeat, and what finding them may use. */
final class MatchOptions {
  @Option(names = "--ignore-space", description = "Read every run of white space as one space.")
  boolean ignoreSpace;

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Let upper and lower case match.")
  boolean ignoreCase;

  @Option(
      names = "--ignore",
      paramLabel = "FILE",
      description =
          "Boilerplate: ignore this file's text, and any k or more characters of it. May be repeated.")
  private List<String> ignored = new ArrayList<>();

  @Option(
      names = "--memory",
      paramLabel = "SIZE",
      description =
          "Use about SIZE bytes of the heap, such as 200M, and temporary files for the rest.")
  private @Nullable String memory;

  @Option(
      names = "--temp",
      paramLabel = "DIR",
      description = "The folder for those temporary files.")
  private @Nullable Path temp;

  @Option(names = "--threads", paramLabel = "N", description = "Default: one for each core.")
  private @Nullable Integer threads;

  @Option(
      names = "--fail-over",
      paramLabel = "PERCENT",
      description = "Exit with 1 if more than this share of the text is found.")
  private @Nullable String failOver;

  void validate() {
    if (temp != null && !Files.isDirectory(temp)) {
      throw new CliException("--temp " + temp + ": no such folder; create it first");
    } else if (memory != null
        && Sizes.parse("--memory", memory) >= Runtime.getRuntime().maxMemory()) {
      throw new CliException(
          "--memory " + memory + " is more than the heap; lower it, or raise -Xmx in JAVA_OPTS");
    } else if (memory != null && Sizes.parse("--memory", memory) < Resources.MIN_MEMORY) {
      throw new CliException("--memory " + memory + " is too little; give 1M or more");
    }
    if (failOver != null) {
      percent(failOver);
    }
    if (threads != null) {
      ReportOptions.positive("--threads", threads);
    }
  }

  List<String> readBoilerplate(TextOptions input, Terminal terminal) {
    return IgnoredTexts.ofFiles(
        ignored.stream().map(file -> input.readPatterns(file, terminal)).toList());
  }

  Repeats apply(DocumentSource documents, List<String> boilerplate, @Nullable Integer k) {
    Repeats repeats = new Repeats(documents).withThreads(threads());
    repeats = ignoreSpace ? repeats.ignoringSpace() : repeats;
    repeats = ignoreCase ? repeats.ignoringCase() : repeats;
    repeats = k == null ? repeats.ignoring(boilerplate) : repeats.ignoring(boilerplate, k);
    return memory == null ? repeats : repeats.withMemory(Sizes.parse("--memory", memory));
  }

  int threads() {
    return threads == null ? Runtime.getRuntime().availableProcessors() : threads;
  }

  Path temporaryParent() {
    return temp == null ? Path.of(System.getProperty("java.io.tmpdir")) : temp;
  }

  boolean hasLimit() {
    return failOver != null;
  }

  /** Returns the exit status for a share, and says why if it is not 0. */
  int status(long part, long whole, Terminal terminal) {
    if (failOver == null
        || BigDecimal.valueOf(100 * part)
                .compareTo(percent(failOver).multiply(BigDecimal.valueOf(whole)))
            <= 0) {
      return 0;
    }
    terminal.warn(
        Fact.number(part)
            + " of "
            + Fact.number(whole)
            + " characters ("
            + Fact.percent(part, whole)
            + ") is more than --fail-over "
            + failOver);
    return 1;
  }

  private static BigDecimal percent(String text) {
    if (text.matches("(\\d+\\.?\\d*|\\.\\d+)%?")) {
      BigDecimal percent = new BigDecimal(text.replace("%", ""));
      if (percent.compareTo(BigDecimal.valueOf(100)) <= 0) {
        return percent;
      }
    }
    throw new CliException(
        "--fail-over takes a percentage from 0 to 100, such as 2.5, not " + text);
  }
}
