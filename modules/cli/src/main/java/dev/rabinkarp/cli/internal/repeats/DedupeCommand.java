package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.dedupe.CorpusWriter;
import dev.rabinkarp.cli.internal.dedupe.OutputFolder;
import dev.rabinkarp.cli.internal.dedupe.Snapshots;
import dev.rabinkarp.cli.internal.dedupe.WrittenCuts;
import dev.rabinkarp.cli.internal.documents.FileDocuments;
import dev.rabinkarp.cli.internal.documents.SecondInput;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.repeats.CutRule;
import dev.rabinkarp.repeats.Deduplication;
import dev.rabinkarp.repeats.DocumentCoverage;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp dedupe}. */
@Command(
    name = "dedupe",
    customSynopsis = {
      "rabinkarp dedupe -k N PATH... --out DIR [--keep first|none] [--against PATH]",
      "                        [--min-left N] [--snap words|lines] [--annotate FIELD]"
    },
    description = "Writes the files again without the text that repeats.")
public final class DedupeCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "PATH", description = "Files and folders. They are not changed.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "N",
      required = true,
      description = "The least length of a repeat, in characters.")
  private int k;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      required = true,
      description = "A new or empty folder for the output.")
  private String out = "";

  @Option(
      names = "--keep",
      paramLabel = "first|none",
      description = "The copy of a repeat that stays. Default: first.")
  private CutRule.@Nullable Keep keep;

  @Option(
      names = "--against",
      paramLabel = "PATH",
      description = "Remove what this file or folder holds, and nothing else. May be repeated.")
  private List<String> against = new ArrayList<>();

  @Option(
      names = "--against-format",
      paramLabel = "FORMAT",
      description = "Its --format. Default: the one that each name shows.")
  private @Nullable Format againstFormat;

  @Option(
      names = "--against-field",
      paramLabel = "NAME",
      description = "Its --field, if that differs.")
  private @Nullable String againstField;

  @Option(
      names = "--min-left",
      paramLabel = "N",
      description = "Drop a document that is cut to fewer than N characters. Default: 1.")
  private int minLeft = 1;

  @Option(
      names = "--snap",
      paramLabel = "words|lines",
      description = "Shrink each cut to whole words or lines.")
  private CutRule.Snap snap = CutRule.Snap.CHARACTERS;

  @Option(
      names = "--annotate",
      paramLabel = "FIELD",
      description = "Cut nothing, and add the ranges to each record as this field or column.")
  private @Nullable String annotate;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List the N texts whose cuts remove the most. Default: 10.")
  private int limit = 10;

  @Option(
      names = "--documents",
      paramLabel = "N",
      description = "List the N documents that lose the most. Default: none, or 1,000 with --html.")
  private @Nullable Integer documents;

  @Mixin private ReportOptions output = new ReportOptions();
  @Mixin private ScopeOptions scope = new ScopeOptions();
  @Mixin private MatchOptions options = new MatchOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** Creates the command. */
  public DedupeCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    validate();
    Reporter report = output.open(terminal);
    List<InputFile> roots = InputFile.all(paths);
    List<InputFile> otherRoots = InputFile.all(against);
    try (OutputFolder folder = OutputFolder.claim(out, roots, otherRoots);
        Workbench bench = new Workbench(options, input, k, terminal)) {
      // No report names the other corpus's records, so they need not have the field of --id.
      InputOptions unnamed =
          InputOptions.of(
              input.arguments().stream().filter(each -> !each.startsWith("--id=")).toList());
      SecondInput second = new SecondInput(unnamed, againstFormat, againstField, null, terminal);
      Skips otherSkips = new Skips(terminal);
      List<InputFile> others = second.walk(otherRoots, otherSkips);
      Skips skips = new Skips(terminal);
      List<InputFile> files = bench.walk(input, roots, others, skips);
      if (bench.leftOutAny() && files.isEmpty()) {
        throw new CliException(
            "no PATH is left once the files of --against are taken out; to remove repeats within them, leave it out");
      } else if (bench.leftOutAny()) {
        terminal.warn("the files of --against are left out of the PATHs, and of the output");
      }
      checkFormat(files);
      Snapshots snapshots = new Snapshots(files);
      FileDocuments corpus = bench.read(files, input, 0, true, skips).inCorpusOrder();
      Repeats repeats = scope.apply(bench.repeats(corpus));
      if (!against.isEmpty()) {
        FileDocuments reference = bench.readSecond(others, second, corpus, otherSkips);
        if (reference.size() == 0) {
          throw new CliException(
              "--against has no document, so nothing would be removed; nothing was written");
        }
        repeats = repeats.against(new Repeats(reference));
      }
      if (corpus.size() == 0 && terminal.failed()) {
        throw new CliException("no document could be read, so nothing was written");
      }
      CutRule rule =
          new CutRule(
              keep == null ? CutRule.Keep.FIRST : keep, snap, annotate == null ? minLeft : 0);
      try (Deduplication found =
          bench.ask("Finding repeats", repeats, job -> job.dedupe(k, rule))) {
        WrittenCuts written =
            new CorpusWriter(corpus, found, input.field(), annotate, terminal)
                .write(folder, snapshots, bench.resources);
        report(corpus, written, skips.records(), report);
        Deduplication.Totals totals = written.totals();
        return options.status(totals.removed(), totals.characters(), terminal);
      }
    }
  }

  private void validate() {
    ReportOptions.positive("-k", k);
    ReportOptions.positive("--documents", documents == null ? 1 : documents);
    scope.validate();
    input.validate();
    if (paths.isEmpty()) {
      throw new CliException("nothing to read; give PATH...");
    } else if (minLeft < 0 || limit < 0) {
      throw new CliException(
          (limit < 0 ? "--limit" : "--min-left")
              + " must be 0 or more, not "
              + (limit < 0 ? limit : minLeft));
    } else if (!against.isEmpty() && (keep != null || scope.isGiven())) {
      throw new CliException(
          "--against removes only what the other corpus holds; for --keep, --across or --within, run dedupe again on the output");
    } else if (against.isEmpty() && (againstFormat != null || againstField != null)) {
      throw new CliException("--against-format and --against-field need --against");
    } else if (annotate != null && !input.format().hasFields()) {
      throw new CliException(
          "--annotate needs --format jsonl, csv or tsv; for other files, --documents N --json lists the ranges");
    } else if (annotate != null
        && (annotate.isBlank() || annotate.chars().anyMatch(Character::isISOControl))) {
      throw new CliException("--annotate needs a name without control characters, such as repeats");
    }
  }

  /** Cuts in plain text take no notice of quotes and brackets, and would break records. */
  private void checkFormat(List<InputFile> files) {
    List<String> records =
        files.stream().map(InputFile::name).filter(DedupeCommand::namesRecords).toList();
    if (input.hasFormat() || records.isEmpty()) {
      return;
    }
    String format = Objects.requireNonNull(Format.bySuffix(records.get(0))).option();
    String advice =
        records.get(0)
            + ": cuts in plain text may break its records; give --format "
            + format
            + ", or --format files to cut it so";
    if (2 * records.size() >= files.size()) {
      throw new CliException(advice);
    }
    terminal.warn(advice);
  }

  private static boolean namesRecords(String name) {
    Format named = Format.bySuffix(name);
    return named != null && named.hasFields();
  }

  private void report(FileDocuments corpus, WrittenCuts written, long unreadable, Reporter report)
      throws IOException {
    Deduplication.Totals totals = written.totals();
    long characters = totals.characters();
    report.summary(
        annotate == null ? "Removed text" : "Annotated text",
        List.of(
            Fact.of("k", "Least length", k),
            Fact.of("files", "Files", corpus.files().size()),
            Fact.of("documents", "Documents", totals.documents()),
            Fact.of("characters", "Characters", characters),
            Fact.of(
                "changed",
                annotate == null ? "Documents cut" : "Documents with a range",
                totals.changed()),
            Fact.share(
                "removed",
                annotate == null ? "Characters removed" : "Characters in ranges",
                totals.removed(),
                characters),
            Fact.of("dropped", "Documents dropped", totals.dropped()),
            Fact.share(
                "droppedCharacters",
                "Characters dropped with them",
                totals.droppedCharacters(),
                characters),
            Fact.of("unreadRecords", "Records kept unread", unreadable),
            Fact.of(
                "unreadFiles",
                "Files kept unread",
                corpus.files().stream().filter(file -> file.layout() == null).count())),
        null);
    if (documents != null || output.isHtml()) {
      Best<Covered> best =
          new Best<>(documents == null ? RepeatsCommand.HTML_DOCUMENTS : documents, Covered.ORDER);
      written.forEach(
          cuts ->
              best.offer(
                  corpus.covered(
                      new DocumentCoverage(
                          cuts.doc(), cuts.characters(), cuts.removed(), cuts.ranges()))));
      Best.list(best, "--documents", report);
    }
    for (Deduplication.Cut cut : written.costliest(limit)) {
      report.cut(new Finding(cut.length(), cut.count(), List.of(corpus.location(cut.first()))));
    }
    report.finish();
  }
}
