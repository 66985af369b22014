package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.Test;

/** The answers while one of two nodes is down, and when it is back. */
public class RestartIT {
  private static final String BODY = "{body: {type: rabinkarp}}";

  private final RandomText text = new RandomText("abc é");
  private final List<List<String>> documents = text.documents(90, 3000);

  @Test
  public void sameHitsThroughout() throws Exception {
    Node stays = Cluster.shared().nodes.get(0);
    Node leaves = Cluster.shared().nodes.get(1);
    String copies = "{number_of_replicas: 1, routing.allocation.total_shards_per_node: 2}";
    Index replicated = new Index("restart-replicated", copies, BODY);
    Index single = new Index("restart-single", BODY);
    stays.await("wait_for_status=green");
    for (Index index : List.of(replicated, single)) {
      // On restart the first segments are read from disk, and the rest from the translog.
      index.addBodies(documents.subList(0, 30));
      index.rest.ok("POST", index.path + "/_flush", null);
      index.addBodies(documents.subList(30, 60));
      assertHits(leaves, index.path + "/_search", 60);
    }

    leaves.stop();
    try {
      stays.await("wait_for_nodes=1&wait_for_events=languid");
      stays.rest.ok("GET", "/_cluster/health" + replicated.path + "?wait_for_status=yellow", null);
      assertHits(stays, replicated.path + "/_search", 60);
      replicated.addBodies(documents.subList(60, 90));
      assertHits(stays, replicated.path + "/_search", 90);
    } finally {
      leaves.start();
      leaves.await("wait_for_nodes=2&wait_for_status=green");
    }

    stays.rest.ok("POST", "/restart-*/_refresh", null);
    assertHits(stays, replicated.path + "/_search?preference=_only_nodes:" + leaves.name, 90);
    assertHits(leaves, single.path + "/_search", 60);
    stays.rest.ok("POST", single.path + "/_forcemerge?max_num_segments=1", null);
    stays.rest.ok("POST", single.path + "/_refresh", null);
    assertHits(stays, single.path + "/_search", 60);
  }

  private void assertHits(Node coordinator, String path, int indexed) throws IOException {
    for (int i = 0; i < 10; i++) {
      String pattern = text.part(documents.subList(0, indexed), 30);
      List<Integer> expected =
          IntStream.range(0, indexed)
              .filter(id -> documents.get(id).stream().anyMatch(value -> value.contains(pattern)))
              .boxed()
              .toList();
      JsonElement search = json("{size: 100, query: {rabinkarp: {body: $}}}", pattern);
      JsonElement answer = coordinator.rest.ok("POST", path, search);
      assertEquals(2, at(answer, "_shards", "successful").getAsInt());
      assertEquals(expected, Index.ranking(answer).stream().sorted().toList());
    }
  }
}
