package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.search.SearchStatistics;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp search}. */
@Command(
    name = "search",
    preprocessor = PatternArguments.class,
    customSynopsis = {
      "rabinkarp search [OPTIONS] (PATTERN | -e PATTERN... | -f FILE)",
      "                        (PATH... | --index DIR)"
    },
    description = "Prints the lines that hold a pattern, as grep -rF does.",
    footer = "%nExits with 0 if a line matched, 1 if none did, and 2 after an error.")
public final class SearchCommand implements Callable<Integer> {
  private enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATTERN PATH",
      hideParamSyntax = true,
      description =
          "The literal text to find, unless -e or -f gives it; then files, folders, or - for"
              + " standard input.")
  private List<String> operands = new ArrayList<>();

  @Option(
      names = {"-e", "--regexp"},
      parameterConsumer = PatternArguments.class,
      paramLabel = "PATTERN",
      description = "A literal pattern, which may start with -. May be repeated.")
  private List<String> expressions = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "A file with a pattern on each line. May be repeated.")
  private List<String> patternFiles = new ArrayList<>();

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore letter case.")
  private boolean ignoreCase;

  @Option(
      names = {"-l", "--files-with-matches"},
      description = "Print only the names of matching files, or the ids of records.")
  private boolean namesOnly;

  @Option(
      names = {"-c", "--count"},
      description = "Print only how many lines, or records, match in each file.")
  private boolean countsOnly;

  @Option(
      names = {"-n", "--line-number"},
      description = "Print line numbers.")
  private boolean numbers;

  @Option(
      names = {"-o", "--only-matching"},
      description = "Print each match in place of its line.")
  private boolean onlyMatches;

  @Option(
      names = {"-h", "--no-filename"},
      description = "Print no file names or ids.")
  private boolean noNames;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (on a terminal; the default), always or never.")
  private When colour = When.AUTO;

  @Option(names = "--json", description = "Print JSON Lines, with an object for each occurrence.")
  private boolean json;

  @Option(names = "--stats", description = "Report the work done, on standard error.")
  private boolean stats;

  @Option(names = "--scan", description = "Read all text and bypass the fingerprints.")
  private boolean scan;

  @Mixin private CorpusOptions source = new CorpusOptions();

  /** Creates the command. */
  public SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<String> paths = new ArrayList<>(operands);
    Patterns patterns = new Patterns(ignoreCase, scan);
    if (expressions.isEmpty() && patternFiles.isEmpty()) {
      if (paths.isEmpty()) {
        throw new CliException(
            "give a PATTERN, -e PATTERN or -f FILE (see rabinkarp search --help)");
      }
      patterns.addArgument(paths.remove(0));
    }
    for (String expression : expressions) {
      patterns.addArgument(expression);
    }
    for (String file : patternFiles) {
      patterns.addFile(source.input().readPatterns(file, terminal));
    }
    if (patterns.isEmpty()) {
      return 1;
    }
    try (OpenIndex corpus = source.openWhatExists(paths, terminal)) {
      return search(corpus, patterns) ? 0 : 1;
    }
  }

  private boolean search(OpenIndex corpus, Patterns patterns) throws IOException {
    long start = System.nanoTime();
    SearchStatistics statistics = new SearchStatistics();
    Search search;
    try (Printer printer = printer(corpus)) {
      search = new Search(corpus, patterns, statistics, printer);
      if (namesOnly) {
        search.printNames();
      } else if (countsOnly) {
        search.printCounts();
      } else {
        search.printMatches();
      }
    }
    if (stats) {
      report(statistics, System.nanoTime() - start);
    }
    return search.found();
  }

  private Printer printer(OpenIndex corpus) throws IOException {
    if (json) {
      return new JsonPrinter(terminal.out());
    }
    boolean coloured = colour == When.AUTO ? terminal.colours() : colour == When.ALWAYS;
    boolean names = !noNames && corpus.showsNames();
    return new GrepPrinter(
        terminal.out(), new GrepPrinter.Style(names, !noNames, numbers, onlyMatches, coloured));
  }

  private void report(SearchStatistics statistics, long nanos) {
    String format =
        json
            ? "{\"candidates\":%d,\"bytesVerified\":%d,\"matches\":%d,\"milliseconds\":%.1f}"
            : "candidates: %d, bytes verified: %d, matches: %d, time: %.1f ms";
    terminal.note(
        String.format(
            Locale.ROOT,
            format,
            statistics.candidates(),
            statistics.bytesVerified(),
            statistics.matches(),
            nanos / 1e6));
  }
}
