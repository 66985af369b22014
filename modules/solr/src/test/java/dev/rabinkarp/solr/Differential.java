package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.generators.RandomPicks;
import com.carrotsearch.randomizedtesting.generators.RandomStrings;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Sends the routes under {@code routes/} to a core or collection of {@code StrField}s and to one
 * with a type of ours under the same names, and compares the responses.
 */
final class Differential {
  static final String STRING = "solr.StrField";
  static final String SUBSTRING = "dev.rabinkarp.solr.RabinKarpStrField";
  static final String FINGERPRINT_TERMS = "dev.rabinkarp.solr.RabinKarpFieldType";

  private static final List<String> VALUES =
      List.of(
          "apple",
          "apple",
          "apply",
          "Apple",
          "pear",
          "pear",
          "needle",
          "needles",
          "needle hay",
          "a,b\\c",
          "say \"<b>\"\n",
          "",
          "bb",
          "雨",
          "\uFFFD",
          "😀 x",
          "long ".repeat(60));

  /** What is asked of our side. */
  enum Rule {
    /** The same response, scores and errors included. */
    SAME,
    /** The same documents and values, or a 400. The fields are stored. */
    SAME_OR_REFUSED
  }

  private final Client strings;
  private final Client ours;
  private final Rule rule;
  private final List<Map<String, Object>> documents = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final List<String> allFields;
  private Supplier<List<String>> fields;

  Differential(Client strings, Client ours, Rule rule) {
    this.strings = strings;
    this.ours = ours;
    this.rule = rule;
    allFields = rule == Rule.SAME ? List.of("body", "lines", "unstored") : List.of("body", "lines");
    fields = () -> allFields;
  }

  /** Adds the fields in a type of that class, and the handlers that Solr has only on request. */
  static Client setUp(Client client, String type) throws Exception {
    String schema =
        """
        {"add-field-type": {"name": "tested", "class": "TYPE"},
         "add-field": [
           {"name": "body", "type": "tested"},
           {"name": "lines", "type": "tested", "multiValued": true},
           {"name": "unstored", "type": "tested", "stored": STORED},
           {"name": "plain", "type": "string"},
           {"name": "cat", "type": "string"}]}""";
    String stored = Boolean.toString(type.equals(FINGERPRINT_TERMS));
    client.post("/schema", schema.replace("TYPE", type).replace("STORED", stored)).json();
    client
        .post("/config", Files.readString(SolrNode.RESOURCES.resolve("routes/config.json")))
        .json();
    return client;
  }

  /** Returns the lines of a file under {@code routes/}, without comments. */
  static List<String> routes(String file) throws IOException {
    String deep = "(".repeat(210) + "a" + ")?b".repeat(210);
    return Files.readAllLines(SolrNode.RESOURCES.resolve("routes").resolve(file)).stream()
        .filter(line -> !line.isBlank() && !line.startsWith("#"))
        .map(line -> line.replace("DEEP", deep))
        .toList();
  }

  /** Makes each route take one field at random. */
  Differential sampling(Random random) {
    fields = () -> List.of(RandomPicks.randomFrom(random, allFields));
    return this;
  }

  /** Indexes the same documents on both sides, in two segments or more. */
  void index(Random random) throws Exception {
    for (int i = 0; i < VALUES.size() + 6; i++) {
      Map<String, Object> document = new HashMap<>();
      document.putAll(Map.of("id", "d" + i, "cat", i % 3 == 0 ? "y" : "z", "count", i % 4));
      document.putAll(Map.of("title", "title " + i, "plain", VALUES.get(i * 5 % VALUES.size())));
      if (i < VALUES.size() + 4) {
        String value = i < VALUES.size() ? VALUES.get(i) : value(random);
        List<String> lines = new ArrayList<>(List.of(value));
        Stream.generate(() -> value(random)).limit(random.nextInt(3)).forEach(lines::add);
        document.putAll(Map.of("body", value, "unstored", value, "lines", lines));
      }
      documents.add(document);
    }
    Map<String, Object> child =
        Map.of("id", "child", "body", "needle", "unstored", "needle", "lines", List.of("needle"));
    documents.add(Map.of("id", "parent", "cat", "p", "parts", List.of(child)));
    for (Client client : List.of(strings, ours)) {
      client.clear();
      client.post("/update?commit=true", documents.subList(0, 9)).json();
      client.post("/update?commit=true", documents.subList(9, documents.size())).json();
    }
  }

  private static String value(Random random) {
    return random.nextBoolean()
        ? RandomPicks.randomFrom(random, VALUES)
        : RandomStrings.randomRealisticUnicodeOfCodepointLengthBetween(random, 1, 12);
  }

