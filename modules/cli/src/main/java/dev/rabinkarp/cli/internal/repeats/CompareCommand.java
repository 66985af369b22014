package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.documents.FileDocuments;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.repeats.Passage;
import dev.rabinkarp.repeats.Repeats;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp compare}. */
@Command(
    name = "compare",
    customSynopsis = "rabinkarp compare FILE FILE [-k N] [--json | --html FILE]",
    description = "Prints the passages that two files share, longest first.")
public final class CompareCommand implements Callable<Integer> {
  private static final int DEFAULT_K = 20;
  private static final int LISTED_RECORDS = 1000;

  private final Terminal terminal;

  @Parameters(
      paramLabel = "FILE",
      arity = "0..*",
      description = "Two files; one may be - for standard input.")
  private List<String> files = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "N",
      description =
          "The least length of a passage, in characters. Default: 20, or the length of the longest"
              + " common substring if that is less.")
  private @Nullable Integer k;

  @Mixin private PassageOptions output = new PassageOptions();
  @Mixin private MatchOptions options = new MatchOptions();
  @Mixin private InputOptions input = new InputOptions();

  /** Creates the command. */
  public CompareCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    int wanted = k == null ? DEFAULT_K : ReportOptions.positive("-k", k);
    if (files.size() != 2) {
      throw new CliException(
          "compare takes two FILEs, not "
              + files.size()
              + (files.size() > 2 ? "; for more, use rabinkarp repeats --across" : ""));
    } else if (files.equals(List.of("-", "-"))) {
      throw new CliException("standard input can be only one of the two files");
    }
    input.validate();
    Reporter report = output.open(terminal);
    try (Workbench bench = new Workbench(options, input, wanted, terminal)) {
      return compare(bench, read(bench, 1), read(bench, 2), wanted, report);
    }
  }

  private FileDocuments read(Workbench bench, int argument) throws IOException {
    String name = files.get(argument - 1);
    InputFile file = InputFile.of(name, 0);
    Format named = Format.bySuffix(name);
    if (file.isFolder()) {
      throw new CliException(name + ": Is a directory; for folders, use rabinkarp overlap");
    } else if (input.hasFormat()
        ? input.format() == Format.FILES
        : named == null || !named.isSequence()) {
      return bench.readWhole(name, input, argument);
    }
    return bench.read(List.of(file), input, argument, false, new Skips(terminal));
  }

  private int compare(
      Workbench bench, FileDocuments first, FileDocuments second, int wanted, Reporter report)
      throws IOException {
    Repeats repeats = bench.against(second, first);
    Comparison found = new Comparison(first, 0, second, 0);
    found.add(bench.ask("Comparing", repeats, job -> job.passages(wanted)), output.limit());
    // Where there are passages, the longest common substring is the first of them.
    Passage longest =
        found.count() > 0
            ? null
            : bench.ask("Finding the longest", repeats, Repeats::longest).orElse(null);
    int least = wanted;
    if (k == null && longest != null) {
      least = longest.length();
      longest = null;
      found.add(repeats.passages(least), output.limit());
    }
    report.summary(
        files.get(0) + " and " + files.get(1),
        List.of(
            Fact.of(
                "longest",
                "Longest common substring",
                longest == null ? found.longest() : longest.length()),
            Fact.of("k", "Least length", least),
            Fact.of("passages", "Passages", found.count())),
        longest == null ? null : found.finding(longest));
    Side left = new Side(found, true, first);
    Side right = new Side(found, false, second);
    left.list(report);
    right.list(report);
    if (first.size() == 1 && second.size() == 1) {
      report.sideBySide(left.best.sorted().get(0), right.best.sorted().get(0));
    }
    for (int i = 0; i < found.kept(); i++) {
      report.passage(found.finding(i));
    }
    output.noteLimit(found.count(), report);
    report.finish();
    Side fuller =
        (double) left.covered * (double) right.characters
                >= (double) right.covered * (double) left.characters
            ? left
            : right;
    return options.status(fuller.covered, fuller.characters, terminal);
  }

  /** The coverage of one FILE's documents. */
  private final class Side {
    final Best<Covered> best = new Best<>(output.limit(LISTED_RECORDS), Covered.ORDER);
    long characters;
    long covered;

    Side(Comparison found, boolean inFirst, FileDocuments documents) throws IOException {
      for (int doc = 0; doc < documents.size(); doc++) {
        Covered document = found.covered(inFirst, doc);
        best.offer(document);
        characters += document.characters();
        covered += document.covered();
      }
    }

    void list(Reporter report) throws IOException {
      Best.list(best, "--limit", report);
    }
  }
}
