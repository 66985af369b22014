package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.TextOptions;
import dev.rabinkarp.cli.internal.report.Covered;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.Finding;
import dev.rabinkarp.cli.internal.report.Location;
import dev.rabinkarp.cli.internal.report.NamedText;
import dev.rabinkarp.cli.internal.report.PassageOptions;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.text.RabinKarp;
import dev.rabinkarp.text.SharedPassage;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
  @Mixin private TextOptions input = new TextOptions();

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
    Reporter report = output.open(terminal);
    String a = input.readText(files.get(0), terminal);
    String b = input.readText(files.get(1), terminal);
    NamedText first = NamedText.ofFile(1, files.get(0), a);
    NamedText second = NamedText.ofFile(2, files.get(1), b);

    RabinKarp strings = new RabinKarp();
    Optional<SharedPassage> longest = strings.longestCommonSubstring(a, b);
    int length = longest.map(SharedPassage::length).orElse(0);
    int least = k == null && length > 0 ? Math.min(wanted, length) : wanted;
    List<SharedPassage> passages = length < least ? List.of() : strings.sharedPassages(a, b, least);
    Covered left =
        Covered.by(passages.stream().flatMap(p -> p.inFirst().stream()).toList(), first, a);
    Covered right =
        Covered.by(passages.stream().flatMap(p -> p.inSecond().stream()).toList(), second, b);

    report.summary(
        files.get(0) + " and " + files.get(1),
        List.of(
            Fact.of("longest", "Longest common substring", length),
            Fact.of("k", "Least length", least),
            Fact.of("passages", "Passages", passages.size())),
        // Where there are passages, it is the first of them.
        passages.isEmpty() ? longest.map(p -> finding(p, first, second)).orElse(null) : null);
    report.document(left);
    report.document(right);
    report.sideBySide(left, right);
    output.list(passages.stream().map(p -> finding(p, first, second)).toList(), report);
    report.finish();
    return 0;
  }

  private static Finding finding(SharedPassage passage, NamedText first, NamedText second) {
    List<Location> places = new ArrayList<>();
    passage.inFirst().forEach(span -> places.add(new Location(first, span.start(), span.end())));
    passage.inSecond().forEach(span -> places.add(new Location(second, span.start(), span.end())));
    return new Finding(passage.length(), places.size(), places);
  }
}
