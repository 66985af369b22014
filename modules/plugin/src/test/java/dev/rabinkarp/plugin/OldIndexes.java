package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Rest.json;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.Test;

/**
 * The data folder of a node with the 1.0.0 plugin that was killed with writes in its translog. The
 * shared cluster starts from it. {@code src/test/write-old-indexes} runs {@link #write}.
 */
public final class OldIndexes {
  static final Path ZIP =
      Path.of(
          System.getProperty("fixtures", ""),
          "1.0.0-" + Installation.ENGINE + "-" + Installation.VERSION + ".zip");
  static final int COMMITTED = 40;
  static final int DOCUMENTS = 60;
  static final String LONG_VALUE = "x".repeat(40_000) + "needle";

  @Test
  public void write() throws Exception {
    Cluster cluster = new Cluster(1, Cluster.SMALL, null);
    Rest rest = cluster.rest();
    String settings = "{number_of_shards: 1, routing.rebalance.enable: none%s}";
    Sample sample = new Sample();
    Index old =
        new Index(rest, "old", settings.replace("%s", ""), Sample.properties("{type: rabinkarp}"));
    String compact = "{body: {type: rabinkarp, scheme: compact, null_value: NONE}}";
    String mode = Installation.OPENSEARCH ? "" : ", mode: logsdb";
    Index logs = new Index(rest, "old-logs", settings.replace("%s", mode), compact);

    old.add(sample.documents(0, 20).stream()).add(sample.documents(20, COMMITTED).stream());
    logs.add(Stream.of(json("{'@timestamp': 1, body: $}", List.of("second", LONG_VALUE, "first"))));
    rest.ok("POST", "/old,old-logs/_flush", null);
    old.add(sample.documents(COMMITTED, DOCUMENTS).stream());
    logs.add("{'@timestamp': 2, body: null}", "{'@timestamp': 3, body: deleted}");
    rest.ok("DELETE", "/old-logs/_doc/2", null);
    cluster.nodes.get(0).kill();

    Path data = cluster.nodes.get(0).data;
    try (OutputStream file = Files.newOutputStream(ZIP, StandardOpenOption.CREATE_NEW);
        ZipOutputStream zip = new ZipOutputStream(file);
        Stream<Path> paths = Files.walk(data)) {
      for (Path path : paths.filter(Files::isRegularFile).sorted().toList()) {
        zip.putNextEntry(new ZipEntry("data/" + data.relativize(path)));
        Files.copy(path, zip);
      }
    }
  }
}
