package dev.rabinkarp.cli.internal.report;

import dev.rabinkarp.cli.internal.Terminal;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of a report that lists passages. */
public final class PassageOptions extends ReportOptions {
  private static final int HTML_PASSAGES = 10_000;
  private static final int HTML_PLACES = 10;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List only the N longest passages. Default: all, or 10,000 with --html.")
  private @Nullable Integer limit;

  @Option(
      names = "--max-places",
      paramLabel = "N",
      description = "List at most N places of a passage. Default: all, or 10 with --html.")
  private @Nullable Integer maxPlaces;

  /** Creates the default options. */
  public PassageOptions() {}

  /** Returns the most items to list, if a page or terminal has room for only so many by default. */
  public int limit(int unlessGiven) {
    return limit == null ? unlessGiven : limit;
  }

  /** Returns the most passages to list. */
  public long limit() {
    if (limit != null) {
      return limit;
    }
    return isHtml() ? HTML_PASSAGES : Long.MAX_VALUE;
  }

  @Override
  public int maxPlaces() {
    if (maxPlaces != null) {
      return positive("--max-places", maxPlaces);
    }
    return isHtml() ? HTML_PLACES : Integer.MAX_VALUE;
  }

  @Override
  public Reporter open(Terminal terminal) throws IOException {
    if (limit != null) {
      positive("--limit", limit);
    }
    return super.open(terminal);
  }

  /** Reports as many of some passages as the limit allows, and says so if that is not all. */
  public void list(List<Finding> passages, Reporter report) throws IOException {
    for (Finding passage : passages.stream().sorted(Finding.ORDER).limit(limit()).toList()) {
      report.passage(passage);
    }
    noteLimit(passages.size(), report);
  }

  /** Says so if the limit kept some of {@code total} passages from being listed. */
  public void noteLimit(long total, Reporter report) throws IOException {
    if (total > limit()) {
      report.omitted("passages", limit(), total, "--limit");
    }
  }
}
