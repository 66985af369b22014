package dev.rabinkarp.solr;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.util.IOUtils;
import org.apache.solr.embedded.JettyConfig;
import org.apache.solr.embedded.JettySolrRunner;
import org.slf4j.LoggerFactory;

/**
 * A Solr server on loopback in a JVM of its own, which has the plugin only from its jar. Nodes
 * cannot share a JVM, because Lucene keeps one static table of formats.
 */
final class SolrNode implements AutoCloseable {
  static final Path RESOURCES = Manual.ROOT.resolve("modules/solr/src/test/resources");

  private final Path home;
  private final List<String> properties;
  private Process process;
  private int port;

  /** Installs the jar in a new SOLR_HOME as the manual says. */
  SolrNode(String name, String... properties) throws Exception {
    this.home = emptyFolder(name);
    this.properties = List.of(properties);
    Files.copy(RESOURCES.resolve("solr.xml"), home.resolve("solr.xml"));
    Manual.run("Install", Map.of("SOLR_HOME", home.toString()));
  }

  /** Returns a folder under target, where the logs stay after a failure. */
  static Path emptyFolder(String name) throws IOException {
    Path folder = Path.of(System.getProperty("tests.work"), name);
    if (Files.exists(folder)) {
      IOUtils.rm(folder);
    }
    return Files.createDirectories(folder);
  }

  /** Puts the jar where the manual says for a node with modules: among Solr's own jars. */
  void moveJarToWebapp() throws Exception {
    Files.createDirectories(webapp());
    Manual.run("With modules", Map.of("SOLR_HOME", home.toString(), "SOLR_TIP", home.toString()));
  }

  private Path webapp() {
    return home.resolve("server/solr-webapp/webapp/WEB-INF/lib");
  }

  /** Writes a configuration that has yet to hear of the plugin, with more in its solrconfig. */
  Path configure(String core, String moreConfig) throws IOException {
    Path conf = Files.createDirectories(home.resolve(core).resolve("conf"));
    Files.copy(RESOURCES.resolve("conf/managed-schema.xml"), conf.resolve("managed-schema.xml"));
    String config = Files.readString(RESOURCES.resolve("conf/solrconfig.xml"));
    Files.writeString(
        conf.resolve("solrconfig.xml"), config.replace("</config>", moreConfig + "</config>"));
    return conf.getParent();
  }

  /** Has the running server load the folder of that name as a core. */
  Client load(String core) throws Exception {
    client("admin/cores").get("", "action", "CREATE", "name", core, "instanceDir", core).json();
    return client(core);
  }

  Client createCore(String core, String moreConfig) throws Exception {
    configure(core, moreConfig);
    return load(core);
  }

  /** Starts the server, on the same port if it has run before, without waiting for it. */
  void start() throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(List.of("-ea:dev.rabinkarp...", "-ea:org.apache.lucene...", "-Xmx512m"));
    command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Dtests.log=warn"));
    command.addAll(List.of("-Ddisable.v2.api=true", "-Dsolr.install.dir=" + home));
    command.addAll(properties);
    String classPath = System.getProperty("java.class.path");
    command.addAll(List.of("-cp", classPath + File.pathSeparator + webapp() + "/*"));
    command.add(Main.class.getName());
    command.addAll(List.of(home.toString(), Integer.toString(port)));
    process =
        new ProcessBuilder(command)
            .directory(home.toFile())
            .redirectError(ProcessBuilder.Redirect.appendTo(log().toFile()))
            .start();
  }

  void awaitStart() throws IOException {
    BufferedReader out = new BufferedReader(new InputStreamReader(process.getInputStream(), UTF_8));
    String line = out.readLine();
    if (line == null) {
      throw new AssertionError("Solr did not start:\n" + Files.readString(log()));
    }
    port = Integer.parseInt(line);
  }

  Path log() {
    return home.resolve("solr.log");
  }

  Path home() {
    return home;
  }

  String url() {
    return "http://127.0.0.1:" + port + "/solr";
  }

  Client client(String path) {
    return new Client(url() + "/" + path);
  }

  @Override
  public void close() throws IOException {
    if (process != null) {
      process.getOutputStream().close();
      process.onExit().completeOnTimeout(process, 60, TimeUnit.SECONDS).join();
      process.destroyForcibly().onExit().join();
    }
  }

  /** Prints the port, and serves until standard input ends, so that it cannot outlive the test. */
  static final class Main {
    private Main() {}

    public static void main(String[] args) throws Exception {
      for (String name : List.of("solr/RabinKarpFieldType", "search/RabinKarpQuery")) {
        URL found = ClassLoader.getSystemResource("dev/rabinkarp/" + name + ".class");
        if (found != null && !found.toString().contains("/WEB-INF/lib/")) {
          throw new AssertionError(name + " is on the class path, so the jar would go untested");
        }
      }
      JettyConfig config =
          JettyConfig.builder()
              .setPort(Integer.parseInt(args[1]))
              .withFilter(FailingFilter.class, "/*")
              .build();
      JettySolrRunner server = new JettySolrRunner(args[0], config);
      try {
        server.start();
        System.out.println(server.getLocalPort());
        System.in.transferTo(OutputStream.nullOutputStream());
        server.getCoreContainer().shutdown();
      } catch (Exception | AssertionError e) {
        LoggerFactory.getLogger(Main.class).error("the server failed", e);
      } finally {
        Runtime.getRuntime().halt(0);
      }
    }
  }
}
