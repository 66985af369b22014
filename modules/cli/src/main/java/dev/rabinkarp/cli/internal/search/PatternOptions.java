package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.TextOptions;
import dev.rabinkarp.cli.internal.match.Bounds;
import dev.rabinkarp.cli.internal.match.LinePatterns;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** The options that say which lines match. */
final class PatternOptions {
  @Option(
      names = {"-e", "--regexp"},
      parameterConsumer = PatternArguments.class,
      paramLabel = "PATTERN",
      description = "A pattern, which may start with -. May be repeated.")
  private List<String> expressions = new ArrayList<>();

  @Option(
      names = {"-f", "--file"},
      paramLabel = "FILE",
      description = "A file with a pattern on each line. May be repeated.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = {"-E", "--extended-regexp"},
      description = "Patterns are POSIX extended regular expressions.")
  private boolean extended;

  @Option(
      names = {"-F", "--fixed-strings"},
      description = "Patterns are literal text. This is the default.")
  private boolean fixed;

  @Option(
      names = {"-i", "--ignore-case"},
      description = "Ignore letter case.")
  private boolean ignoreCase;

  @Option(
      names = {"-w", "--word-regexp"},
      description = "Match only whole words.")
  private boolean words;

  @Option(
      names = {"-x", "--line-regexp"},
      description = "Match only whole lines.")
  private boolean wholeLines;

  @Option(
      names = {"-v", "--invert-match"},
      description = "Select the lines that do not match.")
  boolean invert;

  /** Returns the patterns, split as grep splits them. It may take the first of the operands. */
  Set<String> read(List<String> operands, TextOptions input, Terminal terminal) {
    if (extended && fixed) {
      throw new CliException("give either -E or -F, not both");
    }
    List<String> lists = new ArrayList<>(expressions);
    if (expressions.isEmpty() && files.isEmpty()) {
      if (operands.isEmpty()) {
        throw new CliException(
            "give a PATTERN, -e PATTERN or -f FILE (see rabinkarp search --help)");
      }
      lists.add(operands.remove(0));
    }
    for (String file : files) {
      // In a file a newline ends each pattern, where in an argument it parts them.
      String text = input.readPatterns(file, terminal);
      if (!text.isEmpty()) {
        lists.add(text.endsWith("\n") ? text.substring(0, text.length() - 1) : text);
      }
    }
    Set<String> patterns = new LinkedHashSet<>();
    for (String list : lists) {
      Collections.addAll(patterns, list.split("\n", -1));
    }
    return patterns;
  }

  /** Returns whether it is plain that no line can be selected, so that grep would read nothing. */
  boolean selectNothing(Set<String> patterns) {
    return invert ? patterns.equals(Set.of("")) && !words && !wholeLines : patterns.isEmpty();
  }

  LinePatterns prepare(Set<String> patterns) {
    Bounds bounds = wholeLines ? Bounds.LINE : words ? Bounds.WORD : Bounds.NONE;
    return new LinePatterns(patterns, extended, ignoreCase, bounds);
  }
}
