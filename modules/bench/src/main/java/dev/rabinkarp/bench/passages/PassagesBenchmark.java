package dev.rabinkarp.bench.passages;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times the shared-passage query and the longest common substring, in process, on one thread. */
@Command(name = "bench passages", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class PassagesBenchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "CORPUS",
      description = "A corpus to query, or 'strings' for the longest common substring.")
  List<String> corpora = List.of("code", "prose", "dna", "strings");

  @Option(names = "-k", split = ",")
  List<Integer> leastLengths = List.of(50);

  @Option(names = "--lengths", split = ",", description = "The lengths of the texts.")
  List<Integer> lengths = List.of(10_000);

  @Option(names = "--texts", description = "How many texts of each length.")
  int texts = 12;

  @Option(
      names = "--scheme",
      description = "An option of the fingerprint scheme, such as hashBits=20.")
  Map<String, String> schemeOptions = new HashMap<>();

  @Option(names = "--work", description = "Folder for the indexes, which later runs reuse.")
  Path work = Path.of("target", "bench");

  PassagesBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new PassagesBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(work);
    FingerprintScheme scheme = FingerprintScheme.fromOptions(schemeOptions);
    if (!schemeOptions.isEmpty()) {
      throw new IllegalArgumentException("unknown scheme options: " + schemeOptions.keySet());
    }
    Setup layout = Setup.ours("ours-" + scheme.toString().replaceAll("\\D+", "_"), scheme);
    Table table = new Table(QueryRun.COLUMNS);
    for (String name : corpora) {
      if (name.equals("strings")) {
        System.out.println(StringsRun.measure(work));
      } else {
        query(Corpus.load(name), layout, table);
      }
    }
    if (!corpora.equals(List.of("strings"))) {
      System.out.print(table);
    }
    return 0;
  }

  private void query(Corpus corpus, Setup layout, Table table) throws IOException {
    try (BenchIndex index = new BenchIndex(corpus, layout, work, true)) {
      QueryRun run = new QueryRun(corpus, index.searcher(false));
      for (int length : lengths) {
        for (int k : leastLengths) {
          table.row(run.measure(texts, length, k));
        }
      }
    }
  }
}
