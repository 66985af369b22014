package dev.rabinkarp.bench.family;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.Table;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures many patterns, wildcards and regexps, for docs/performance.md. */
@Command(name = "bench family", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class FamilyBenchmark implements Callable<Integer> {
  enum Part {
    ANYOF,
    ALIKE,
    WILDCARD,
    SCALING
  }

  @Parameters(paramLabel = "PART", description = "Any of ${COMPLETION-CANDIDATES}.")
  List<Part> parts = List.of(Part.values());

  @Option(names = "--corpus", description = "Instead of records for anyOf and code for wildcards.")
  @Nullable String corpusName;

  @Option(names = "--counts", split = ",", description = "Numbers of patterns for anyOf.")
  List<Integer> counts = List.of(10_000, 100);

  @Option(names = "--alike", description = "Number of patterns that share most of their text.")
  int alike = 100_000;

  @Option(names = "--wildcards", description = "Number of wildcard patterns.")
  int wildcards = 60;

  @Option(names = "--millis", description = "Time for each contender in each row.")
  int millis = 1000;

  @Option(names = "--work", description = "Folder for the indexes.")
  Path work = Path.of("target", "bench");

  @Option(names = "--reuse", description = "Keep the indexes of an earlier run.")
  boolean reuse;

  FamilyBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new FamilyBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException {
    for (Part part : parts) {
      System.out.println(
          switch (part) {
            case ANYOF -> anyOf(load("records"));
            case ALIKE -> AlikePatterns.measure(alike, work, reuse, millis);
            case WILDCARD -> wildcards(load("code"));
            case SCALING -> Scaling.measure(millis);
          });
    }
    return 0;
  }

  private Corpus load(String usual) throws IOException {
    return Corpus.load(corpusName == null ? usual : corpusName);
  }

  private Table anyOf(Corpus corpus) throws IOException {
    try (Schemes indexes = Schemes.open(corpus, work, reuse)) {
      return ManyPatterns.measure(corpus, indexes, counts, millis);
    }
  }

  private Table wildcards(Corpus corpus) throws IOException {
    try (Schemes ours = Schemes.open(corpus, work, reuse);
        BenchIndex peer = new BenchIndex(corpus, Setup.wildcard(), work, reuse)) {
      return Wildcards.measure(corpus, ours, peer.searcher(false), wildcards, millis);
    }
  }
}
