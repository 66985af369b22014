package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static dev.rabinkarp.plugin.Rest.json;
import static org.junit.Assert.assertEquals;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import org.junit.Test;

/** Which layout an index gets beside other codecs, and that each answers. */
public class CodecIT {
  private static final String BODY = "{body: {type: rabinkarp}}";
  private static final String LONG = "x".repeat(40_000);

  @Test
  public void packedUnderAnyCodecThatChoosesPerField() throws IOException {
    assertLayout("packed", LONG, new Index("codec-compressed", "{codec: best_compression}", BODY));
    assertLayout("packed", LONG, new Index("rival-codec", "{rabinkarp.block_access: true}", BODY));
  }

  @Test
  public void termsUnderOneThatDoesNot() throws IOException {
    Index index = new Index("rival-codec-closed", "{rabinkarp.block_access: true}", BODY);
    assertLayout("terms", "x", index);
    index.assertRefused("PUT", "/_doc/9", json("{body: $}", LONG), "32766");
    assertLayout("terms", LONG, new Index("1-rival-codec-closed", "{rabinkarp.format: 1}", BODY));
  }

  @Test
  public void format1WhereASettingClaimsTheCodec() throws IOException {
    String settings =
        "{knn: true, rabinkarp.block_access: true, number_of_shards: 1, number_of_replicas: 1}";
    Index knn = new Index("codec-knn", settings, BODY);
    assertEquals(1, knn.format());
    String green = "/_cluster/health" + knn.path + "?wait_for_status=green&timeout=2m";
    knn.rest.ok("GET", green, null);
    assertLayout("terms", LONG, knn);
    knn.rest.ok("GET", green, null);
    knn.rest.ok("DELETE", knn.path, null);

    assertEquals(2, new Index("codec-no-knn", "{knn: false}", BODY).format());
  }

  @Test
  public void canBeLeftAlone() throws IOException {
    assertLayout("terms", LONG, new Index("codec-off", "{rabinkarp.block_access: false}", BODY));
  }

  @Test
  public void reachesAFieldThatIsAddedLater() throws IOException {
    Index index = new Index("codec-later", "{}");
    index.rest.ok("PUT", index.path + "/_mapping", json("{properties: " + BODY + "}"));
    assertLayout("packed", LONG, index);
  }

  @Test
  public void replicasThatCopySegments() throws Exception {
    for (int format = 1; format <= 2; format++) {
      String settings =
          "{number_of_shards: 1, number_of_replicas: 1, replication.type: SEGMENT, rabinkarp.format: "
              + format
              + "}";
      Index index = new Index("codec-segments-" + format, settings, BODY);
      index.rest.ok("GET", "/_cluster/health" + index.path + "?wait_for_status=green", null);
      index.addBodies(List.of("needle", "hay"));
      String replica = index.path + "/_count?preference=_replica";
      for (int i = 0;
          i < 3000 && at(index.rest.ok("GET", replica, null), "count").getAsInt() < 2;
          i++) {
        Thread.sleep(100);
      }
      JsonElement raw = json("{query: {query_string: {query: 'body:/ne+dle/'}}}");
      assertEquals(1, at(index.rest.ok("POST", replica, raw), "count").getAsInt());
      index.rest.ok("DELETE", index.path, null);
    }
  }

  private static void assertLayout(String layout, String filler, Index index) throws IOException {
    index
        .addBodies(List.of(filler + "needle", "hay"))
        .addBodies(List.of("straw", "a", "b"))
        .merge();
    assertEquals(Set.of(layout), index.layouts("body"));
    index.assertHits("{rabinkarp: {body: xneed}}", 0);
    index.assertHits("{query_string: {query: 'body:/x+needle|hay/'}}", 0, 1);
    assertEquals(List.of(3, 4, 1, 2, 0), Index.ranking(index.search("{sort: [body]}")));
  }
}
