package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Random documents, and what {@link String} says that each kind of query should find in them. */
final class RandomDocuments {
  private static final String MORE_FIELDS =
      """
       "add-field": [
         {"name": "lines", "type": "rabinkarp", "multiValued": true},
         {"name": "colliding", "type": "weak", "multiValued": true},
         {"name": "everything", "type": "small", "multiValued": true, "stored": false,
          "useDocValuesAsStored": false},
         {"name": "titleCopy", "type": "small", "stored": false, "useDocValuesAsStored": false}],
       "add-dynamic-field": [
         {"name": "*_rk", "type": "rabinkarp", "multiValued": true},
         {"name": "a_prefix_of_many_letters_*", "type": "rabinkarp"}],
       "add-copy-field": [
         {"source": "body", "dest": "everything"}, {"source": "lines", "dest": "everything"},
         {"source": "title", "dest": "titleCopy"}]}""";

  /** More fields, beside the manual's {@code body}. */
  static final String SCHEMA =
      """
      {"add-field-type": [
         {"name": "weak", "class": "dev.rabinkarp.solr.RabinKarpStrField", "hashBits": "1",
          "blockSize": "64"},
         {"name": "small", "class": "dev.rabinkarp.solr.RabinKarpStrField", "scheme": "compact"}],
      """
          + MORE_FIELDS;

  /** All those fields, in the type whose terms are fingerprints. */
  static final String FINGERPRINT_TERMS_SCHEMA =
      """
      {"add-field-type": [
         {"name": "rabinkarp", "class": "dev.rabinkarp.solr.RabinKarpFieldType"},
         {"name": "weak", "class": "dev.rabinkarp.solr.RabinKarpFieldType", "hashBits": "1",
          "blockSize": "64", "docValues": "true", "docValuesFormat": "Lucene90"},
         {"name": "small", "class": "dev.rabinkarp.solr.RabinKarpFieldType", "scheme": "compact",
          "allowUnstored": "true"}],
       "add-field": {"name": "body", "type": "rabinkarp"},
      """
          + MORE_FIELDS;

  private static final List<String> FIELDS =
      List.of("body", "lines", "colliding", "everything", "dynamic_rk");
  private static final List<String> LETTERS =
      List.of(
          "a", "a", "a", "b", "b", "A", "é", "É", "雨", "😀", " ", "\n", "\0", "*", "\\", "${x}");

  private final Random random;
  private final Map<String, Map<String, List<String>>> documents = new TreeMap<>();

  RandomDocuments(Random random) {
    this.random = random;
  }

