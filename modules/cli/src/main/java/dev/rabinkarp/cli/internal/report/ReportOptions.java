package dev.rabinkarp.cli.internal.report;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose the format of a report. */
public class ReportOptions {
  @Option(names = "--json", description = "Print JSON Lines.")
  private boolean json;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write one self-contained web page; - for standard output.")
  private @Nullable String html;

  /** Creates the default options. */
  public ReportOptions() {}

  /** Returns {@code value} unless it is less than 1. */
  public static int positive(String option, int value) {
    if (value < 1) {
      throw new CliException(option + " must be 1 or more, not " + value);
    }
    return value;
  }

  /** Returns whether the report is a web page. */
  public final boolean isHtml() {
    return html != null;
  }

  /** Returns the most places to list for one passage. */
  public int maxPlaces() {
    return Integer.MAX_VALUE;
  }

  /** Checks the options, and returns a report that has written nothing yet. */
  public Reporter open(Terminal terminal) throws IOException {
    if (html == null) {
      return json
          ? new JsonReport(terminal.out(), terminal.skipped(), maxPlaces())
          : new TextReport(terminal, maxPlaces());
    } else if (json) {
      throw new CliException("give either --json or --html, not both");
    }
    return new HtmlReport(new HtmlPage(html, terminal), terminal.skipped(), maxPlaces());
  }
}
