package dev.rabinkarp.plugin;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Our field beside OpenSearch's wildcard field, on one real node: the same documents and the same
 * requests. The one argument lists corpora, files of documents that each end in NUL, separated by
 * commas. {@code FILE@N} takes every Nth document, and {@code FILE@N:short} of those only the ones
 * that a wildcard field with doc values accepts.
 */
public final class WildcardBenchmark {
  private static final int[] LENGTHS = {8, 12, 16, 32, 64, 200};
  private static final int DOC_VALUE_LIMIT = 32_766;
  private static final String WITH_DOC_VALUES = "{type: wildcard, doc_values: true}";

  /** A substring, and how many documents hold it. */
  record Probe(String text, long hits) {}

  private WildcardBenchmark() {}

  public static void main(String[] args) throws Exception {
    Rest rest = new Cluster(1, "-Xms4g -Xmx4g", null).rest();
    for (String corpus : args[0].split(",", -1)) {
      List<String> documents = read(corpus);
      long bytes = documents.stream().mapToLong(WildcardBenchmark::bytes).sum();
      print(
          "%nOpenSearch %s, %s: %,d documents, %.1f MB%n",
          Installation.VERSION, Path.of(corpus).getFileName(), documents.size(), bytes / 1e6);
      List<Contender> contenders = new ArrayList<>();
      contenders.add(new Contender(rest, "rabinkarp", "{type: rabinkarp}", false));
      contenders.add(
          new Contender(rest, "rabinkarp-fast", "{type: rabinkarp, scheme: fast}", false));
      contenders.add(
          new Contender(rest, "wildcard-source", "{type: wildcard, doc_values: false}", false));
      boolean fitsDocValues = documents.stream().allMatch(text -> bytes(text) <= DOC_VALUE_LIMIT);
      if (fitsDocValues) {
        contenders.add(new Contender(rest, "wildcard-dv", WITH_DOC_VALUES, false));
      }
      for (Contender contender : contenders) {
        contender.index(documents.subList(0, documents.size() / 2 + 1)); // For the JIT.
        contender.delete();
      }
      for (Contender contender : contenders) {
        index(contender, documents, bytes);
      }
      if (!Installation.VERSION.startsWith("2.")) {
        index(new Contender(rest, "rabinkarp-derived", "{type: rabinkarp}", true), documents, bytes)
            .delete();
        if (fitsDocValues) {
          index(new Contender(rest, "wildcard-derived", WITH_DOC_VALUES, true), documents, bytes)
              .delete();
        }
      }
      compare(contenders, documents);
      for (Contender contender : contenders) {
        contender.delete();
      }
    }
  }

  private static Contender index(Contender contender, List<String> documents, long bytes)
      throws IOException {
    double seconds = contender.index(documents);
    print(
        "%-18s indexed at %5.2f MB/s, store %6.1f MB%n",
        contender.name(), bytes / 1e6 / seconds, contender.storeBytes() / 1e6);
    return contender;
  }

  /** Each row compares our fields, which come first, with the faster wildcard field. */
  private static void compare(List<Contender> contenders, List<String> documents)
      throws IOException {
    Random random = new Random(1);
    // Queries on short documents are so quick that the engine's own code must be compiled too.
    int warmUp = areShort(documents) ? 8 : 2;
    for (Contender contender : contenders) {
      contender.time(probes(documents, 10, new Random(2)), warmUp);
      contender.time(probes(documents, 40, new Random(3)), warmUp);
    }
    print("Milliseconds per request: on the shard (round trip)%nlength");
    contenders.forEach(contender -> print("%22s", contender.name()));
    List<Contender> own = contenders.stream().filter(contender -> !contender.isPeer()).toList();
    print("%18s%n", "ratios");
    double[] shardLogs = new double[own.size()];
    double[] tripLogs = new double[own.size()];
    for (int length : LENGTHS) {
      List<Probe> probes = probes(documents, length, random);
      List<Contender.Timing> timings = new ArrayList<>();
      print("%6d", length);
      for (Contender contender : contenders) {
        Contender.Timing timing = contender.time(probes, 1);
        if (!contender.isPeer() && timing.wrongCounts() > 0) {
          throw new AssertionError("Our field gave a wrong hit count at length " + length);
        }
        timings.add(timing);
        print("%12.3f (%7.2f)", timing.shardMillis(), timing.tripMillis());
      }
      List<Contender.Timing> peers = timings.subList(own.size(), timings.size());
      double shard = peers.stream().mapToDouble(t -> t.shardMillis()).min().orElseThrow();
      double trip = peers.stream().mapToDouble(t -> t.tripMillis()).min().orElseThrow();
      for (int i = 0; i < own.size(); i++) {
        Contender.Timing ours = timings.get(i);
        shardLogs[i] += Math.log(shard / ours.shardMillis());
        tripLogs[i] += Math.log(trip / ours.tripMillis());
        print("%10.1f (%5.1f)", shard / ours.shardMillis(), trip / ours.tripMillis());
      }
      int wrong = peers.stream().mapToInt(t -> t.wrongCounts()).sum();
      print(wrong == 0 ? "%n" : "  wildcard miscounted %d%n", wrong);
    }
    for (int i = 0; i < own.size(); i++) {
      print(
          "Geometric mean of the ratios of %s: %.1f (%.1f)%n",
          own.get(i).name(),
          Math.exp(shardLogs[i] / LENGTHS.length),
          Math.exp(tripLogs[i] / LENGTHS.length));
    }
  }

  private static boolean areShort(List<String> documents) {
    return documents.size() > 100_000;
  }

  private static List<Probe> probes(List<String> documents, int length, Random random) {
    List<String> longEnough =
        documents.stream().filter(text -> text.codePointCount(0, text.length()) >= length).toList();
    List<String> patterns = new ArrayList<>();
    // Among many documents a few patterns have most of the hits, so a mean needs more of them.
    while (patterns.size() < (areShort(documents) ? 200 : 20)) {
      int[] text = longEnough.get(random.nextInt(longEnough.size())).codePoints().toArray();
      patterns.add(new String(text, random.nextInt(text.length - length + 1), length));
    }
    return patterns.parallelStream()
        .map(text -> new Probe(text, documents.stream().filter(d -> d.contains(text)).count()))
        .toList();
  }

  private static List<String> read(String corpus) throws IOException {
    String[] parts = corpus.split("[@:]", -1);
    String[] all = new String(Files.readAllBytes(Path.of(parts[0])), UTF_8).split("\0", 0);
    int step = parts.length > 1 ? Integer.parseInt(parts[1]) : 1;
    return Stream.iterate(0, i -> i < all.length, i -> i + step)
        .map(i -> all[i])
        .filter(document -> parts.length < 3 || bytes(document) <= DOC_VALUE_LIMIT)
        .toList();
  }

  private static long bytes(String text) {
    return text.getBytes(UTF_8).length;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Error Prone's annotations are not a dependency.
  private static void print(String format, Object... arguments) {
    System.out.print(String.format(Locale.ROOT, format, arguments));
  }
}
