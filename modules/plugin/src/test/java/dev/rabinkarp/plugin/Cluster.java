package dev.rabinkarp.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.lucene.util.IOUtils;

/** Real servers with the plugin, which end with this JVM. The first node manages the cluster. */
final class Cluster {
  /** The disk usage API asserts that it knows each postings format, though it handles any. */
  static final String SMALL =
      "-Xms512m -Xmx512m -XX:-AlwaysPreTouch -ea -da:org.elasticsearch.action.admin.indices.diskusage... "
          + Node.C1_ONLY;

  private static Cluster shared;
  private static boolean tried;

  final Installation installation = new Installation();
  final List<Node> nodes = new CopyOnWriteArrayList<>();

  /**
   * Starts the nodes.
   *
   * @param data a zip of the first node's data folder, or null to start empty
   */
  Cluster(int size, String javaOptions, Path data) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    installation.install();
    for (int i = 0; i < size; i++) {
      nodes.add(new Node(installation, "node-" + i, i == 0 ? null : nodes.get(0), javaOptions));
      if (i == 0 && data != null) {
        Installation.unpack(data, nodes.get(0).data);
        installation.handOver(nodes.get(0).data);
      }
      nodes.get(i).start();
    }
    for (Node node : nodes) {
      node.await("wait_for_nodes=" + size);
    }
    requireModules();
  }

  private void requireModules() throws IOException {
    String loaded =
        rest()
            .ok("GET", "/_nodes/_local/plugins?filter_path=nodes.*.modules.name", null)
            .toString();
    for (String module : Installation.MODULES) {
      if (!loaded.contains('"' + module + '"')) {
        throw new IllegalStateException("The module " + module + " is not among " + loaded);
      }
    }
  }

  /** The two nodes that serve every test, started once. */
  static synchronized Cluster shared() {
    if (!tried) {
      tried = true;
      try {
        shared = new Cluster(2, SMALL, Files.exists(OldIndexes.ZIP) ? OldIndexes.ZIP : null);
      } catch (Exception e) {
        throw new IllegalStateException("The servers did not start", e);
      }
    }
    return Objects.requireNonNull(shared, "The servers did not start; see the first failure");
  }

  Rest rest() {
    return nodes.get(0).rest;
  }

  private void remove() {
    nodes.forEach(Node::kill);
    try {
      IOUtils.rm(installation.home);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
