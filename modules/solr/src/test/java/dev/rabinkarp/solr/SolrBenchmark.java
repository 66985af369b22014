package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.lucene.index.IndexWriter;
import org.apache.lucene.util.BytesRef;

/**
 * Size, indexing and substring search over HTTP, beside a string field and an n-gram field. Every
 * answer is checked against the documents. {@code modules/solr/bin/bench} runs it.
 */
final class SolrBenchmark {
  private static final int[] LENGTHS = {3, 8, 30};
  private static final int PATTERNS = 15;
  private static final String ALL = "{!type=lucene}*:*";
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
          new Contender("trigrams", TRIGRAMS, true, pattern -> "{!type=field f=body}" + pattern),
          new Contender("packed", OURS, false, SolrBenchmark::wildcard),
          new Contender("fast", OURS + ", \"scheme\": \"fast\"", false, SolrBenchmark::wildcard));

  private SolrBenchmark() {}

  private static String wildcard(String pattern) {
    return "{!type=lucene}body:*" + pattern.replaceAll("[\\p{Punct}\\s\\u3000]", "\\\\$0") + "*";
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
    List<String> batches = batches(texts);
    Map<String, List<Question>> substrings = new LinkedHashMap<>();
    for (int length : LENGTHS) {
      substrings.put("substring of " + length, substrings(texts, length));
    }
    Map<String, List<Question>> others = others(texts);
    System.out.println("field | size / text | MB/s | ms: " + substrings.keySet() + others.keySet());
    for (Contender contender : CONTENDERS) {
      String core = corpus + "_" + contender.name;
      Client client = create(node, core, contender);
      if (cold) {
        index(client, batches.subList(0, batches.size() / 3));
        client.clear();
      }
      double seconds = index(client, batches);
      StringJoiner row = new StringJoiner(" | ").add(contender.name);
      row.add(format(size(node.home().resolve(core).resolve("data/index")) / (double) bytes));
      row.add(format(bytes / 1e6 / seconds));
      for (List<Question> questions : substrings.values()) {
        row.add(format(medianMillis(client, questions, contender.query)));
      }
      for (List<Question> questions : others.values()) {
        row.add(contender.stored ? "-" : format(medianMillis(client, questions, query -> query)));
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

  /** A query or pattern, more parameters, and the answer at a place in the response. */
  private record Question(String text, List<String> params, String pointer, Object answer) {
    static Question count(String text, List<String> texts, Predicate<String> matches) {
      return new Question(
          text, List.of("fl", "id"), "/response/numFound", texts.stream().filter(matches).count());
    }
  }

  /** Cuts patterns from the texts. */
  private static List<Question> substrings(List<String> texts, int length) {
    Random random = new Random(length);
    List<Question> questions = new ArrayList<>();
    while (questions.size() < PATTERNS) {
      int[] text = texts.get(random.nextInt(texts.size())).codePoints().toArray();
      if (text.length >= length) {
        String pattern = new String(text, random.nextInt(text.length - length + 1), length);
        questions.add(Question.count(pattern, texts, each -> each.contains(pattern)));
      }
    }
    return questions;
  }

  /** What a string field is made for. */
  private static Map<String, List<Question>> others(List<String> texts) {
    List<Question> terms = new ArrayList<>();
    List<Question> prefixes = new ArrayList<>();
    for (int i : new Random(0).ints(PATTERNS, 0, texts.size()).toArray()) {
      String value = texts.get(i);
      int[] start = value.codePoints().limit(3).toArray();
      String prefix = new String(start, 0, start.length);
      terms.add(Question.count("{!type=term f=body}" + value, texts, value::equals));
      prefixes.add(
          Question.count("{!type=prefix f=body}" + prefix, texts, each -> each.startsWith(prefix)));
    }
    Map<String, Long> counts = texts.stream().collect(groupingBy(text -> text, counting()));
    String last = Collections.max(texts, Comparator.comparing(BytesRef::new));
    List<String> sort = List.of("sort", "body desc", "fl", "body");
    List<String> facet = List.of("rows", "0", "facet", "true", "facet.field", "body");
    long most = Collections.max(counts.values());
    Map<String, List<Question>> others = new LinkedHashMap<>();
    others.put("term", terms);
    others.put("prefix of 3", prefixes);
    others.put("sort", List.of(new Question(ALL, sort, "/response/docs/0/body", last)));
    others.put(
        "facet", List.of(new Question(ALL, facet, "/facet_counts/facet_fields/body/1", most)));
    return others;
  }

  /** Returns the median of the questions' best times, over two rounds or half a second. */
  private static double medianMillis(
      Client client, List<Question> questions, UnaryOperator<String> query) throws Exception {
    double[] best = new double[questions.size()];
    Arrays.fill(best, Double.MAX_VALUE);
    long deadline = System.nanoTime() + 500_000_000L;
    for (int round = 0; round < 2 || System.nanoTime() < deadline; round++) {
      for (int i = 0; i < best.length; i++) {
        Question question = questions.get(i);
        List<String> params = new ArrayList<>(question.params);
        params.addAll(List.of("q", "{!cache=false " + query.apply(question.text).substring(2)));
        params.addAll(List.of("expandMacros", "false", "omitHeader", "true"));
        long start = System.nanoTime();
        Client.Reply reply = client.get("/select", params.toArray(String[]::new));
        best[i] = Math.min(best[i], (System.nanoTime() - start) / 1e6);
        if (!reply.json().at(question.pointer).asText().equals(question.answer.toString())) {
          throw new AssertionError(client + " is wrong about " + question + ": " + reply);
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
