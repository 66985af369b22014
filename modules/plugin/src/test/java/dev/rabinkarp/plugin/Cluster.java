package dev.rabinkarp.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.lucene.util.IOUtils;

/** Real servers with the plugin, which end with this JVM. The first node manages the cluster. */
final class Cluster {
  private static Cluster shared;
  private static boolean tried;

  final Installation installation = new Installation();
  final List<Node> nodes = new CopyOnWriteArrayList<>();

  Cluster(int size, String javaOptions) throws Exception {
    Runtime.getRuntime().addShutdownHook(new Thread(this::remove));
    installation.install();
    for (int i = 0; i < size; i++) {
      nodes.add(new Node(installation, "node-" + i, i == 0 ? null : nodes.get(0), javaOptions));
      nodes.get(i).start();
    }
    for (Node node : nodes) {
      node.await("wait_for_nodes=" + size);
    }
  }

  /** The two nodes that serve every test, started once. */
  static synchronized Cluster shared() {
    if (!tried) {
      tried = true;
      try {
        shared = new Cluster(2, "-Xms512m -Xmx512m -XX:-AlwaysPreTouch -ea " + Node.C1_ONLY);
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
