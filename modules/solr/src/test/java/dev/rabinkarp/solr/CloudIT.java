package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.junit.Test;

/** Two nodes, each with a replica of both shards, beside the single index of the other tests. */
public class CloudIT extends SingleNodeTestCase {
  @Test
  public void sameHitsAsOneIndexAlsoWithANodeStopped() throws Exception {
    try (SolrCluster cluster = new SolrCluster("cloud")) {
      cluster.start();
      compareWithStrings(cluster);
      exercise(cluster);
    }
  }

  private void compareWithStrings(SolrCluster cluster) throws Exception {
    // Alike, because some handlers answer from the node's own core.
    Client strings = cluster.create("strings", cluster.first, cluster.second);
    Client ours = cluster.create("ours", cluster.first, cluster.second);
    Differential differential =
        new Differential(
            Differential.setUp(strings, Differential.STRING),
            Differential.setUp(ours, Differential.SUBSTRING),
            Differential.Rule.SAME);
    differential.index(getRandom());
    // One field a route, since every request costs several here.
    differential.sampling(getRandom()).compareReads();
    differential.sampling(getRandom()).compareDeletes();
    cluster.admin("DELETE&name=strings");
    cluster.admin("DELETE&name=ours");
  }

  private void exercise(SolrCluster cluster) throws Exception {
    SolrNode first = cluster.first;
    SolrNode second = cluster.second;
    cluster.admin("CREATE&name=docs&numShards=2&replicationFactor=2");
    Client cloud = first.client("docs");
    Manual.setUp(cloud);
    cloud.post("/schema", RandomDocuments.SCHEMA).json();
    cluster.reload(cloud).json();
    awaitActiveReplicas(first, 4);
    cloud.index(
        Map.of("id", "1", "body", "one"),
        Map.of("id", "2", "body", "two"),
        Map.of("id", "3", "body", "three"));
    cloud.get("/repeats", "f", "body", "k", "5").assertRefused("distrib=false");
    int documents = 0;
    for (String shard : List.of("shard1", "shard2")) {
      JsonNode replica = shards(first).get(shard).findParent("core");
      Client core =
          new Client(replica.get("base_url").asText() + "/" + replica.get("core").asText());
      Client.Reply repeats =
          core.get("/repeats", "f", "body", "k", "5", "coverage", "true", "distrib", "false");
      documents += repeats.json().at("/coverage/documents").asInt();
    }
    assertEquals(3, documents);
    cloud.clear();

    RandomDocuments corpus = new RandomDocuments(getRandom());
    corpus.update(40, cloud, solr);
    check(corpus, solr);
    check(corpus, cloud);
    check(corpus, second.client("docs"));

    second.close();
    awaitActiveReplicas(first, 2);
    check(corpus, cloud);
    corpus.update(40, cloud);

    // The second node catches up, and then answers alone.
    second.start();
    second.awaitStart();
    awaitActiveReplicas(first, 4);
    first.close();
    awaitActiveReplicas(second, 2);
    cloud = second.client("docs");
    check(corpus, cloud);

    cloud.index(Map.of("id", "0", "lines", List.of("an error here")));
    cloud.index(Map.of("id", "0", "lines", Map.of("add", "more")));
    assertEquals(
        "[\"an error here\",\"more\"]", cloud.get("/get", "id", "0").json().at("/doc/lines") + "");
    assertEquals(
        "{lines=[an e<em>rror</em> here]}", HighlightIT.marks(cloud, "{!rabinkarp f=lines}rror"));
  }

  private static void check(RandomDocuments corpus, Client client) throws Exception {
    corpus.checkOurQueries(client, 6);
    corpus.checkStandardQueries(client, 3);
  }

  private static JsonNode shards(SolrNode node) throws Exception {
    JsonNode status = node.client("admin/collections?action=CLUSTERSTATUS").get("").json();
    return status.at("/cluster/collections/docs/shards");
  }

  /** Waits until that many replicas are active, among them a leader of each shard. */
  private static void awaitActiveReplicas(SolrNode node, int count) throws Exception {
    JsonNode shards = null;
    for (int attempt = 0; attempt < 600; attempt++) {
      shards = shards(node);
      List<JsonNode> active =
          shards.findParents("core").stream()
              .filter(replica -> replica.get("state").asText().equals("active"))
              .toList();
      if (active.size() == count && active.stream().filter(r -> r.has("leader")).count() == 2) {
        return;
      }
      TimeUnit.MILLISECONDS.sleep(200);
    }
    fail("expected " + count + " active replicas: " + shards);
  }
}
