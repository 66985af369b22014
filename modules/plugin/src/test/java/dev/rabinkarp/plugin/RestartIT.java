package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.junit.Test;

/** One of two nodes is killed while documents arrive. Afterwards each copy answers as keyword. */
public class RestartIT {
  private static final String COPIES =
      "{number_of_replicas: 1, routing.allocation.total_shards_per_node: 2%s}";
  private static final String OURS = Sample.properties("{type: rabinkarp}");

  private final Sample sample = new Sample();
  private final List<JsonElement> documents = sample.documents(0, 90);
  private final Node stays = Cluster.shared().nodes.get(0);
  private final Node dies = Cluster.shared().nodes.get(1);

  @Test
  public void sameAnswersThroughout() throws Exception {
    Index keyword =
        new Index(
            "restart-keyword", COPIES.replace("%s", ""), Sample.properties("{type: keyword}"));
    List<Index> replicated =
        List.of(
            new Index("restart-2", COPIES.replace("%s", ""), OURS),
            new Index("restart-1", COPIES.replace("%s", ", rabinkarp.format: 1"), OURS));
    Index single = new Index("restart-single", OURS);
    stays.await("wait_for_status=green");
    keyword.add(documents.stream());
    for (Index index : List.of(replicated.get(0), replicated.get(1), single)) {
      // On restart the first segments are read from disk, and the rest from the translog.
      index.add(documents.subList(0, 30).stream());
      index.rest.ok("POST", index.path + "/_flush", null);
      index.add(documents.subList(30, 50).stream());
    }

    try {
      CompletableFuture<Void> killed = null;
      for (int id = 50; id < documents.size(); id++) {
        killed = id == 55 ? CompletableFuture.runAsync(dies::kill) : killed;
        for (Index index : replicated) {
          // The write must succeed, though it may report that a copy has failed.
          String path = index.path + "/_doc/" + id + "?timeout=5m";
          Rest.Response written = stays.rest.send("PUT", path, documents.get(id));
          assertEquals(written.body(), 2, written.status() / 100);
        }
      }
      killed.join();
      stays.await("wait_for_nodes=1&wait_for_events=languid");
      for (Index index : replicated) {
        stays.rest.ok("GET", "/_cluster/health" + index.path + "?wait_for_status=yellow", null);
        stays.rest.ok("POST", index.path + "/_refresh", null);
        assertSubstrings(index, documents.size());
      }
    } finally {
      dies.kill();
      dies.start();
      dies.await("wait_for_nodes=2&wait_for_status=green");
    }

    stays.rest.ok("POST", "/restart-*/_refresh", null);
    for (Index index : replicated) {
      Twins twins = new Twins(index, keyword);
      for (String kind : new QueryKinds(sample).generate()) {
        JsonElement search =
            json(
                "{size: 99, sort: [f, n], aggs: {a: {terms: {field: f, size: 99}}}, query: $}",
                QueryKinds.on("f", kind));
        for (Node node : List.of(stays, dies)) {
          twins.compare("/_search?preference=_only_nodes:" + node.name, search);
        }
      }
      twins.assertAlike();
    }
    assertSubstrings(single, 50);
    assertSubstrings(single.merge(), 50);
  }

  private void assertSubstrings(Index index, int indexed) throws IOException {
    for (int i = 0; i < 10; i++) {
      String pattern = sample.text.part(List.of(sample.values), 30);
      List<Integer> expected =
          IntStream.range(0, indexed)
              .filter(
                  id ->
                      at(documents.get(id), "f").getAsJsonArray().asList().stream()
                          .anyMatch(value -> value.getAsString().contains(pattern)))
              .boxed()
              .toList();
      assertEquals(expected, index.ids("{rabinkarp: {f: $}}", pattern));
    }
  }
}