  void compareReads() throws Exception {
    String fl = rule == Rule.SAME ? "id,score" : "id";
    List<String> requests = new ArrayList<>(routes("requests.txt"));
    for (String query : routes("queries.txt")) {
      requests.add("/select & fl=" + fl + " & q=" + query);
    }
    if (rule == Rule.SAME) {
      requests.addAll(routes("scored-requests.txt"));
    }
    int answered = 0;
    for (String request : requests) {
      for (String field : fields.get()) {
        Client.Reply expected = send(strings, request.replace("%", field));
        Client.Reply actual = send(ours, request.replace("%", field));
        answered += actual.status() == 200 ? 1 : 0;
        if (!agree(expected, actual)) {
          failures.add(request.replace("%", field) + oneLine(expected) + oneLine(actual));
        }
      }
    }
    assertNoFailures();
    assertTrue("only " + answered + " were answered", answered > requests.size() / 2);
  }

  private boolean agree(Client.Reply expected, Client.Reply actual) throws IOException {
    if (rule == Rule.SAME_OR_REFUSED && (actual.status() == 400 || refusesInBody(actual))) {
      return true;
    }
    return expected.status() == actual.status()
        && (expected.status() != 200 || content(expected).equals(content(actual)));
  }

  /**
   * A streaming handler refuses with a 200, and a message in place of its first document: ours, or
   * that of {@code /export} for a field of our type without doc values.
   */
  private static boolean refusesInBody(Client.Reply reply) throws IOException {
    if (reply.status() != 200 || !reply.body().contains("\"EXCEPTION\"")) {
      return false;
    }
    JsonNode documents = Client.JSON.readTree(reply.body()).findPath("docs");
    String message = documents.at("/0/EXCEPTION").asText();
    return documents.size() == 1
        && (message.contains("its terms are fingerprints")
            || message.matches(
                "\\w+\\{type=tested,.*} must have DocValues to use this feature\\."));
  }

  /** Returns JSON as a tree, in which the order of keys does not count. */
  private static Object content(Client.Reply reply) throws IOException {
    if (!reply.body().startsWith("{\n  \"")) {
      return reply.body();
    }
    ObjectNode tree = (ObjectNode) Client.JSON.readTree(reply.body());
    return tree.without("index"); // where Luke's core lies on disk
  }

  /** Sends {@code /path & name=value & ...}, and drops from the response what must differ. */
  private static Client.Reply send(Client client, String request) throws Exception {
    String collection = client.url().substring(client.url().lastIndexOf('/') + 1);
    List<String> parts = List.of(request.replace("COLLECTION", collection).split(" & ", -1));
    Map<String, String> defaults =
        new HashMap<>(Map.of("omitHeader", "true", "q", "*:*", "sort", "id asc", "rows", "99"));
    List<String> params = new ArrayList<>();
    for (String part : parts.subList(1, parts.size())) {
      List<String> pair = List.of(part.split("=", 2));
      defaults.remove(pair.get(0));
      params.addAll(pair);
    }
    defaults.forEach((name, value) -> params.addAll(List.of(name, value)));
    // The tagger takes its text as the body, and so its parameters in the URL.
    Client.Reply reply =
        parts.get(0).contains("?")
            ? client.post(parts.get(0), "needle")
            : client.get(parts.get(0), params.toArray(String[]::new));
    String body = reply.body().replaceAll("\\d{19}|(?<=\"RESPONSE_TIME\":)\\d+", "0");
    // Analysis lists the attributes that earlier requests have added to the thread's tokenizer.
    body = body.replaceAll("\"org\\.apache\\S+#\\S+,\\s*", "");
    return new Client.Reply(reply.status(), body.replace(collection, "COLLECTION"));
  }

  /** Deletes by each query. Ours deletes the same documents, or refuses and deletes none. */
  void compareDeletes() throws Exception {
    Set<String> all = strings.hits("*:*");
    int deleting = 0;
    for (String route : routes("queries.txt")) {
      for (String field : fields.get()) {
        String query = route.replace("%", field);
        Client.Reply reply = ours.delete(query, "");
        Set<String> expected = all;
        if (reply.status() == 200) {
          strings.delete(query, "").json();
          expected = strings.hits("*:*");
        } else {
          // Solr's own type is not asked: some of these would close its writer.
          ours.post("/update?softCommit=true", List.of()).json();
          if (reply.status() != 400 && send(strings, "/select & q=" + query).status() != 500) {
            failures.add("delete " + query + oneLine(reply));
          }
        }
        Set<String> left = ours.hits("*:*");
        if (!left.equals(expected)) {
          failures.add("delete " + query + " left\n  " + left + ", not\n  " + expected);
        }
        if (!left.equals(all) || !expected.equals(all)) {
          deleting++;
          strings.post("/update?softCommit=true", documents).json();
          ours.post("/update?softCommit=true", documents).json();
        }
      }
    }
    assertNoFailures();
    assertTrue("only " + deleting + " deleted anything", deleting > 25);
  }

  private static String oneLine(Client.Reply reply) {
    return "\n  " + reply.toString().replaceAll("\n *", " ");
  }

  private void assertNoFailures() {
    assertEquals(String.join("\n", failures), 0, failures.size());
  }
}
