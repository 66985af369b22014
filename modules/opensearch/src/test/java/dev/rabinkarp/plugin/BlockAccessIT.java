package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.at;
import static org.junit.Assert.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.Test;

/** Which indexes get our doc-values format, judged by their files. */
public class BlockAccessIT {
  private static final String BODY = "{body: {type: rabinkarp}, number: {type: long}}";

  @Test
  public void isOnByDefaultWithAnyBuiltInCodec() throws IOException {
    assertFormat(true, create("default", "", BODY));
    assertFormat(true, create("compressed", ", codec: best_compression", BODY));
  }

  @Test
  public void canBeSwitchedOff() throws IOException {
    assertFormat(false, create("off", ", rabinkarp.block_access: false", BODY));
  }

  @Test
  public void reachesAFieldAddedLaterOnceTheIndexIsReopened() throws IOException {
    Index index = create("later", "", "{}");
    index.rest.ok("PUT", index.path + "/_mapping", Rest.json("{properties: " + BODY + "}"));
    assertFormat(false, index);
    index.rest.ok("POST", index.path + "/_close", null);
    index.rest.ok("POST", index.path + "/_open?wait_for_active_shards=all", null);
    assertFormat(true, index);
    index.assertHits("{rabinkarp: {body: xneed}}", 0, 2);
  }

  private static Index create(String name, String settings, String mapping) throws IOException {
    String files = "{number_of_shards: 1, compound_format: false";
    return new Index("block-" + name, files + settings + "}", mapping);
  }

  private static void assertFormat(boolean ours, Index index) throws IOException {
    index.addBodies(List.of("x".repeat(5000) + "needle", "hay"));
    // A flushed segment is always one compound file; a merged one shows its formats.
    index.rest.ok("PUT", index.path + "/_doc/99", Rest.json("{number: 1}"));
    index.rest.ok("POST", index.path + "/_refresh", null);
    index.rest.ok("POST", index.path + "/_forcemerge?max_num_segments=1", null);
    index.rest.ok("POST", index.path + "/_refresh", null);
    assertEquals(0, (int) index.ids("{rabinkarp: {body: xneed}}").get(0));

    String name = index.path.substring(1);
    var settings = index.rest.ok("GET", index.path + "/_settings", null);
    String uuid = at(settings, name, "settings", "index", "uuid").getAsString();
    boolean found = false;
    for (Node node : Cluster.shared().nodes) {
      Path data = Cluster.shared().installation.home.resolve(node.name);
      Path shard = data.resolve("data/nodes/0/indices/" + uuid + "/0/index");
      if (Files.exists(shard)) {
        try (Stream<Path> files = Files.list(shard)) {
          found |= files.anyMatch(file -> file.getFileName().toString().contains("_RabinKarp_"));
        }
      }
    }
    assertEquals(name, ours, found);
  }
}
