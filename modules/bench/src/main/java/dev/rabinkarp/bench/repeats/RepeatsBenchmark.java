package dev.rabinkarp.bench.repeats;

import dev.rabinkarp.bench.Outcome;
import dev.rabinkarp.bench.SuffixArrayPeer;
import dev.rabinkarp.bench.Table;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole processes that find repeats, and checks their answers against a suffix array's. */
@Command(name = "bench repeats", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class RepeatsBenchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "CORPUS",
      description = "A corpus, run-N for N times 'a', or footer-N for N documents with one footer.")
  List<String> corpora = List.of("code", "dna");

  @Option(names = "-k", split = ",")
  List<Integer> lengths = List.of(100, 20);

  @Option(names = "--questions", split = ",")
  List<Question> questions = List.of(Question.values());

  @Option(names = "--heap", description = "The heap of our processes.")
  String heap = "512m";

  @Option(names = "--threads", description = "The threads of our processes.")
  int threads = Runtime.getRuntime().availableProcessors();

  @Option(names = "--runs", description = "Each of our times is the median of this many.")
  int runs = 1;

  @Option(
      names = "--peer-limit",
      description = "The most MB to give the peer, which needs ten times as much memory.")
  int peerLimit = 500;

  @Option(names = "--work", description = "Folder for the inputs, which later runs reuse.")
  Path work = Path.of("target", "bench");

  @Option(names = "--prepare", description = "Only build the inputs and the command line.")
  boolean prepareOnly;

  RepeatsBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new RepeatsBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(work);
    SuffixArrayPeer peer = new SuffixArrayPeer(work);
    List<Input> inputs = new ArrayList<>();
    for (String name : corpora) {
      inputs.add(Input.prepare(name, work));
    }
    // The launcher builds on first use.
    Outcome.of(Stream.concat(Question.launcher(heap).stream(), Stream.of("--version")).toList());
    if (prepareOnly) {
      return 0;
    }
    Table table =
        new Table(
            List.of(
                "corpus",
                "MB",
                "k",
                "peer, s",
                "coverage, s",
                "peer / ours",
                "ms per MB",
                "dedupe, s",
                "peer / ours",
                "passages, s",
                "passages",
                "longest, s"));
    for (Input input : inputs) {
      Outcome longest = ask(Question.LONGEST, input, 1);
      for (int k : lengths) {
        table.row(measure(input, k, peer, longest));
      }
    }
    System.out.print(table);
    return 0;
  }

  private List<Object> measure(
      Input input, int k, SuffixArrayPeer peerProgram, @Nullable Outcome longest)
      throws IOException, InterruptedException {
    boolean dedupes = questions.contains(Question.DEDUPE);
    Outcome peer = null;
    if (input.megabytes() <= peerLimit) {
      peer =
          dedupes
              ? peerProgram.runWithRemovable(input.file(), k)
              : peerProgram.run(input.file(), k);
    }
    Outcome coverage = ask(Question.COVERAGE, input, k);
    Outcome passages = ask(Question.PASSAGES, input, k);
    Outcome dedupe = ask(Question.DEDUPE, input, k);
    compare("covered", peer, coverage);
    compare("removable", dedupes ? peer : null, coverage);
    if (dedupe != null && coverage != null && dedupe.get("removed") != coverage.get("removable")) {
      throw new IllegalStateException("dedupe removed another amount: " + dedupe + coverage);
    }
    compare("longest", peer, longest);
    return List.of(
        input.name(),
        input.megabytes(),
        k,
        seconds(peer),
        seconds(coverage),
        seconds(peer) / seconds(coverage),
        1000 * seconds(coverage) / input.megabytes(),
        seconds(dedupe),
        seconds(peer) / seconds(dedupe),
        seconds(passages),
        passages == null ? "" : String.format(Locale.ROOT, "%,d", passages.get("passages")),
        seconds(longest));
  }

  private @Nullable Outcome ask(Question question, Input input, int k)
      throws IOException, InterruptedException {
    if (!questions.contains(question)) {
      return null;
    }
    List<Outcome> outcomes = new ArrayList<>();
    Path out = work.resolve("deduplicated");
    for (int run = 0; run < runs; run++) {
      IOUtils.rm(out);
      Outcome outcome = question.ask(input, k, heap, threads, out);
      System.err.println(input.name() + " " + question + " " + outcome);
      if (question == Question.DEDUPE
          && bytesIn(out) != outcome.get("characters") - outcome.get("removed")) {
        throw new IllegalStateException("dedupe wrote " + bytesIn(out) + " bytes after " + outcome);
      }
      outcomes.add(outcome);
    }
    IOUtils.rm(out);
    outcomes.sort(Comparator.comparingDouble(Outcome::seconds));
    return outcomes.get(runs / 2);
  }

  private static long bytesIn(Path folder) throws IOException {
    try (Stream<Path> all = Files.walk(folder)) {
      return all.filter(Files::isRegularFile).mapToLong(file -> file.toFile().length()).sum();
    }
  }

  private static void compare(String name, @Nullable Outcome first, @Nullable Outcome second) {
    if (first != null && second != null) {
      first.requireSame(name, second);
    }
  }

  private static double seconds(@Nullable Outcome outcome) {
    return outcome == null ? Double.NaN : outcome.seconds();
  }
}
