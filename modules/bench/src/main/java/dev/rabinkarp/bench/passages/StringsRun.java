package dev.rabinkarp.bench.passages;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rabinkarp.bench.Corpus;
import dev.rabinkarp.bench.Outcome;
import dev.rabinkarp.bench.SuffixArrayPeer;
import dev.rabinkarp.bench.Table;
import dev.rabinkarp.text.RabinKarp;
import dev.rabinkarp.text.SharedPassage;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** The longest common substring of two strings, beside a suffix array of both together. */
final class StringsRun {
  private static final int LENGTH = 500_000;
  private static final int RUNS = 5;
  private static final int K = 20;

  private StringsRun() {}

  static Table measure(Path work) throws IOException, InterruptedException {
    SuffixArrayPeer peer = new SuffixArrayPeer(work);
    Path file = work.resolve("pair.docs");
    Table table =
        new Table(
            List.of(
                "strings", "longest", "ours, ms", "peer, ms", "peer / ours", "all passages, ms"));
    for (Map.Entry<String, String> input : inputs().entrySet()) {
      String a = input.getValue().substring(0, LENGTH);
      String b = input.getValue().substring(LENGTH, 2 * LENGTH);
      Files.writeString(file, a + '\0' + b + '\0', US_ASCII);
      double theirs = Double.POSITIVE_INFINITY;
      long repeat = 0;
      for (int run = 0; run < RUNS; run++) {
        Outcome outcome = peer.run(file, K);
        theirs = Math.min(theirs, 1000 * outcome.seconds());
        repeat = outcome.get("longest");
      }
      // The peer's longest repeat may lie within one string. So it checks the search that both
      // questions share, and the passages, which are found another way, check the length.
      Stopwatch.best(
          1,
          repeat,
          () -> (long) new RabinKarp().longestRepeat(a + '\0' + b).orElseThrow().length());
      int length = longest(a, b);
      double passages = Stopwatch.best(2, length, () -> longestPassage(a, b, Math.min(K, length)));
      double ours = Stopwatch.best(RUNS, length, () -> longest(a, b));
      table.row(List.of(input.getKey(), length, ours, theirs, theirs / ours, passages));
    }
    return table;
  }

  private static int longest(String a, String b) {
    return new RabinKarp().longestCommonSubstring(a, b).map(SharedPassage::length).orElse(0);
  }

  private static int longestPassage(String a, String b, int k) {
    return new RabinKarp().sharedPassages(a, b, k).get(0).length();
  }

  /** Returns ASCII texts whose halves are the two strings. */
  private static Map<String, String> inputs() throws IOException {
    Map<String, String> inputs = new LinkedHashMap<>();
    for (String name : List.of("code", "prose", "records", "dna")) {
      try (InputStream in = Files.newInputStream(Corpus.file(name))) {
        String text = new String(in.readNBytes(2 * LENGTH), US_ASCII);
        inputs.put(name, text.replace('\0', '\n').replace('\uFFFD', '?'));
      }
    }
    Random random = new Random(1);
    String prose = inputs.getOrDefault("prose", "").substring(0, LENGTH);
    StringBuilder edited = new StringBuilder(prose);
    random.ints(500, 0, LENGTH).forEach(at -> edited.setCharAt(at, '#'));
    inputs.put("prose, and it with 500 edits", prose + edited);
    inputs.put("random letters", string(random.ints(2 * LENGTH, 'a', 'z' + 1)));
    inputs.put(
        "Thue-Morse",
        string(IntStream.range(0, 2 * LENGTH).map(i -> 'a' + Integer.bitCount(i) % 2)));
    String fibonacci = "ab";
    for (int before = 1; fibonacci.length() < 2 * LENGTH; before = fibonacci.length() - before) {
      fibonacci = fibonacci.concat(fibonacci.substring(0, before));
    }
    inputs.put("Fibonacci", fibonacci);
    inputs.put("all a, but for one b", "a".repeat(LENGTH + LENGTH / 3) + "b" + "a".repeat(LENGTH));
    return inputs;
  }

  private static String string(IntStream letters) {
    return new String(letters.toArray(), 0, 2 * LENGTH);
  }
}