  /** Adds or replaces random documents, deletes one, and commits. */
  void update(int count, Client... clients) throws Exception {
    List<Map<String, Object>> batch = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Map<String, List<String>> fields = new TreeMap<>();
      fields.put("body", values(random.nextInt(10) == 0 ? 0 : 1));
      for (String field : List.of("lines", "colliding", "dynamic_rk")) {
        fields.put(field, values(random.nextInt(4)));
      }
      String id = "d" + random.nextInt(4 * count);
      Map<String, Object> sent = new TreeMap<>(fields);
      sent.put("id", id);
      batch.add(sent);
      List<String> everything = new ArrayList<>(fields.get("body"));
      everything.addAll(fields.get("lines"));
      fields.put("everything", everything);
      documents.put(id, fields);
    }
    String deleted = RandomPicks.randomFrom(random, documents.keySet().toArray(String[]::new));
    documents.remove(deleted);
    for (Client client : clients) {
      client.post("/update", batch).json();
      client.post("/update?commit=true", Map.of("delete", deleted)).json();
    }
  }

  private List<String> values(int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> text(random.nextInt(random.nextInt(8) == 0 ? 3000 : 40)))
        .toList();
  }

  private String text(int length) {
    return IntStream.range(0, length)
        .mapToObj(i -> RandomPicks.randomFrom(random, LETTERS))
        .collect(Collectors.joining());
  }

  /** Cuts a pattern from a field's values run together, so that some span two values. */
  private String pattern(String field) {
    var document = RandomPicks.randomFrom(random, List.copyOf(documents.values()));
    int[] text = (String.join("", document.get(field)) + "b").codePoints().toArray();
    int start = random.nextInt(3) == 0 ? 0 : random.nextInt(text.length);
    int length = 1 + random.nextInt(Math.min(text.length - start, random.nextBoolean() ? 6 : 60));
    return new String(text, start, length);
  }

  /** Checks the queries of Solr's own parsers, which need only the field type. */
  void checkStandardQueries(Client client, int rounds) throws Exception {
    for (int i = 0; i < rounds; i++) {
      String f = RandomPicks.randomFrom(random, FIELDS);
      String p = pattern(f);
      String q = pattern(f);
      Pattern gap = Pattern.compile("(?s)" + Pattern.quote(p) + ".*" + Pattern.quote(q));
      Pattern run = Pattern.compile(Pattern.quote(p) + "[ab]+");
      check(client, f, v -> v.contains(p), f + ":*" + escape(p) + "*");
      check(client, f, v -> v.startsWith(p), f + ":" + escape(p) + "*");
      check(client, f, v -> v.endsWith(p), f + ":*" + escape(p));
      check(
          client, f, v -> v.equals(p) || v.equals(q), f + ":(" + escape(p) + " " + escape(q) + ")");
      check(client, f, v -> gap.matcher(v).find(), f + ":*" + escape(p) + "*" + escape(q) + "*");
      check(client, f, v -> run.matcher(v).find(), f + ":/.*" + escape(p) + "[ab]+.*/");
      check(client, f, v -> v.contains(p), "*:*", "fq", f + ":*" + escape(p) + "*");
      check(client, f, v -> v.contains(p), "*" + escape(p) + "*", "defType", "edismax", "qf", f);
      check(client, f, v -> v.startsWith(p), "{!prefix f=" + f + " v=$p}", "p", p);
      check(client, f, v -> true, f + ":*");
      check(client, f, String::isEmpty, "{!term f=" + f + " v=''}");
    }
  }

  /** Checks the queries of our parsers. */
  void checkOurQueries(Client client, int rounds) throws Exception {
    int found = 0;
    for (int i = 0; i < rounds; i++) {
      String f = RandomPicks.randomFrom(random, FIELDS);
      String p = pattern(f);
      String q = pattern(f);
      String ours = "{!rabinkarp f=" + f;
      String lower = p.toLowerCase(Locale.ROOT);
      Predicate<String> either = v -> v.contains(p) || v.contains(q);
      found += check(client, f, v -> v.contains(p), ours + "}" + p);
      found += check(client, f, v -> v.contains(p), ours + " scored=true v=$p}", "p", p);
      check(client, f, v -> v.contains(p), "*:*", "fq", ours + " cache=false cost=200}" + p);
      check(client, f, either, ours + " v=$p}", "p", p, "p", q);
      found += check(client, f, either, ours + " separator=|}" + p + "|" + q + "|");
      check(
          client,
          f,
          v -> v.toLowerCase(Locale.ROOT).contains(lower),
          ours + " ignoreCase=true}" + p);
      int k = 3 + random.nextInt(25);
      int[] text = (p + q).codePoints().toArray();
      List<String> grams =
          IntStream.rangeClosed(0, text.length - k)
              .mapToObj(at -> new String(text, at, k))
              .toList();
      check(
          client,
          f,
          v -> grams.stream().anyMatch(v::contains),
          "{!sharedPassage f=" + f + " k=" + k + "}" + p + q);
    }
    assertTrue("no query had a hit", found > 0);
  }

  private int check(
      Client client, String field, Predicate<String> matches, String query, String... params)
      throws Exception {
    Set<String> expected = new TreeSet<>(documents.keySet());
    expected.removeIf(id -> documents.get(id).get(field).stream().noneMatch(matches));
    assertEquals(query + " " + List.of(params), expected, client.hits(query, params));
    return expected.size();
  }

  private static String escape(String text) {
    return text.replaceAll("[ \n*\\\\${}]", "\\\\$0");
  }
}
