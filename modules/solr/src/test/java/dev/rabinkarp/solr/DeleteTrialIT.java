package dev.rabinkarp.solr;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import com.carrotsearch.randomizedtesting.RandomizedTest;
import com.carrotsearch.randomizedtesting.annotations.ThreadLeakScope;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.solr.security.Sha256AuthenticationProvider;
import org.junit.AfterClass;
import org.junit.Before;
import org.junit.BeforeClass;
import org.junit.Test;

/** What becomes of a delete by query when a shard's leader cannot simply be asked to try it. */
@ThreadLeakScope(ThreadLeakScope.Scope.NONE)
public class DeleteTrialIT extends RandomizedTest {
  private static final String TRIAL = "/rabinkarp/tryDelete";

  /** Only the second shard refuses this: Lucene cannot collect a term as long as its value. */
  private static final String JOIN = "{!join from=body to=body score=none}body:*";

  private static final String SCHEMA =
      """
      {"add-field-type": {"name": "tested", "class": "TYPE"},
       "add-field": {"name": "body", "type": "tested"}}""";

  private static SolrCluster cluster;

  /** A shard on each node. Ids that start with {@code b!} go to the first, {@code a!} the other. */
  private static Client guarded;

  @BeforeClass
  public static void startCluster() throws Exception {
    cluster = new SolrCluster("trying");
    cluster.secure(
        """
        {"authentication": {"class": "solr.BasicAuthPlugin", "blockUnknown": false,
                            "credentials": {"owner": "<owner>", "writer": "<writer>"}},
         "authorization": {"class": "solr.RuleBasedAuthorizationPlugin",
           "user-role": {"owner": ["own", "write"], "writer": "write"},
           "permissions": [
             {"name": "writing", "collection": "guarded", "path": "/update", "role": "write"},
             {"name": "the rest", "collection": "guarded", "path": "/*", "role": "own"}]}}"""
            .replace("<owner>", Sha256AuthenticationProvider.getSaltedHashedValue("owner"))
            .replace("<writer>", Sha256AuthenticationProvider.getSaltedHashedValue("writer")));
    cluster.start();
    guarded = cluster.create("guarded", cluster.first, cluster.second).as("owner");
    guarded.post("/schema", SCHEMA.replace("TYPE", Differential.SUBSTRING)).json();
    cluster.reload(guarded).json();
  }

  @AfterClass
  public static void stopCluster() throws Exception {
    cluster.close();
  }

  @Before
  public void index() throws Exception {
    FailingFilter.stop(cluster.second);
    guarded.index(
        Map.of("id", "a!0", "body", "x".repeat(40_000)), Map.of("id", "b!0", "body", "x"));
    assertEquals(Set.of("b!0"), guarded.hits("*:*", "shards", "shard1"));
  }

  private static void assertLeft(String... ids) throws Exception {
    FailingFilter.stop(cluster.second);
    guarded.index();
    assertEquals(Set.of(ids), guarded.hits("*:*", "fl", "id"));
  }

  private static void assertPutOff(int status, String paths) throws Exception {
    FailingFilter.start(cluster.second, status, paths);
    Client.Reply reply = guarded.delete(JOIN, "");
    assertLeft("a!0", "b!0");
    assertEquals(reply.body(), 503, reply.status());
    assertTrue(reply.body(), reply.body().contains("nothing was deleted"));
    assertTrue(reply.body(), reply.body().contains("shard2"));
  }

  @Test
  public void aTrialThatFailsIsNoConsent() throws Exception {
    for (int status : List.of(FailingFilter.NO_ANSWER, 401, 403, 500, 503)) {
      assertPutOff(status, TRIAL);
    }
  }

  /** The delete itself would be taken, as by a core that has come back meanwhile. */
  @Test
  public void norIsACoreThatIsNotThere() throws Exception {
    assertPutOff(404, "(?<!/update)");
  }

  @Test
  public void aCoreWithoutTheHandlerDeletes() throws Exception {
    FailingFilter.start(cluster.second, 404, TRIAL);
    guarded.delete("body:x*", "").json();
    assertLeft();
  }

  @Test
  public void aUserNeedsNoPathButUpdate() throws Exception {
    Client writer = cluster.first.client("guarded").as("writer");
    Client leader = cluster.second.client("guarded_shard2_replica_n3").as("writer");
    assertEquals(403, leader.post(TRIAL, "*:*").status());
    writer.delete(JOIN, "").assertRefused("shard2");
    assertEquals(401, cluster.first.client("guarded").delete("body:x*", "").status());
    assertLeft("a!0", "b!0");
    writer.delete("body:x*", "").json();
    assertLeft();
  }

  @Test
  public void aShardWithoutALeaderStopsTheDeleteAsForAStringField() throws Exception {
    for (String type : List.of(Differential.STRING, Differential.SUBSTRING)) {
      String name = type.substring(type.lastIndexOf('.') + 1);
      Client half = cluster.create(name, cluster.first, cluster.second);
      half.post("/schema", SCHEMA.replace("TYPE", type)).json();
      cluster.reload(half).json();
      half.index(Map.of("id", "b!0", "body", "x"));
      cluster.admin("DELETEREPLICA&collection=" + name + "&shard=shard2&replica=core_node4");
      Client.Reply reply = half.delete("body:x*", "");
      assertEquals(reply.body(), 503, reply.status());
      assertTrue(reply.body(), reply.body().contains("No registered leader"));
      Client.Reply kept = half.get("/get", "id", "b!0", "distrib", "false");
      assertEquals("b!0", kept.json().at("/doc/id").asText());
    }
  }
}
