package dev.rabinkarp.cli;

import static java.util.stream.Collectors.toCollection;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.Test;

/** Compares docs/command-line.md with what {@code --help} prints. */
public class TestManualOptions {
  private static final Path PAGE =
      Path.of(System.getProperty("basedir", "."), "../../docs/command-line.md");
  private static final Pattern COMMAND = Pattern.compile("(?m)^  ([a-z]+)  ");
  private static final Pattern OPTION =
      Pattern.compile("(?<=[ `\\[(])(--[a-z][a-z-]*|-[a-zA-Z])(?![\\w-])");

  @Test
  public void thePageHasEveryCommandAndOptionAndNoOther() throws IOException {
    String page = Files.readString(PAGE);
    Set<String> offered = new TreeSet<>();
    for (String command : find(COMMAND, Run.of("--help").out())) {
      assertTrue(command + " has no section", page.contains("\n## " + command + "\n"));
      offered.addAll(find(OPTION, Run.of(command, "--help").out()));
    }
    assertEquals(offered, find(OPTION, page));
  }

  private static Set<String> find(Pattern pattern, String text) {
    return pattern
        .matcher(text)
        .results()
        .map(match -> match.group(1))
        .collect(toCollection(TreeSet::new));
  }
}
