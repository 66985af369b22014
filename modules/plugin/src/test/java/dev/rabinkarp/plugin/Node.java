package dev.rabinkarp.plugin;

import static dev.rabinkarp.plugin.Installation.ENGINE;
import static dev.rabinkarp.plugin.Installation.OPENSEARCH;

import java.io.IOException;
import java.net.BindException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

/** One server process, on loopback. */
final class Node {
  static final String C1_ONLY = "-XX:TieredStopAtLevel=1";

  /** Below the ports of outgoing connections, one of which could take a stopped node's. */
  private static final AtomicInteger NEXT_PORT =
      new AtomicInteger(20_000 + (int) (ProcessHandle.current().pid() % 1000) * 10);

  private static final String ELASTICSEARCH_SETTINGS =
      """
      xpack.security.enabled: false
      telemetry.metrics.enabled: false
      telemetry.tracing.enabled: false
      telemetry.agent.cloud_provider: NONE
      """;

  final String name;
  final Rest rest;
  final Path log;
  final Path data;
  private final Installation installation;
  private final Path config;
  private final String javaOptions;
  private final int transportPort = freePort();
  private Process process;

  /**
   * Configures a node.
   *
   * @param manager the node that manages the cluster, or null for this one
   */
  Node(Installation installation, String name, Node manager, String javaOptions)
      throws IOException, InterruptedException {
    this.installation = installation;
    this.name = name;
    this.javaOptions = javaOptions;
    int httpPort = freePort();
    rest = new Rest("127.0.0.1:" + httpPort);
    log = Installation.PLUGIN.resolveSibling(name + ".log");
    Files.deleteIfExists(log);

    Path folder = installation.home.resolve(name);
    data = folder.resolve("data");
    config = Files.createDirectories(folder.resolve("config"));
    for (String file : new String[] {"jvm.options", "log4j2.properties"}) {
      Files.copy(installation.home.resolve("config").resolve(file), config.resolve(file));
    }
    String managing = OPENSEARCH ? "cluster_manager" : "master";
    List<String> settings =
        List.of(
            "cluster.name: " + installation.home.getFileName(),
            "node.name: " + name,
            "node.roles: " + (manager == null ? List.of(managing, "data") : List.of("data")),
            "path.data: " + data,
            "path.logs: " + folder.resolve("logs"),
            "path.repo: " + installation.home.resolve("snapshots"),
            "network.host: 127.0.0.1",
            "http.port: " + httpPort,
            "transport.port: " + transportPort,
            "discovery.seed_hosts: 127.0.0.1:" + (manager == null ? this : manager).transportPort,
            "cluster.routing.allocation.disk.threshold_enabled: false",
            manager == null ? "cluster.initial_" + managing + "_nodes: " + name : "",
            OPENSEARCH ? "" : ELASTICSEARCH_SETTINGS);
    Files.write(config.resolve(ENGINE + ".yml"), settings);
    installation.handOver(folder);
  }

  private static int freePort() throws IOException {
    while (true) {
      try (ServerSocket socket =
          new ServerSocket(NEXT_PORT.getAndIncrement(), 1, InetAddress.getLoopbackAddress())) {
        return socket.getLocalPort();
      } catch (BindException taken) {
        // Try the next one.
      }
    }
  }

  void start() throws IOException {
    ProcessBuilder server = installation.shell("exec bin/" + ENGINE);
    server.environment().put(Installation.variable("PATH_CONF"), config.toString());
    server.environment().put(Installation.variable("JAVA_OPTS"), javaOptions + " -Xlog:disable");
    server.environment().put("CLI_JAVA_OPTS", C1_ONLY);
    server.redirectErrorStream(true).redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    process = server.start();
  }

  void kill() {
    if (process != null) {
      Commands.kill(process);
    }
  }

  /** Waits until this node sees a cluster whose health meets the conditions. */
  void await(String conditions) throws InterruptedException {
    long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(5);
    String last = "";
    while (process.isAlive() && System.nanoTime() - deadline < 0) {
      try {
        Rest.Response health = rest.send("GET", "/_cluster/health?timeout=5s&" + conditions, null);
        if (health.status() == 200) {
          return;
        }
        last = health.body();
      } catch (IOException notListeningYet) {
        last = notListeningYet.toString();
      }
      Thread.sleep(250);
    }
    throw new IllegalStateException(name + " never saw " + conditions + ": " + last + "; " + log);
  }
}
