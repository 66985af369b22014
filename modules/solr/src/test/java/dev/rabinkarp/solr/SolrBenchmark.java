package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;

/**
 * Size, indexing and substring search over HTTP, beside a string field and an n-gram field. Every
 * count is checked against {@link String#contains}. {@code modules/solr/bin/bench} runs it.
 */
final class SolrBenchmark {
  private static final int[] LENGTHS = {3, 8, 30};
  private static final int PATTERNS = 15;
  private static final String OURS = "\"class\": \"dev.rabinkarp.solr.RabinKarpStrField\"";
  private static final String TRIGRAMS =
      """
      "class": "solr.TextField", "omitNorms": true, "analyzer":
        {"tokenizer": {"name": "nGram", "minGramSize": "3", "maxGramSize": "3"}}""";

  /** A field that can return its text: the n-gram field is stored, the others have doc values. */
  private record Contender(String name, String type, boolean stored, UnaryOperator<String> query) {}

  private static final List<Contender> CONTENDERS =
      List.of(
          new Contender("string", "\"class\": \"solr.StrField\"", false, SolrBenchmark::wildcard),
          new Contender("trigrams", TRIGRAMS, true, pattern -> "{!field f=body}" + pattern),
          new Contender("packed", OURS, false, SolrBenchmark::wildcard),
          new Contender("fast", OURS + ", \"scheme\": \"fast\"", false, SolrBenchmark::wildcard));

  private SolrBenchmark() {}

  private static String wildcard(String pattern) {
    return "body:*" + pattern.replaceAll("[\\p{Punct}\\s\\u3000]", "\\\\$0") + "*";
  }

  /** Takes the megabytes to read, and files of documents that each end in NUL. */
  public static void main(String[] args) throws Exception {
    String[] jvm = {"-da:dev.rabinkarp...", "-da:org.apache.lucene...", "-XX:TieredStopAtLevel=4"};
    try (SolrNode node = new SolrNode("bench", jvm)) {
      node.start();
      node.awaitStart();
      for (int i = 1; i < args.length; i++) {
        Path file = Path.of(args[i]);
        List<String> texts = read(file, Integer.parseInt(args[0]) * 1_000_000);
        run(node, file.getFileName().toString().replace(".docs", ""), texts, i == 1);
      }
    }
  }

  /** Leaves out the documents that are too long for a string field. */
  private static List<String> read(Path file, int bytes) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String[] texts = new String(in.readNBytes(bytes), UTF_8).split("\0", -1);
      return Arrays.stream(texts, 0, texts.length - 1)
          .filter(text -> text.getBytes(UTF_8).length <= IndexWriter.MAX_TERM_LENGTH)
          .toList();
    }
  }

  private static void run(SolrNode node, String corpus, List<String> texts, boolean cold)
      throws Exception {
    long bytes = texts.stream().mapToLong(text -> text.getBytes(UTF_8).length).sum();
    System.out.printf(
        Locale.ROOT, "%n%s: %,d documents, %.1f MB%n", corpus, texts.size(), bytes / 1e6);
    System.out.println("field | size / text | MB/s | median ms at " + Arrays.toString(LENGTHS));
    List<String> batches = batches(texts);
    List<Map<String, Long>> counts = new ArrayList<>();
    for (int length : LENGTHS) {
      counts.add(patterns(texts, length));
    }
    for (Contender contender : CONTENDERS) {
      String core = corpus + "_" + contender.name;
      Client client = create(node, core, contender);
      if (cold) {
        index(client, batches.subList(0, batches.size() / 4));
        client.clear();
      }
      double seconds = index(client, batches);
      StringJoiner row = new StringJoiner(" | ").add(contender.name);
      row.add(format(size(node.home().resolve(core).resolve("data/index")) / (double) bytes));
      row.add(format(bytes / 1e6 / seconds));
      for (Map<String, Long> patterns : counts) {
        row.add(format(medianMillis(client, contender, patterns)));
      }
      System.out.println(row);
    }
  }

  private static Client create(SolrNode node, String core, Contender contender) throws Exception {
    Client client = node.createCore(core, "");
    Manual.setUp(client);
    client
        .post(
            "/schema",
            "{\"add-field-type\": {\"name\": \"tested\", "
                + contender.type
                + "}, \"replace-field\": {\"name\": \"body\", \"type\": \"tested\", \"stored\": "
                + contender.stored
                + "}}")
        .json();
    return client;
  }

  /** Returns the documents as JSON, about 500,000 characters a request. */
  private static List<String> batches(List<String> texts) throws IOException {
    List<String> batches = new ArrayList<>();
    List<Object> batch = new ArrayList<>();
    int length = 0;
    for (int i = 0; i < texts.size(); i++) {
      batch.add(Map.of("id", Integer.toString(i), "body", texts.get(i)));
      length += texts.get(i).length();
      if (length > 500_000 || i == texts.size() - 1) {
        batches.add(Client.JSON.writeValueAsString(batch));
        batch.clear();
        length = 0;
      }
    }
    return batches;
  }

  private static double index(Client client, List<String> batches) throws Exception {
    long start = System.nanoTime();
    for (String batch : batches) {
      client.post("/update", batch).json();
    }
    client.index();
    return (System.nanoTime() - start) / 1e9;
  }

  /** Cuts patterns from the texts, and counts the documents that have each. */
  private static Map<String, Long> patterns(List<String> texts, int length) {
    Random random = new Random(length);
    Map<String, Long> counts = new LinkedHashMap<>();
    while (counts.size() < PATTERNS) {
      int[] text = texts.get(random.nextInt(texts.size())).codePoints().toArray();
      if (text.length >= length) {
        String pattern = new String(text, random.nextInt(text.length - length + 1), length);
        counts.put(pattern, texts.stream().filter(each -> each.contains(pattern)).count());
      }
    }
    return counts;
  }

  /** Returns the median over the patterns of each one's best time in a second or two rounds. */
  private static double medianMillis(Client client, Contender contender, Map<String, Long> counts)
      throws Exception {
    double[] best = new double[counts.size()];
    Arrays.fill(best, Double.MAX_VALUE);
    long deadline = System.nanoTime() + 1_000_000_000L;
    for (int round = 0; round < 2 || System.nanoTime() < deadline; round++) {
      int i = 0;
      for (Map.Entry<String, Long> count : counts.entrySet()) {
        String query = contender.query.apply(count.getKey());
        String uncached =
            query.startsWith("{!")
                ? "{!cache=false type=" + query.substring(2)
                : "{!cache=false}" + query;
        long start = System.nanoTime();
        Client.Reply reply =
            client.get("/select", "q", uncached, "fl", "id", "expandMacros", "false");
        best[i] = Math.min(best[i], (System.nanoTime() - start) / 1e6);
        i++;
        if (reply.json().at("/response/numFound").asLong() != count.getValue()) {
          throw new AssertionError(contender.name + " miscounts " + count + ": " + reply);
        }
      }
    }
    Arrays.sort(best);
    return best[best.length / 2];
  }

  private static long size(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.mapToLong(file -> file.toFile().length()).sum();
    }
  }

  private static String format(double value) {
    return String.format(Locale.ROOT, "%.2f", value);
  }
}
