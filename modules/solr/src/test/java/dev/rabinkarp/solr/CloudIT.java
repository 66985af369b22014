package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;
import static org.junit.Assert.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.File;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;
import org.junit.Test;

/** Two nodes, each with a replica of both shards, beside the single index of the other tests. */
public class CloudIT extends SingleNodeTestCase {
  @Test
  public void sameHitsAsOneIndexAlsoWithANodeStopped() throws Exception {
    File data = SolrNode.emptyFolder("zookeeper").toFile();
    Thread.UncaughtExceptionHandler handler = Thread.getDefaultUncaughtExceptionHandler();
    ServerCnxnFactory zooKeeper =
        ServerCnxnFactory.createFactory(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
    Thread.setDefaultUncaughtExceptionHandler(handler); // ZooKeeper sets its own.
    zooKeeper.startup(new ZooKeeperServer(data, data, 2000));
    String[] properties = {
      "-DzkHost=127.0.0.1:" + zooKeeper.getLocalPort(),
      "-Dsolr.default.confdir=" + SolrNode.RESOURCES.resolve("conf")
    };
    try (SolrNode first = new SolrNode("first", properties);
        SolrNode second = new SolrNode("second", properties)) {
      first.start();
      second.start();
      first.awaitStart();
      second.awaitStart();
      compareWithStrings(first, second);
      exercise(first, second);
    } finally {
      zooKeeper.shutdown();
    }
  }

  private void compareWithStrings(SolrNode node, SolrNode other) throws Exception {
    Client collections = node.client("admin/collections");
    for (String name : List.of("strings", "ours")) {
      // Alike, because some handlers answer from the node's own core.
      collections
          .get("", "action", "CREATE", "name", name, "numShards", "2", "createNodeSet", "EMPTY")
          .json();
      for (var shard : Map.of("shard1", node, "shard2", other).entrySet()) {
        String nodeName = shard.getValue().url().replace("http://", "").replace('/', '_');
        collections
            .get(
                "",
                "action",
                "ADDREPLICA",
                "collection",
                name,
                "shard",
                shard.getKey(),
                "node",
                nodeName)
            .json();
      }
    }
    Differential differential =
        new Differential(
            Differential.setUp(node.client("strings"), Differential.STRING),
            Differential.setUp(node.client("ours"), Differential.SUBSTRING),
            Differential.Rule.SAME);
    differential.index(getRandom());
    // One field a route, since every request costs several here.
    differential.sampling(getRandom()).compareReads();
    differential.sampling(getRandom()).compareDeletes();
    refuseOnEveryShard(node.client("strings"));
    for (String name : List.of("strings", "ours")) {
      collections.get("", "action", "DELETE", "name", name).json();
    }
  }

  /** A delete that would read fingerprints, sent to shards of which only one has the field. */
  private static void refuseOnEveryShard(Client cloud) throws Exception {
    cloud
        .post(
            "/schema",
            Map.of(
                "add-field-type", Map.of("name", "old", "class", Differential.FINGERPRINT_TERMS)))
        .json();
    cloud.post("/schema", Map.of("add-field", Map.of("name", "old", "type", "old"))).json();
    cloud.index(Map.of("id", "kept", "old", "apple", "plain", "fruit"));
    Set<String> all = cloud.hits("*:*");
    cloud.delete("-old:aple~1", "").assertRefused("fingerprints");
    cloud.index();
    assertEquals(all, cloud.hits("*:*"));
    assertEquals(Set.of("kept"), cloud.hits("old:aple~1"));

    for (String walk : List.of("walk='apple->old', gather='id'", "walk='kept->id', gather='old'")) {
      Client.Reply refused = graph(cloud, walk);
      assertEquals(refused.body(), 400, refused.status());
      assertTrue(refused.body(), refused.body().contains("RabinKarpStrField"));
    }
    Client.Reply walked = graph(cloud, "walk='kept->id', gather='plain', fq='old:*ppl*'");
    assertTrue(walked.body(), walked.body().contains("<node id=\"fruit\""));
    assertTrue(walked.body(), walked.body().endsWith("</graphml>"));
  }

  private static Client.Reply graph(Client cloud, String walk) throws Exception {
    return cloud.get("/graph", "expr", "nodes(strings, " + walk.replace('\'', '"') + ")");
  }

  private void exercise(SolrNode first, SolrNode second) throws Exception {
    first
        .client("admin/collections?action=CREATE&name=docs&numShards=2&replicationFactor=2")
        .get("")
        .json();
    Client cloud = first.client("docs");
    Manual.setUp(cloud);
    cloud.post("/schema", RandomDocuments.SCHEMA).json();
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
