package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.match.LinePatterns;
import dev.rabinkarp.cli.internal.search.Selection.Mode;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what is printed of the selected lines. */
final class PrintOptions {
  private enum When {
    AUTO,
    ALWAYS,
    NEVER
  }

  /** Of -l and -L the last one counts, and so of -h and -H. */
  private @Nullable Mode listing;

  private @Nullable Boolean names;

  @Option(
      names = {"-c", "--count"},
      description = "Print only how many lines, or records, are selected in each file.")
  private boolean countsOnly;

  @Option(
      names = {"-q", "--quiet", "--silent"},
      description = "Print nothing, and exit with 0 at the first selected line.")
  private boolean quiet;

  @Option(
      names = {"-m", "--max-count"},
      paramLabel = "N",
      description = "Select at most N lines in each file.")
  private long maxCount = -1;

  @Option(
      names = {"-n", "--line-number"},
      description = "Print line numbers.")
  private boolean numbers;

  @Option(
      names = {"-o", "--only-matching"},
      description = "Print each match in place of its line.")
  private boolean onlyMatches;

  @Option(
      names = {"-A", "--after-context"},
      paramLabel = "N",
      description = "Print N lines after each selected one.")
  private @Nullable Integer after;

  @Option(
      names = {"-B", "--before-context"},
      paramLabel = "N",
      description = "Print N lines before each selected one.")
  private @Nullable Integer before;

  @Option(
      names = {"-C", "--context"},
      paramLabel = "N",
      description = "Print N lines before and after.")
  private @Nullable Integer around;

  @Option(
      names = "--color",
      paramLabel = "WHEN",
      description = "auto (on a terminal; the default), always or never.")
  private When colour = When.AUTO;

  @Option(names = "--json", description = "Print JSON Lines, with an object for each occurrence.")
  boolean json;

  @Option(
      names = {"-l", "--files-with-matches"},
      description = "Print only the names of files with a selected line, or the ids of records.")
  void listMatching(boolean given) {
    listing = given ? Mode.NAMES_WITH : listing;
  }

  @Option(
      names = {"-L", "--files-without-match"},
      description = "Print only the names, or ids, of those without one.")
  void listOthers(boolean given) {
    listing = given ? Mode.NAMES_WITHOUT : listing;
  }

  @Option(
      names = {"-H", "--with-filename"},
      description = "Print file names, even for one file.")
  void showNames(boolean given) {
    names = given ? Boolean.TRUE : names;
  }

  @Option(
      names = {"-h", "--no-filename"},
      description = "Print no file names or ids.")
  void hideNames(boolean given) {
    names = given ? Boolean.FALSE : names;
  }

  Selection selection(LinePatterns patterns, boolean invert) {
    Mode mode =
        quiet ? Mode.NOTHING : listing != null ? listing : countsOnly ? Mode.COUNTS : Mode.LINES;
    int both = lines("-C", around, 0);
    int linesBefore = lines("-B", before, both);
    int linesAfter = lines("-A", after, both);
    boolean context = mode == Mode.LINES && (around != null || before != null || after != null);
    if (context && json) {
      throw new CliException("--json has no lines of context; leave out -A, -B and -C");
    }
    return new Selection(
        patterns,
        invert,
        mode,
        maxCount < 0 ? Long.MAX_VALUE : maxCount,
        context,
        context ? linesBefore : 0,
        context ? linesAfter : 0,
        mode == Mode.LINES && (numbers || json || context));
  }

  private static int lines(String option, @Nullable Integer given, int otherwise) {
    if (given != null && given < 0) {
      throw new CliException(option + " must be 0 or more, not " + given);
    }
    return given == null ? otherwise : given;
  }

  /** Starts the threads of a search. {@code severalFiles} is how grep decides to show names. */
  SearchPool start(Selection selection, boolean severalFiles, Terminal terminal) {
    GrepPrinter.Style style =
        new GrepPrinter.Style(
            names == null ? severalFiles : names,
            names == null || names,
            numbers,
            onlyMatches,
            colour == When.AUTO ? terminal.colours() : colour == When.ALWAYS,
            selection.invert());
    return new SearchPool(
        selection,
        new Turns(terminal.out(), style.groupSeparator(), terminal.outIsTerminal()),
        (out, matcher) ->
            json ? new JsonPrinter(out, selection, matcher) : new GrepPrinter(out, style, matcher));
  }
}
