package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An index on the shared cluster. Its documents have the ids 0, 1, 2 and so on. */
final class Index {
  final Rest rest;
  final String path;
  private int size;

  /** Has a shard on each node, so that every request is serialised. */
  Index(String name, String properties) throws IOException {
    this(name, "{}", properties);
  }

  Index(String name, String settings, String properties) throws IOException {
    this(Cluster.shared().rest(), name, settings, properties);
  }

  Index(Rest rest, String name, String settings, String properties) throws IOException {
    this(rest, name, 0);
    JsonObject all =
        json("{number_of_shards: 2, number_of_replicas: 0, refresh_interval: -1,"
                + " routing.allocation.total_shards_per_node: 1}")
            .getAsJsonObject();
    json(settings).getAsJsonObject().asMap().forEach(all::add);
    rest.ok("PUT", path, json("{settings: $, mappings: {properties: $}}", all, json(properties)));
  }

  private Index(Rest rest, String name, int size) {
    this.rest = rest;
    this.path = "/" + name;
    this.size = size;
  }

  static Index existing(String name, int size) {
    return new Index(Cluster.shared().rest(), name, size);
  }

  Index merge() throws IOException {
    rest.ok("POST", path + "/_forcemerge?max_num_segments=1", null);
    rest.ok("POST", path + "/_refresh", null);
    return this;
  }

  int format() throws IOException {
    JsonElement all = rest.ok("GET", path + "/_settings?flat_settings=true", null);
    JsonElement format = at(all, path.substring(1), "settings", "index.rabinkarp.format");
    return format == null ? 1 : format.getAsInt();
  }

  /** The layouts that the segments API reports for a field. */
  Set<String> layouts(String field) throws IOException {
    String segments = rest.ok("GET", path + "/_segments", null).toString();
    return Pattern.compile("\"rabinkarp\\." + field + "\":\"(\\w+)")
        .matcher(segments)
        .results()
        .map(match -> match.group(1))
        .collect(Collectors.toSet());
  }

  /** Adds documents as one more segment. */
  Index add(Stream<JsonElement> documents) throws IOException {
    StringBuilder bulk = new StringBuilder();
    for (JsonElement document : documents.toList()) {
      bulk.append(json("{index: {_id: $}}\n", Integer.toString(size++)));
      bulk.append('\n').append(document).append('\n');
    }
    rest.ok("POST", path + "/_bulk?refresh=true", bulk);
    return this;
  }

  Index add(String... documents) throws IOException {
    return add(Stream.of(documents).map(document -> json(document)));
  }

  /** Adds a document for each value, or list of values, of the field {@code body}. */
  Index addBodies(List<?> bodies) throws IOException {
    return add(bodies.stream().map(body -> json("{body: $}", body)));
  }

  JsonObject search(String request, Object... arguments) throws IOException {
    return rest.ok("POST", path + "/_search", json(request, arguments));
  }

  /** The hits of a query in the order of their ids. */
  List<Integer> ids(String query, Object... arguments) throws IOException {
    JsonElement parsed = json(query, arguments);
    return ranking(search("{size: 1000, _source: false, query: $}", parsed)).stream()
        .sorted()
        .toList();
  }

  static List<Integer> ranking(JsonElement answer) {
    return at(answer, "hits", "hits").getAsJsonArray().asList().stream()
        .map(hit -> at(hit, "_id").getAsInt())
        .toList();
  }

  void assertHits(String query, int... expected) throws IOException {
    assertEquals(query, IntStream.of(expected).boxed().toList(), ids(query));
  }

  /** Asserts a 400 whose message holds the given words. */
  void assertRefused(String method, String suffix, Object body, String words) throws IOException {
    Rest.Response response = rest.send(method, path + suffix, body);
    String message = Rest.cut(body) + ": " + Rest.cut(response);
    assertEquals(message, 400, response.status());
    assertTrue(message, response.body().contains(words));
  }
}
