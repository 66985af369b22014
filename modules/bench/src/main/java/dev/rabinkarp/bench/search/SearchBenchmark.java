package dev.rabinkarp.bench.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.bench.BenchIndex;
import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Indexes corpora for each contender, times searches, and writes the tables and the plot. */
@Command(name = "bench search", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SearchBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "CORPUS")
  List<String> corpora = List.of("code", "records", "paths", "prose", "cjk", "dna");

  @Option(names = "--contenders", split = ",")
  List<Contender> contenders = List.of(Contender.values());

  @Option(names = "--modes", split = ",")
  List<Mode> modes = List.of(Mode.values());

  @Option(names = "--patterns", description = "Patterns for each length.")
  int patterns = 20;

  @Option(names = "--millis", description = "Time for each contender at each length.")
  int millis = 150;

  @Option(names = "--scheme", description = "Options for packed and fast, such as blockSize=1024.")
  Map<String, String> schemeOptions = new HashMap<>();

  @Option(names = "--work", description = "Folder for the indexes, search.md and search.svg.")
  Path work = Path.of("target", "bench");

  @Option(names = "--reuse", description = "Keep the indexes of an earlier run.")
  boolean reuse;

  SearchBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(
        new CommandLine(new SearchBenchmark())
            .setCaseInsensitiveEnumValuesAllowed(true)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException {
    List<Results> all = new ArrayList<>();
    if (!reuse) {
      warmUp(Corpus.load(corpora.get(0)));
    }
    for (String name : corpora) {
      System.err.println("measuring " + name);
      all.add(run(Corpus.load(name)));
      Files.writeString(work.resolve("search.md"), Tables.of(all), UTF_8);
      Files.writeString(work.resolve("search.svg"), Plot.of(all), UTF_8);
    }
    System.out.print(Tables.of(all));
    return 0;
  }

  /** Indexes a little with every layout, so that the first does not pay for the compiler. */
  private void warmUp(Corpus corpus) throws IOException {
    Corpus sample = new Corpus("warm-up", corpus.cut(new Random(0), 40_000, 60), 0);
    for (Contender contender : contenders) {
      new BenchIndex(sample, contender.layout(schemeOptions), work, false).close();
    }
  }

  Results run(Corpus corpus) throws IOException {
    Results results = new Results(corpus.name());
    Map<String, BenchIndex> byLayout = new HashMap<>();
    Map<Contender, BenchIndex> byContender = new EnumMap<>(Contender.class);
    try {
      for (Contender contender : contenders) {
        Setup layout = contender.layout(schemeOptions);
        BenchIndex index = byLayout.get(layout.name());
        if (index == null) {
          index = new BenchIndex(corpus, layout, work, reuse);
          byLayout.put(layout.name(), index);
          double bytes = (double) corpus.bytes();
          results.costs.put(
              contender, new Results.Cost(index.bytes() / bytes, bytes / 1e6 / index.seconds()));
        }
        byContender.put(contender, index);
      }
      long budget = TimeUnit.MILLISECONDS.toNanos(millis);
      new CorpusRun(corpus, byContender, patterns, budget, results).run(modes);
    } finally {
      IOUtils.close(byLayout.values());
    }
    return results;
  }
}
