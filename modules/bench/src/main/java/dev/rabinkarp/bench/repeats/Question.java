package dev.rabinkarp.bench.repeats;

import dev.rabinkarp.bench.Outcome;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** What a timed run of the command line is asked about a folder of files. */
enum Question {
  /** The total coverage, and the share that could be removed. */
  COVERAGE("repeats", "--summary"),
  /** The files written again, with the first copy of each repeat. */
  DEDUPE("dedupe"),
  /** All passages found and sorted, and one printed. */
  PASSAGES("repeats", "--limit=1", "--max-places=1"),
  /** The longest repeat. */
  LONGEST("repeats", "--longest", "--max-places=1");

  private static final Pattern FIGURE = Pattern.compile("\"(\\w+)\":(\\d+)");

  private final String command;
  private final String options;

  Question(String command, String... options) {
    this.command = command;
    this.options = String.join(" ", options);
  }

  /** Runs the launcher, and returns the figures of its report. */
  Outcome ask(Input input, int k, String heap, int threads, Path out)
      throws IOException, InterruptedException {
    List<String> words = launcher(heap);
    words.addAll(
        List.of(
            command,
            "--json",
            "--text",
            "-k" + k,
            "--threads=" + threads,
            input.folder().toString()));
    words.addAll(
        this == DEDUPE ? List.of("--out", out.toString()) : List.of(options.split(" ", -1)));
    Outcome printed = Outcome.of(words);
    String summary = String.join(" ", printed.words()).lines().findFirst().orElseThrow();
    List<String> figures = new ArrayList<>();
    for (MatchResult figure : FIGURE.matcher(summary).results().toList()) {
      figures.addAll(List.of(figure.group(1), figure.group(2)));
    }
    return new Outcome(printed.seconds(), figures);
  }

  /** Returns the start of a command line. */
  static List<String> launcher(String heap) {
    Path launcher =
        Path.of(System.getProperty("rabinkarp.bench", "."), "..", "..", "bin", "rabinkarp");
    return new ArrayList<>(List.of("env", "JAVA_OPTS=-Xmx" + heap, launcher.toString()));
  }
}
