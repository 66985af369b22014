package dev.rabinkarp.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;

/** The commands on a page under docs/. */
final class DocPage {
  private static final Pattern STEP =
      Pattern.compile("```sh\n([^`]*)```\n(?:\n```json\n([^`]*)```)?");

  /** A shell block, and the JSON block right after it, if any, that shows what it prints. */
  record Step(String script, String output) {}

  private DocPage() {}

  /** The steps whose script starts with the given program. */
  static List<Step> steps(String page, String program) throws IOException {
    String text = Files.readString(Path.of(System.getProperty("docs"), page + ".md"));
    return STEP.matcher(text)
        .results()
        .map(match -> new Step(match.group(1), match.group(2)))
        .filter(step -> step.script().startsWith(program))
        .toList();
  }
}
