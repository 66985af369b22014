package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.repeats.Coverage;
import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.Deduplication;
import dev.rabinkarp.repeats.FrequentGrams;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Passages;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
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
      "rabinkarp repeats -k N (PATH... | --index DIR) [--summary] [--longest] [--pairs]",
      "                         [--ignore FILE] [--json | --html FILE]"
    },
    description = "Prints the passages that occur twice or more, longest first.")
public final class RepeatsCommand implements Callable<Integer> {
  static final int HTML_DOCUMENTS = 1000;
  private static final int LISTED_PAIRS = 100;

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

  @Option(
      names = "--pairs",
      description =
          "In place of passages, rank the pairs of documents by the text that they share. --limit is then 100.")
  private boolean pairs;

  @Mixin private Sharers sharers = new Sharers();
  @Mixin private PassageOptions output = new PassageOptions();
  @Mixin private ScopeOptions scope = new ScopeOptions();
  @Mixin private MatchOptions options = new MatchOptions();
  @Mixin private CorpusOptions source = new CorpusOptions();

  private final List<Fact> facts = new ArrayList<>();
  private @Nullable Best<Covered> mostCovered;
  private @Nullable Finding longestFound;
  private Coverage coverage = new Coverage(0, 0, 0);

  /** Creates the command. */
  public RepeatsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    validate();
    Reporter report = output.open(terminal);
    try (Workbench bench = new Workbench(options, source.input(), k, terminal)) {
      NamedDocuments corpus = bench.open(source, paths, List.of());
      if (k == null) {
        findLongest(bench, corpus);
        open(report, "The longest repeat");
      } else if (pairs) {
        coverage =
            sharers.pairs(bench, corpus, k, output.limit(LISTED_PAIRS), output.isHtml(), report);
      } else {
        report(bench, corpus, k, report);
      }
      report.finish();
    }
    return options.status(coverage.covered(), coverage.characters(), terminal);
  }

  private void validate() {
    if (k != null) {
      ReportOptions.positive("-k", k);
    } else if (!longest
        || summary
        || frequent != null
        || documents != null
        || pairs
        || options.hasLimit()) {
      throw new CliException("give -k N, the least length of a passage, such as -k 50");
    }
    if (frequent != null) {
      ReportOptions.positive("--frequent", frequent);
    }
    if (documents != null) {
      ReportOptions.positive("--documents", documents);
    }
    if (pairs
        && (summary || longest || frequent != null || documents != null || scope.isWithin())) {
      throw new CliException(
          "--pairs is a report of its own; leave out --summary, --longest, --frequent, --documents and --within");
    }
    sharers.validate(2);
    scope.validate();
  }

  private Repeats repeats(Workbench bench, NamedDocuments corpus) {
    return scope.apply(bench.repeats(corpus)).withMaxPlaces(output.maxPlaces());
  }

  private void report(Workbench bench, NamedDocuments corpus, int k, Reporter report)
      throws IOException {
    facts.add(Fact.of("k", "Least length", k));
    if (summary || documents != null || output.isHtml() || options.hasLimit()) {
      measure(bench, corpus.inCorpusOrder(), k);
    }
    if (longest) {
      findLongest(bench, corpus);
    }
    if (frequent != null) {
      listGrams(bench, corpus, k, frequent, report);
    } else if (summary || longest) {
      open(report, "Repeated text");
    } else {
      try (Passages passages =
          bench.ask("Finding passages", repeats(bench, corpus), job -> job.passages(k))) {
        facts.add(Fact.of("passages", "Passages", passages.count()));
        open(report, "Repeated passages");
        for (long left = Math.min(output.limit(), passages.count()); left > 0; left--) {
          report.passage(corpus.finding(Objects.requireNonNull(passages.next())));
        }
        output.noteLimit(passages.count(), report);
      }
    }
  }

  private void measure(Workbench bench, NamedDocuments corpus, int k) throws IOException {
    try (Deduplication found =
        bench.ask("Measuring", repeats(bench, corpus), job -> job.dedupe(k, CutRule.KEEP_FIRST))) {
      if (documents != null || output.isHtml()) {
        Best<Covered> best =
            new Best<>(documents == null ? HTML_DOCUMENTS : documents, Covered.ORDER);
        coverage = found.coverage(document -> best.offer(corpus.covered(document)));
        mostCovered = best;
      } else {
        coverage = found.coverage();
      }
      facts.add(Fact.of("documents", "Documents", coverage.documents()));
      facts.add(Fact.of("characters", "Characters", coverage.characters()));
      facts.add(Fact.share("covered", "In repeats", coverage.covered(), coverage.characters()));
      facts.add(
          Fact.share("removable", "Removable", found.totals().removed(), coverage.characters()));
    }
  }

  private void findLongest(Workbench bench, NamedDocuments corpus) throws IOException {
    Optional<Passage> found =
        bench.ask("Finding the longest repeat", repeats(bench, corpus), Repeats::longest);
    longestFound = found.isPresent() ? corpus.finding(found.get()) : null;
    facts.add(
        Fact.of("longest", "Longest repeat", longestFound == null ? 0 : longestFound.length()));
  }

  private void listGrams(Workbench bench, NamedDocuments corpus, int k, int limit, Reporter report)
      throws IOException {
    FrequentGrams grams =
        bench.ask("Counting", repeats(bench, corpus), job -> job.frequentGrams(k, limit));
    facts.add(Fact.of("grams", "Repeated k-grams", grams.count()));
    open(report, "The most frequent k-grams");
    for (FrequentGrams.Gram gram : grams.grams()) {
      report.gram(
          new Finding(k, gram.count(), List.of(corpus.location(gram.first()))), gram.documents());
    }
    if (grams.grams().size() < grams.count()) {
      report.omitted("k-grams", grams.grams().size(), grams.count(), "--frequent");
    }
  }

  /** Reports all that comes before a list of passages or grams. */
  private void open(Reporter report, String title) throws IOException {
    report.summary(title, facts, longestFound);
    if (mostCovered != null) {
      Best.list(mostCovered, "--documents", report);
    }
  }
}
