package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.junit.AfterClass;
import org.junit.BeforeClass;
import org.junit.Test;

/** In SolrCloud too a refusal changes nothing, however a core came by its schema. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public class CloudRefusalIT extends RandomizedTest {
  private static final String OLD = declare("old", Differential.FINGERPRINT_TERMS, "");

  private static SolrCluster cluster;

  /** A shard on each node. Ids that start with {@code b!} go to the first, {@code a!} the other. */
  private static Client spread;

  @BeforeClass
  public static void startCluster() throws Exception {
    cluster = new SolrCluster("refusing");
    cluster.start();
    spread = cluster.create("spread", cluster.first, cluster.second);
    String schema =
        """
        {"add-field-type": [{"name": "old", "class": "dev.rabinkarp.solr.RabinKarpFieldType"},
                            {"name": "new", "class": "dev.rabinkarp.solr.RabinKarpStrField"}],
         "add-field": [{"name": "old", "type": "old"}, {"name": "new", "type": "new"},
                       {"name": "cat", "type": "string"},
                       {"name": "unsorted", "type": "string", "docValues": false}]}""";
    spread.post("/schema", schema).json();
  }

  @AfterClass
  public static void stopCluster() throws Exception {
    cluster.close();
  }

  private static String declare(String name, String type, String attributes) {
    return "<fieldType name='NAME' class='TYPE'/><field name='NAME' type='NAME' MORE/>"
        .replace("NAME", name)
        .replace("TYPE", type)
        .replace("MORE", attributes);
  }

  @Test
  public void aDeleteThatOneShardRefusesDeletesFromNone() throws Exception {
    Map<String, String> refusals =
        Map.of(
            "-old:aple~1",
            "fingerprints",
            // Lucene asks for the terms only where the other clause has a match.
            "cat:other (+cat:fruit +_query_:\"{!raw f=old}apple\")",
            "fingerprints",
            // Lucene cannot collect a term of this length.
            "{!join from=new to=new score=none}new:*",
            "nothing was deleted");
    for (List<String> ids : List.of(List.of("a!0", "b!0"), List.of("b!0", "a!0"))) {
      spread.clear();
      spread.index(
          Map.of("id", ids.get(0), "cat", "fruit", "old", "apple", "new", "x".repeat(40_000)),
          Map.of("id", ids.get(1), "cat", "other", "new", "short"));
      assertEquals(Set.of("b!0"), spread.hits("*:*", "shards", "shard1"));
      for (var refusal : refusals.entrySet()) {
        spread.delete(refusal.getKey(), "").assertRefused(refusal.getValue());
        spread.index();
        assertEquals(refusal.getKey(), Set.copyOf(ids), spread.hits("*:*", "fl", "id"));
      }
      assertEquals(Set.of(ids.get(0)), spread.hits("old:aple~1", "fl", "id"));
    }
    // Solr gives a request's parameters to the shard that receives it, and to no other.
    spread.delete("short", "&df=new").assertRefused("shard2");
    spread.delete("{!raw f=$f}apple", "&f=old").assertRefused("fingerprints");
    spread.index();
    assertEquals(Set.of("a!0", "b!0"), spread.hits("*:*", "fl", "id"));
    // A shard that the delete is not for has no say.
    spread.delete("{!join from=new to=new score=none}new:*", "&_route_=a!").json();
    assertEquals(Set.of("b!0"), spread.hits("*:*", "fl", "id"));
  }

  @Test
  public void aRunningCoreIsSetUpForEachTypeThatArrives() throws Exception {
    Client late = cluster.create("late", cluster.second);
    late.index(Map.of("id", "0", "title", "a long title"));
    assertEquals(Set.of("0"), late.hits("*:*", "hl", "true"));

    take(late, declare("new", Differential.SUBSTRING, "stored='false'"));
    late.index(Map.of("id", "0", "title", "a long title", "new", "needle"));
    assertEquals("{new=[n<em>eed</em>le]}", HighlightIT.marks(late, "new:*eed*", "hl.fl", "*"));
    late.delete("{!xmlparser}<SpanTerm fieldName='id'>0</SpanTerm>", "")
        .assertRefused("nothing was deleted");

    take(late, OLD);
    late.index(Map.of("id", "1", "old", "apple"));
    late.delete("-old:aple~1", "").assertRefused("fingerprints");
    assertEquals(Set.of("1"), late.hits("old:aple~1"));
    late.select("*:*", "fl", "ord(old)").assertRefused("RabinKarpStrField");
  }

  /** Changes the schema, and waits as the Schema API does for each replica. */
  private static void take(Client late, String xml) throws Exception {
    int version = cluster.addToSchema("late", xml);
    Client.Reply taken = late.read("/schema/zkversion?refreshIfBelowVersion=" + version);
    assertEquals(version, taken.json().get("zkversion").asInt());
  }

  @Test
  public void aCoreThatMeetsATypeWhileLoadingIsLoadedAgain() throws Exception {
    Client loading = cluster.create("loading", cluster.second);
    Path folder = SolrNode.emptyFolder("pausing").resolve("on");
    Map<String, String> handler =
        Map.of("name", "/pause", "class", PausingHandler.class.getName(), "folder", folder + "");
    loading.post("/config", Map.of("add-requesthandler", handler)).json();
    Files.createDirectory(folder);
    FutureTask<Client.Reply> reload = new FutureTask<>(() -> cluster.reload(loading));
    new Thread(reload).start();
    PausingHandler.awaitPause(folder);
    cluster.addToSchema("loading", OLD);
    PausingHandler.resume(folder);
    reload.get().json();

    // Until the second load ends, the core that has read its index the old way answers nothing.
    PausingHandler.awaitPause(folder);
    loading.index(Map.of("id", "0", "old", "apple"));
    loading.delete("-old:aple~1", "").assertRefused("fingerprints");
    assertEquals(503, loading.select("old:aple~1").status());
    PausingHandler.resume(folder);
    for (int attempt = 0; attempt < 1200 && loading.select("*:*").status() == 503; attempt++) {
      TimeUnit.MILLISECONDS.sleep(100);
    }
    assertEquals(Set.of("0"), loading.hits("old:aple~1"));
  }

  @Test
  public void aGraphOfAFieldWithoutDocValues() throws Exception {
    spread.clear();
    spread.index(Map.of("id", "0", "old", "apple", "unsorted", "apple", "cat", "fruit"));
    Client elsewhere = cluster.create("elsewhere", cluster.first);
    for (String walk : List.of("walk='apple->%', gather='id'", "walk='0->id', gather='%'")) {
      Client.Reply refused = graph(spread, "/graph", walk.replace("%", "old"));
      assertEquals(refused.body(), 400, refused.status());
      assertTrue(refused.body(), refused.body().contains("RabinKarpStrField"));
      // A core without our types has Solr's handlers: one passes any failure on, and one none.
      String streamed = graph(elsewhere, "/stream", walk.replace("%", "old")).body();
      assertTrue(streamed, streamed.contains("EXCEPTION") && streamed.contains("RabinKarpStr"));
      Client.Reply ofString = graph(elsewhere, "/graph", walk.replace("%", "unsorted"));
      assertFalse(ofString.body(), ofString.body().contains("<node"));
      assertEquals(ofString, graph(elsewhere, "/graph", walk.replace("%", "old")));
    }
    for (Client client : List.of(spread, elsewhere)) {
      String walked = graph(client, "/graph", "walk='0->id', gather='cat', fq='old:*ppl*'").body();
      assertTrue(walked, walked.contains("<node id=\"fruit\"") && walked.endsWith("</graphml>"));
    }
  }

  private static Client.Reply graph(Client client, String handler, String walk) throws Exception {
    return client.get(handler, "expr", "nodes(spread, " + walk.replace('\'', '"') + ")");
  }
}
