package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.common.cloud.SolrZkClient;
import org.apache.zookeeper.server.ServerCnxnFactory;
import org.apache.zookeeper.server.ZooKeeperServer;

/** Two SolrCloud nodes and their ZooKeeper, on loopback. */
final class SolrCluster implements AutoCloseable {
  final SolrNode first;
  final SolrNode second;
  private final ServerCnxnFactory zooKeeper;
  private int reloads;

  SolrCluster(String name) throws Exception {
    File data = SolrNode.emptyFolder(name + "-zookeeper").toFile();
    Thread.UncaughtExceptionHandler handler = Thread.getDefaultUncaughtExceptionHandler();
    zooKeeper =
        ServerCnxnFactory.createFactory(
            new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 100);
    Thread.setDefaultUncaughtExceptionHandler(handler); // ZooKeeper sets its own.
    ZooKeeperServer server = new ZooKeeperServer(data, data, 2000);
    // A node that is starved of CPU must not lose its session.
    server.setMinSessionTimeout(120_000);
    server.setMaxSessionTimeout(120_000);
    zooKeeper.startup(server);
    String[] properties = {
      "-DzkHost=" + zkHost(),
      "-Dpkiauth.ttl=120000",
      "-Dsolr.default.confdir=" + SolrNode.RESOURCES.resolve("conf")
    };
    first = new SolrNode(name + "-first", properties);
    second = new SolrNode(name + "-second", properties);
  }

  private String zkHost() {
    return "127.0.0.1:" + zooKeeper.getLocalPort();
  }

  void start() throws IOException {
    // In turn, since the first one writes ZooKeeper's nodes and the default configuration.
    for (SolrNode node : List.of(first, second)) {
      node.start();
      node.awaitStart();
    }
  }

  /** Creates a collection with a shard on each of these nodes, and returns the first's client. */
  Client create(String name, SolrNode... nodes) throws Exception {
    admin("CREATE&name=" + name + "&createNodeSet=EMPTY&numShards=" + nodes.length);
    for (int i = 0; i < nodes.length; i++) {
      String node = nodes[i].url().replace("http://", "").replace('/', '_');
      admin("ADDREPLICA&collection=" + name + "&shard=shard" + (i + 1) + "&node=" + node);
    }
    return nodes[0].client(name);
  }

  /** Sends an action of the Collections API, and waits until its replicas are active. */
  void admin(String action) throws Exception {
    first.client("admin/collections?waitForFinalState=true&action=" + action).get("").json();
  }

  /**
   * Reloads every core through the Config API, which waits for them. The Schema API may leave a
   * reload under way, and a core that is being loaded misses the commits of the one it replaces.
   */
  Client.Reply reload(Client collection) throws Exception {
    return collection.post("/config", Map.of("set-user-property", Map.of("reloads", ++reloads)));
  }

  /**
   * Adds to the schema of a collection as {@code solr zk cp} would, and returns its version. Its
   * cores then always take the schema without a reload, as after the Schema API they may.
   */
  int addToSchema(String collection, String xml) throws Exception {
    String path = "/configs/" + collection + ".AUTOCREATED/managed-schema.xml";
    try (SolrZkClient client = connect()) {
      String schema = new String(client.getData(path, null, null, true), UTF_8);
      byte[] changed = schema.replace("</schema>", xml + "</schema>").getBytes(UTF_8);
      return client.setData(path, changed, true).getVersion();
    }
  }

  /** Writes {@code security.json}, before the nodes start. */
  void secure(String json) throws Exception {
    try (SolrZkClient client = connect()) {
      client.makePath("/security.json", json.getBytes(UTF_8), true);
    }
  }

  private SolrZkClient connect() {
    return new SolrZkClient.Builder()
        .withUrl(zkHost())
        .withTimeout(2, TimeUnit.MINUTES)
        .withConnTimeOut(2, TimeUnit.MINUTES)
        .build();
  }

  @Override
  public void close() throws IOException {
    IOUtils.close(second::close, first::close, zooKeeper::shutdown);
  }
}
