package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.Test;

/** The ways in which an engine copies segments into another index. */
public class CopiesIT {
  private static final String LONG = "x".repeat(40_000) + "needle";

  private final Rest rest = Cluster.shared().rest();

  @Test
  public void keepTheFormatAndTheAnswers() throws IOException {
    rest.ok("PUT", "/_snapshot/copies", json("{type: fs, settings: {location: copies}}"));
    for (int format = 1; format <= 2; format++) {
      String name = "copies-" + format;
      String settings =
          "{number_of_shards: 1, routing.allocation.total_shards_per_node: -1,"
              + " routing.allocation.require._name: node-0, rabinkarp.format: "
              + format
              + "}";
      Index source = new Index(name, settings, "{body: {type: rabinkarp}}");
      source.addBodies(List.of(LONG, "hay", "needles")).addBodies(List.of("a", "b", "straw"));
      rest.ok("PUT", source.path + "/_block/write", null);
      String other = "{rabinkarp.format: " + (3 - format) + "}";

      String snapshot = "/_snapshot/copies/" + name;
      rest.ok("PUT", snapshot + "?wait_for_completion", json("{indices: $}", name));
      String restore = "{rename_pattern: '.+', rename_replacement: " + name + "-restored, ";
      assertRefused(snapshot + "/_restore", restore + "index_settings: " + other + "}");
      assertRefused(snapshot + "/_restore", restore + "ignore_index_settings: ['index.r*']}");
      rest.ok(
          "POST", snapshot + "/_restore?wait_for_completion", json(restore + "indices: $}", name));

      assertRefused(source.path + "/_clone/" + name + "-other", "{settings: " + other + "}");
      resize(name + "-restored", "clone", name + "-cloned", 1);
      resize(name + "-cloned", "split", name + "-split", 2);
      resize(name + "-split", "shrink", name + "-shrunk", 1);

      rest.ok("PUT", "/" + name + "-shrunk/_settings", json("{index.blocks.write: false}"));
      Index last = Index.existing(name + "-shrunk", 6).addBodies(List.of("one more needle"));
      for (int round = 0; round < 2; round++) {
        last.assertHits("{rabinkarp: {body: needle}}", 0, 2, 6);
        last.assertHits("{query_string: {query: 'body:/.*needle|b/', analyzer: keyword}}", 0, 4, 6);
        assertEquals(List.of(3, 4, 1, 2, 6, 5, 0), Index.ranking(last.search("{sort: [body]}")));
        assertEquals(Set.of(format == 1 ? "terms" : "packed"), last.layouts("body"));
        last.merge();
      }
      for (String copy : List.of("", "-restored", "-cloned", "-split", "-shrunk")) {
        rest.ok("DELETE", "/" + name + copy, null);
      }
    }
  }

  private void resize(String from, String how, String to, int shards) throws IOException {
    rest.ok(
        "POST",
        "/" + from + "/_" + how + "/" + to,
        json("{settings: {index: {number_of_shards: $, number_of_replicas: 0}}}", shards));
    rest.ok("GET", "/_cluster/health/" + to + "?wait_for_status=green&timeout=5m", null);
  }

  private void assertRefused(String path, String body) throws IOException {
    Rest.Response response = rest.send("POST", path, json(body));
    assertEquals(response.body(), 400, response.status());
    assertTrue(response.body(), response.body().contains("describes the segments"));
  }
}
