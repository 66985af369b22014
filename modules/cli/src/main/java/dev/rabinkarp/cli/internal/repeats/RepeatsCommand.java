package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.repeats.Coverage;
import dev.rabinkarp.repeats.FrequentGrams;
import dev.rabinkarp.repeats.Passages;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp repeats}. */
@Command(
    name = "repeats",
    customSynopsis = {
      "rabinkarp repeats -k N (PATH... | --index DIR) [--summary] [--longest]",
      "                         [--ignore FILE] [--json | --html FILE]"
    },
    description = "Prints the passages that occur twice or more, longest first.")
public final class RepeatsCommand implements Callable<Integer> {
  private static final int HTML_DOCUMENTS = 1000;

  private final Terminal terminal;

  @Parameters(paramLabel = "PATH", description = "Files, folders, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "N",
      description = "The least length of a passage, in characters.")
  private @Nullable Integer k;

  @Option(
      names = "--summary",
      description = "Report how many characters lie in repeats, and list no passages.")
  private boolean summary;

  @Option(
      names = "--longest",
      description = "Report the longest repeat, and list no passages. Needs no -k.")
  private boolean longest;

  @Option(
      names = "--frequent",
      paramLabel = "N",
      description = "List the N most frequent k-grams in place of passages.")
  private @Nullable Integer frequent;

  @Option(
      names = "--documents",
      paramLabel = "N",
      description =
          "List the N documents with the most repeated text. Default: none, or 1,000 with --html.")
  private @Nullable Integer documents;

  @Mixin private PassageOptions output = new PassageOptions();
  @Mixin private RepeatsOptions options = new RepeatsOptions();
  @Mixin private CorpusOptions source = new CorpusOptions();

  private final List<Fact> facts = new ArrayList<>();
  private @Nullable Best<Covered> mostCovered;
  private @Nullable Finding longestFound;

  /** Creates the command. */
  public RepeatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    validate();
    Reporter report = output.open(terminal);
    List<String> boilerplate = options.readBoilerplate(source.input(), terminal);
    try (OpenIndex corpus = source.open(paths, terminal)) {
      Analysis analysis =
          new Analysis(corpus, options.apply(corpus, boilerplate, k), output.maxPlaces(), terminal);
      if (k == null) {
        findLongest(analysis);
        open(report, "The longest repeat");
      } else {
        report(analysis, k, report);
      }
      report.finish();
    }
    return 0;
  }

  private void validate() {
    if (k != null) {
      ReportOptions.positive("-k", k);
    } else if (!longest || summary || frequent != null || documents != null) {
      throw new CliException("give -k N, the least length of a passage, such as -k 50");
    }
    if (frequent != null) {
      ReportOptions.positive("--frequent", frequent);
    }
    if (documents != null) {
      ReportOptions.positive("--documents", documents);
    }
    options.validate();
  }

  private void report(Analysis analysis, int k, Reporter report) throws IOException {
    facts.add(Fact.of("k", "Least length", k));
    if (summary || documents != null || output.isHtml()) {
      measure(analysis, k);
    }
    if (longest) {
      findLongest(analysis);
    }
    if (frequent != null) {
      FrequentGrams grams = analysis.frequentGrams(k, frequent);
      facts.add(Fact.of("grams", "Repeated k-grams", grams.count()));
      open(report, "The most frequent k-grams");
      analysis.list(grams, k, report);
    } else if (summary || longest) {
      open(report, "Repeated text");
    } else {
      try (Passages passages = analysis.passages(k)) {
        facts.add(Fact.of("passages", "Passages", passages.count()));
        open(report, "Repeated passages");
        analysis.list(passages, output.limit(), report);
        output.noteLimit(passages.count(), report);
      }
    }
  }

  private void measure(Analysis analysis, int k) throws IOException {
    if (documents != null || output.isHtml()) {
      mostCovered = new Best<>(documents == null ? HTML_DOCUMENTS : documents, Covered.ORDER);
    }
    Coverage coverage = analysis.coverage(k, mostCovered);
    facts.add(Fact.of("documents", "Documents", coverage.documents()));
    facts.add(Fact.of("characters", "Characters", coverage.characters()));
    facts.add(Fact.share("covered", "In repeats", coverage.covered(), coverage.characters()));
  }

  private void findLongest(Analysis analysis) throws IOException {
    longestFound = analysis.longest();
    facts.add(
        Fact.of("longest", "Longest repeat", longestFound == null ? 0 : longestFound.length()));
  }

  /** Reports all that comes before a list of passages or grams. */
  private void open(Reporter report, String title) throws IOException {
    report.summary(title, facts, longestFound);
    if (mostCovered != null) {
      List<Covered> listed = mostCovered.sorted();
      for (Covered document : listed) {
        report.document(document);
      }
      if (listed.size() < mostCovered.offered()) {
        report.omitted("documents", listed.size(), mostCovered.offered(), "--documents");
      }
    }
  }
}
