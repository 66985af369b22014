package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp overlap}. */
@Command(
    name = "overlap",
    customSynopsis = "rabinkarp overlap FILE -k N (PATH... | --index DIR) [--json | --html FILE]",
    description = "Prints the documents that share passages with a file, and those passages.")
public final class OverlapCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The text to look for, or - for standard input.")
  private String file = "";

  @Parameters(index = "1..*", paramLabel = "PATH", description = "Files and folders to look in.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "N",
      required = true,
      description = "The least length of a passage, in characters.")
  private int k;

  @Option(
      names = "--max-documents",
      paramLabel = "N",
      description = "Look for passages in the N documents that share the most. Default: 1,000.")
  private int maxDocuments = 1000;

  @Mixin private PassageOptions output = new PassageOptions();
  @Mixin private CorpusOptions source = new CorpusOptions();

  /** Creates the command. */
  public OverlapCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ReportOptions.positive("-k", k);
    ReportOptions.positive("--max-documents", maxDocuments);
    if (file.equals("-") && paths.contains("-")) {
      throw new CliException("standard input can be either FILE or a PATH, not both");
    }
    Reporter report = output.open(terminal);
    String content = source.input().readText(file, terminal);
    try (OpenIndex corpus = source.open(paths, terminal)) {
      new Overlap(corpus, file, content, k).report(maxDocuments, output, report, terminal);
      report.finish();
    }
    return 0;
  }
}
