package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertNull;
import static org.junit.Assert.assertTrue;
import static org.junit.Assume.assumeTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import org.junit.BeforeClass;
import org.junit.Test;

/** The indexes of {@link OldIndexes}, under this plugin. */
public class UpgradeIT {
  private final Rest rest = Cluster.shared().rest();

  @BeforeClass
  public static void awaitRecovery() throws Exception {
    if (System.getenv("CI") == null) {
      assumeTrue("no fixture for this version of the server", Files.exists(OldIndexes.ZIP));
    }
    assertTrue(OldIndexes.ZIP + " is missing", Files.exists(OldIndexes.ZIP));
    Rest rest = Cluster.shared().rest();
    rest.ok("GET", "/_cluster/health/old,old-logs?wait_for_status=green&timeout=5m", null);
    rest.ok("POST", "/old,old-logs/_refresh", null);
  }

  @Test
  public void replaysTakesWritesMergesAndAnswersAsKeyword() throws IOException {
    JsonElement recovery = at(rest.ok("GET", "/old/_recovery", null), "old", "shards", 0);
    assertEquals(
        OldIndexes.DOCUMENTS - OldIndexes.COMMITTED,
        at(recovery, "translog", "recovered").getAsInt());
    JsonElement settings = at(rest.ok("GET", "/old/_settings", null), "old", "settings", "index");
    assertNull(at(settings, "rabinkarp"));

    Index old = Index.existing("old", OldIndexes.DOCUMENTS);
    JsonArray hits = at(old.search("{size: 200, sort: [n]}"), "hits", "hits").getAsJsonArray();
    assertEquals(OldIndexes.DOCUMENTS, hits.size());
    Index keyword =
        new Index("old-keyword", "{number_of_shards: 1}", Sample.properties("{type: keyword}"));
    keyword.add(hits.asList().stream().map(hit -> at(hit, "_source")));
    Sample sample = new Sample();
    Twins twins = new Twins(old, keyword);
    new Routes(twins, sample).queries(11);

    if (Installation.OPENSEARCH) {
      // Release 1.0.0 dropped these, so a client may still send them.
      String properties = "{f: {type: rabinkarp, store: true, index: false, doc_values: false}}";
      Rest.Response resent =
          rest.send("PUT", "/old/_mapping", json("{properties: " + properties + "}"));
      assertEquals(resent.body(), 200, resent.status());
      assertEquals(
          3, resent.warnings().stream().filter(each -> each.contains("no effect")).count());
    }

    List<JsonElement> more = sample.documents(OldIndexes.DOCUMENTS, 80);
    old.add(more.stream()).merge();
    keyword.add(more.stream()).merge(); // A phrase suggester's scores depend on the segments.
    new Routes(twins, sample).queries(1).explanations().values();
    twins.assertAlike();
    assertEquals(Set.of("terms"), old.layouts("f"));
    old.assertRefused("POST", "/_search", json("{collapse: {field: f}}"), "collapse");

    if (Installation.MODULES.contains("reindex")) {
      JsonElement others = json("{query_string: {query: 'NOT f:/fo+/', analyzer: keyword}}");
      rest.ok("PUT", "/old/_alias/not-foo", json("{filter: $}", others));
      rest.ok("POST", "/not-foo/_delete_by_query?refresh", json("{query: {match_all: {}}}"));
      assertEquals(keyword.ids("{term: {f: foo}}"), old.ids("{match_all: {}}"));
    }
  }

  @Test
  public void keepsLongValuesItsSchemeAndItsSource() throws IOException {
    Index logs = Index.existing("old-logs", 3).add("{'@timestamp': 4, body: 'a new needle'}");
    for (int round = 0; round < 2; round++) {
      // A logsdb index ignores values that long.
      int[] needles = Installation.OPENSEARCH ? new int[] {0, 3} : new int[] {3};
      logs.assertHits("{rabinkarp: {body: needle}}", needles);
      logs.assertHits("{query_string: {query: 'body:/.*needle/', analyzer: keyword}}", needles);
      logs.assertHits("{terms: {body: [NONE, first, deleted]}}", 0, 1);
      assertEquals(
          json("$", List.of("second", OldIndexes.LONG_VALUE, "first")),
          at(rest.ok("GET", "/old-logs/_doc/0", null), "_source", "body"));
      logs.merge();
    }
  }
}
