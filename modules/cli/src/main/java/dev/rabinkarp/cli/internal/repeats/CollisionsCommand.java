package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.documents.NamedDocuments;
import dev.rabinkarp.cli.internal.report.Fact;
import dev.rabinkarp.cli.internal.report.ReportOptions;
import dev.rabinkarp.cli.internal.report.Reporter;
import dev.rabinkarp.cli.internal.store.CorpusOptions;
import dev.rabinkarp.text.CollisionReport;
import dev.rabinkarp.text.RollingHash;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp collisions}. */
@Command(
    name = "collisions",
    customSynopsis = {
      "rabinkarp collisions [-k N] (PATH... | --index DIR) [--modulus N]",
      "                            [--base N] [--hashes N] [--json | --html FILE]"
    },
    description = "Prints the different strings to which a rolling hash gives one fingerprint.")
public final class CollisionsCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(paramLabel = "PATH", description = "Files, folders, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "-k",
      paramLabel = "N",
      description = "Hash every substring of N characters. Default: whole documents.")
  private @Nullable Integer k;

  @Option(
      names = "--modulus",
      paramLabel = "N",
      description = "From 1 to 2^32. Default: the prime 2^61 - 1.")
  private long modulus = RollingHash.LARGE_PRIME;

  @Option(names = "--base", paramLabel = "N", description = "The base of the first hash.")
  private @Nullable Long base;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draw the bases from this seed, not at random.")
  private @Nullable Long seed;

  @Option(
      names = "--hashes",
      paramLabel = "N",
      description = "1 (the default), 2 or 3 independent hashes.")
  private int hashes = 1;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most N collisions. Default: 20.")
  private int limit = 20;

  @Mixin private ReportOptions output = new ReportOptions();
  @Mixin private CorpusOptions source = new CorpusOptions();

  /** Creates the command. */
  public CollisionsCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    ReportOptions.positive("--limit", limit);
    if (k != null) {
      ReportOptions.positive("-k", k);
    }
    RollingHash hash = hash();
    Reporter report = output.open(terminal);
    List<String> texts = new ArrayList<>();
    try (Workbench bench = new Workbench(new MatchOptions(), source.input(), k, terminal)) {
      NamedDocuments corpus = bench.open(source, paths, List.of());
      for (int doc = 0; doc < corpus.size(); doc++) {
        texts.add(corpus.content(doc));
      }
    }
    CollisionReport found =
        k == null
            ? CollisionReport.ofStrings(hash, texts, limit)
            : CollisionReport.ofGrams(hash, texts, k, limit);
    report.summary(
        k == null ? "Collisions of documents" : "Collisions of " + k + "-grams",
        facts(found),
        null);
    for (CollisionReport.Collision collision : found.examples()) {
      report.collision(collision);
    }
    if (found.examples().size() < found.collidingFingerprints()) {
      report.omitted(
          "collisions", found.examples().size(), found.collidingFingerprints(), "--limit");
    }
    report.finish();
    return 0;
  }

  private RollingHash hash() {
    RollingHash hash = seed == null ? RollingHash.random() : RollingHash.seeded(seed);
    return (base == null ? hash : hash.withBase(base)).withModulus(modulus).withHashes(hashes);
  }

  private static List<Fact> facts(CollisionReport found) {
    RollingHash hash = found.hash();
    long[] bases = IntStream.range(0, hash.hashes()).mapToLong(hash::base).toArray();
    double expected = found.expectedPairs();
    return List.of(
        new Fact("modulus", "Modulus", hash.modulus(), Long.toString(hash.modulus())),
        new Fact(
            "bases",
            "Bases",
            bases,
            Arrays.stream(bases).mapToObj(Long::toString).collect(Collectors.joining(", "))),
        Fact.of("strings", "Different strings", found.strings()),
        Fact.of("fingerprints", "Different fingerprints", found.fingerprints()),
        Fact.of("observedPairs", "Colliding pairs", found.observedPairs()),
        new Fact(
            "expectedPairs",
            "Birthday estimate",
            expected,
            String.format(Locale.ROOT, expected < 1 ? "%.2g" : "%,.1f", expected)));
  }
}
