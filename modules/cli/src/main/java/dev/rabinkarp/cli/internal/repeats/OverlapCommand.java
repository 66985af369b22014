package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.documents.FileDocuments;
import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.documents.SecondInput;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.repeats.Coverage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp overlap}. */
@Command(
    name = "overlap",
    customSynopsis = "rabinkarp overlap FILE -k N (PATH... | --index DIR) [--json | --html FILE]",
    description =
        "Prints the documents that share passages with a file, and those passages; or for each of several documents, how much of it is found and where.")
public final class OverlapCommand implements Callable<Integer> {
  private static final int LISTED = 1000;

  private final Terminal terminal;

  @Parameters(
      index = "0",
      paramLabel = "FILE",
      description = "The text to look for, a folder or file of records, or - for standard input.")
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
      description =
          "List the N documents that share the most. Default: 1,000, or without --html all of FILE's.")
  private @Nullable Integer maxDocuments;

  @Option(
      names = "--sources",
      paramLabel = "N",
      description = "Name the N best sources of each of FILE's documents. Default: 3.")
  private int sources = 3;

  @Option(
      names = "--file-format",
      paramLabel = "FORMAT",
      description = "The --format of FILE. Default: the one that its name shows.")
  private @Nullable Format fileFormat;

  @Option(
      names = "--file-field",
      paramLabel = "NAME",
      description = "The --field of FILE, if it differs.")
  private @Nullable String fileField;

  @Option(
      names = "--file-id",
      paramLabel = "NAME",
      description = "The --id of FILE, if it differs.")
  private @Nullable String fileId;

  @Mixin private Sharers sharers = new Sharers();

  @Mixin private PassageOptions output = new PassageOptions();
  @Mixin private MatchOptions options = new MatchOptions();
  @Mixin private CorpusOptions source = new CorpusOptions();

  /** Creates the command. */
  public OverlapCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ReportOptions.positive("-k", k);
    ReportOptions.positive("--max-documents", documents(LISTED));
    ReportOptions.positive("--sources", sources);
    sharers.validate(1);
    source.validate(paths);
    if (file.equals("-") && paths.contains("-")) {
      throw new CliException("standard input can be either FILE or a PATH, not both");
    }
    Reporter report = output.open(terminal);
    try (Workbench bench = new Workbench(options, source.input(), k, terminal)) {
      InputFile root = InputFile.of(file, 0);
      SecondInput second = new SecondInput(source.input(), fileFormat, fileField, fileId, terminal);
      Skips skips = new Skips(terminal);
      List<InputFile> files = second.walk(List.of(root), skips);
      NamedDocuments corpus = bench.open(source, paths, files);
      if (root.isFolder()) {
        return reportSet(bench, bench.readSecond(files, second, corpus, skips), corpus, report);
      }
      InputOptions input = second.optionsFor(root, true, corpus);
      FileDocuments own =
          input.format() == Format.FILES
              ? bench.readWhole(file, input, 1)
              : bench.read(files, input, 1, false, skips);
      if (own.size() != 1 || !(input.format() == Format.FILES || input.format().isSequence())) {
        return reportSet(bench, own, corpus, report);
      }
      if (corpus.size() == 0 && bench.leftOutAny()) {
        terminal.warn(file + ": never matches itself, and the corpus has no other file");
      }
      Covered covered =
          new Overlap(bench, corpus, own, k).report(file, documents(LISTED), output, report);
      report.finish();
      return options.status(covered.covered(), covered.characters(), terminal);
    }
  }

  private int reportSet(Workbench bench, FileDocuments own, NamedDocuments corpus, Reporter report)
      throws IOException {
    if (own.size() == 0) {
      throw new CliException(file + ": has no document to look for");
    }
    boolean same = corpus.size() == 0 && bench.leftOutAny();
    if (same) {
      terminal.warn(
          file + ": the corpus has no other file, so its documents are compared with each other");
    }
    Sharers.Listing listing =
        new Sharers.Listing(
            "Overlap with " + file,
            documents(output.isHtml() ? LISTED : Integer.MAX_VALUE),
            sources,
            output.isHtml());
    Coverage coverage = sharers.sources(bench, own, same ? own : corpus, k, listing, report);
    report.finish();
    return options.status(coverage.covered(), coverage.characters(), terminal);
  }

  private int documents(int unlessGiven) {
    return maxDocuments == null ? unlessGiven : maxDocuments;
  }
}
