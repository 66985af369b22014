package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;

import com.google.gson.JsonElement;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** One index of {@link WildcardBenchmark}: one shard, one segment, and no caches. */
record Contender(Rest rest, String name, String mapping, boolean derivedSource) {
  private static final int BULK_CHARS = 4_000_000;

  /** Means over the requests, and how many patterns got a wrong hit count. */
  record Timing(double shardMillis, double tripMillis, int wrongCounts) {}

  boolean isPeer() {
    return name.startsWith("wildcard");
  }

  /** Returns the seconds from the first request until all is searchable in one segment. */
  double index(List<String> documents) throws IOException {
    String settings =
        "{number_of_shards: 1, number_of_replicas: 0, refresh_interval: -1,"
            + " requests.cache.enable: false, queries.cache.enabled: false"
            + (derivedSource ? ", derived_source.enabled: true}" : "}");
    JsonElement mappings = json("{properties: {body: " + mapping + "}}");
    send("PUT", "", json("{settings: $, mappings: $}", json(settings), mappings));
    List<String> bulks = bulks(documents);
    long start = System.nanoTime();
    for (String bulk : bulks) {
      send("POST", "/_bulk?filter_path=errors,items.*.error", bulk);
    }
    send("POST", "/_refresh", null);
    send("POST", "/_forcemerge?max_num_segments=1", null);
    send("POST", "/_refresh", null);
    return (System.nanoTime() - start) / 1e9;
  }

  private static List<String> bulks(List<String> documents) {
    List<String> bulks = new ArrayList<>();
    StringBuilder bulk = new StringBuilder();
    for (String document : documents) {
      if (bulk.length() > BULK_CHARS) {
        bulks.add(bulk.toString());
        bulk.setLength(0);
      }
      bulk.append("{\"index\":{}}\n{\"body\":").append(new JsonPrimitive(document)).append("}\n");
    }
    bulks.add(bulk.toString());
    return bulks;
  }

  /** The size of the live segment; the store's own figure counts merged ones until they go. */
  long storeBytes() throws IOException {
    JsonElement shard = at(send("GET", "/_segments", null), "indices", name, "shards", "0", 0);
    return at(shard, "segments").getAsJsonObject().asMap().values().stream()
        .filter(segment -> at(segment, "search").getAsBoolean())
        .mapToLong(segment -> at(segment, "size_in_bytes").getAsLong())
        .sum();
  }

  /**
   * Counts the hits of every probe, round after round for at least the given time. A response's
   * {@code took} is in whole milliseconds, so the shard's time comes from its statistics, which add
   * up nanoseconds.
   */
  Timing time(List<WildcardBenchmark.Probe> probes, double seconds) throws IOException {
    String count = "{size: 0, track_total_hits: true, query: {wildcard: {body: $}}}";
    List<String> searches =
        probes.stream()
            .map(probe -> "*" + probe.text().replaceAll("[*?\\\\]", "\\\\$0") + "*")
            .map(pattern -> json(count, pattern).toString())
            .toList();
    long before = queryMillis();
    long start = System.nanoTime();
    int rounds = 0;
    int wrong = 0;
    for (; System.nanoTime() - start < seconds * 1e9; rounds++) {
      for (int i = 0; i < probes.size(); i++) {
        JsonElement answer = send("POST", "/_search?request_cache=false", searches.get(i));
        wrong += at(answer, "hits", "total", "value").getAsLong() == probes.get(i).hits() ? 0 : 1;
      }
    }
    double elapsedMillis = (System.nanoTime() - start) / 1e6;
    double requests = (double) rounds * probes.size();
    return new Timing(
        (queryMillis() - before) / requests,
        elapsedMillis / requests,
        (wrong + rounds - 1) / rounds);
  }

  private long queryMillis() throws IOException {
    JsonElement statistics = send("GET", "/_stats/search", null);
    return at(statistics, "_all", "total", "search", "query_time_in_millis").getAsLong();
  }

  void delete() throws IOException {
    send("DELETE", "", null);
  }

  private JsonElement send(String method, String suffix, Object body) throws IOException {
    return rest.ok(method, "/" + name + suffix, body);
  }
}
