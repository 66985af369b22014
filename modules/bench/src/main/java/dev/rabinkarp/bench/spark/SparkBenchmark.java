package dev.rabinkarp.bench.spark;

import dev.rabinkarp.bench.Outcome;
import dev.rabinkarp.bench.Table;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.apache.lucene.util.IOUtils;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times both launchers' {@code dedupe} as whole processes, and checks that they write the same. */
@Command(name = "bench spark", mixinStandardHelpOptions = true, showDefaultValues = true)
public final class SparkBenchmark implements Callable<Integer> {
  private static final Path BIN =
      Path.of(System.getProperty("rabinkarp.bench", "."), "..", "..", "bin");

  @Parameters(
      paramLabel = "INPUT",
      description = {
        "A corpus, or CORPUS-N for its first N million chars; run-N for as many 'a';",
        "one-N for as much code in one document; licence-N for as many documents with one header."
      })
  List<String> inputs = List.of("prose", "linux-130", "linux");

  @Option(names = "-k")
  int k = 100;

  @Option(names = "--work", description = "Folder for the inputs, which later runs reuse.")
  Path work = Path.of("target", "bench");

  @Option(names = "--prepare", description = "Only write the inputs, and build the launchers.")
  boolean prepareOnly;

  SparkBenchmark() {}

  /** Runs the benchmark. */
  public static void main(String[] args) {
    System.exit(new CommandLine(new SparkBenchmark()).execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Files.createDirectories(work);
    for (String name : inputs) {
      JsonInput.prepare(name, work);
    }
    for (String launcher : List.of("rabinkarp", "rabinkarp-spark")) {
      Outcome.of(List.of(BIN.resolve(launcher).toString(), "--help"));
    }
    if (prepareOnly) {
      return 0;
    }
    Table table =
        new Table(
            List.of(
                "input",
                "MB",
                "removed",
                "one machine, s",
                "Spark, s",
                "speed",
                "shuffled",
                "in tasks, s",
                "longest task, s"));
    for (String name : inputs) {
      table.row(measure(name));
    }
    System.out.print(table);
    return 0;
  }

  private List<Object> measure(String name) throws IOException, InterruptedException {
    Path input = JsonInput.prepare(name, work);
    Outcome one = dedupe("rabinkarp", input);
    Outcome spark = dedupe("rabinkarp-spark", input);
    for (String figure :
        List.of("documents", "characters", "changed", "removed", "dropped", "output")) {
      one.requireSame(figure, spark);
    }
    double bytes = (double) spark.get("bytes");
    return List.of(
        name,
        bytes / 1e6,
        (double) spark.get("removed") / (double) spark.get("characters"),
        one.seconds(),
        spark.seconds(),
        one.seconds() / spark.seconds(),
        (double) spark.get("shuffledBytes") / bytes,
        (double) spark.get("taskMillis") / 1e3,
        (double) spark.get("longestTaskMillis") / 1e3);
  }

  /** Returns the summary's figures, and as "output" a checksum of all lines that were written. */
  private Outcome dedupe(String launcher, Path input) throws IOException, InterruptedException {
    Path out = Files.createTempDirectory(work, "out");
    try {
      Outcome run =
          Outcome.of(
              List.of(
                  BIN.resolve(launcher).toString(),
                  "dedupe",
                  "-k",
                  Integer.toString(k),
                  input.toString(),
                  "--format",
                  "jsonl",
                  "--out",
                  out.toString(),
                  "--json"));
      String summary = String.join(" ", run.words()).lines().findFirst().orElseThrow();
      List<String> words = new ArrayList<>(List.of(summary.split("\\W+", -1)));
      words.addAll(List.of("output", Long.toString(checksum(out))));
      System.err.println(launcher + " " + run.seconds() + " s " + summary);
      return new Outcome(run.seconds(), words);
    } finally {
      IOUtils.rm(out);
    }
  }

  private static long checksum(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder);
        CheckedOutputStream sum =
            new CheckedOutputStream(OutputStream.nullOutputStream(), new CRC32C())) {
      for (Path file : files.filter(path -> path.toString().endsWith(".jsonl")).sorted().toList()) {
        try (InputStream in = Files.newInputStream(file)) {
          in.transferTo(sum);
        }
      }
      return sum.getChecksum().getValue();
    }
  }
}
