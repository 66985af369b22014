package dev.rabinkarp.plugin;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.apache.lucene.util.IOUtils;

/** An unpacked server with the plugin installed, in a temporary folder. The build names both. */
final class Installation {
  static final String ENGINE = System.getProperty("engine");
  static final String VERSION = System.getProperty("engine.version");
  static final boolean OPENSEARCH = ENGINE.equals("opensearch");
  static final Path PLUGIN = Path.of(System.getProperty("plugin.zip"));

  /**
   * The optional modules that tests use and this server must load. Elasticsearch publishes none but
   * ES|QL, and that whole only in version 8.
   */
  static final Set<String> MODULES =
      OPENSEARCH
          ? Set.of("lang-painless", "percolator", "reindex")
          : VERSION.startsWith("8.") ? Set.of("x-pack-esql") : Set.of();

  /** For the zips that are published without a checksum for Maven to verify. */
  private static final Map<String, String> SHA256 =
      Map.of(
          "elasticsearch-9.5.3.zip",
          "bec49f3b8d00e75c8d1cec85c35298635ec9fbd3ae80ef5aeb6bc05abdb3db2d");

  private static final String DESCRIPTOR = "plugin-descriptor.properties";

  /** The servers refuse to run as root, so root runs them as nobody. */
  private static final String NOBODY = "65534";

  final Path home = Files.createTempDirectory("rabinkarp-" + ENGINE);
  private final boolean root = Files.getAttribute(home, "unix:uid").equals(0);

  Installation() throws IOException {}

  /** Unpacks the server, and installs the plugin with the command from the engine's page. */
  void install() throws IOException, InterruptedException, GeneralSecurityException {
    Path server = Path.of(System.getProperty("server.zip"));
    verify(server);
    unpack(server, home);
    IOUtils.rm(home.resolve("modules/ingest-geoip")); // It would download its databases.
    Files.createDirectory(home.resolve("tmp"));
    Path zip = Path.of(System.getProperty("old.plugin.zip", PLUGIN.toString()));
    Path plugin = Files.copy(zip, home.resolve(PLUGIN.getFileName()));
    installRival();
    installModules();
    handOver(home);
    ProcessBuilder installer = shell(DocPage.steps(ENGINE, "bin/").get(0).script());
    installer.environment().put("ZIP", plugin.toString());
    installer.environment().put(OPENSEARCH ? variable("JAVA_OPTS") : "CLI_JAVA_OPTS", Node.C1_ONLY);
    Commands.run(installer);
  }

  /** Installs {@link RivalPlugin} from the compiled tests. */
  private void installRival() throws IOException {
    Path folder = describe("plugins/rival", RivalPlugin.class.getName());
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("rival.jar")))) {
      for (Class<?> member :
          Stream.of(RivalPlugin.class, SecuredReader.class)
              .flatMap(host -> Stream.of(host.getNestMembers()))
              .toList()) {
        String file = member.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new ZipEntry(file));
        try (InputStream bytes = member.getResourceAsStream("/" + file)) {
          bytes.transferTo(jar);
        }
      }
    }
  }

  /**
   * Assembles modules that a zip lacks from the jars on the class path, where those are published.
   */
  private void installModules() throws IOException {
    if (OPENSEARCH && VERSION.startsWith("2.")) {
      installOpenSearchModules();
    } else if (VERSION.startsWith("8.")) {
      Path esql =
          installModule(
              "x-pack-esql",
              "org.elasticsearch.xpack.esql.plugin.EsqlPlugin",
              "x-pack-(esql|kql|mapper)|arrow|antlr|.*dissect|.*spatial3d");
      Files.writeString(
          esql.resolve(DESCRIPTOR), "extended.plugins=x-pack-core", StandardOpenOption.APPEND);
    }
  }

  private void installOpenSearchModules() throws IOException {
    installModule("percolator", "org.opensearch.percolator.PercolatorPlugin", "percolator");
    installModule(
        "reindex",
        "org.opensearch.index.reindex.ReindexPlugin",
        "reindex|.*-rest-client|.*-ssl-config|http|commons");
    Path painless =
        installModule(
            "lang-painless", "org.opensearch.painless.PainlessPlugin", ".*painless|antlr|asm");
    Files.writeString(
        painless.resolve("plugin-security.policy"),
        """
        grant {
          permission java.lang.RuntimePermission "createClassLoader";
          permission java.lang.RuntimePermission "getClassLoader";
        };
        """);
  }

  /**
   * Makes a module's folder.
   *
   * @param jars matches the start of the names of its jars
   */
  private Path installModule(String name, String pluginClass, String jars) throws IOException {
    Path folder = describe("modules/" + name, pluginClass);
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
      Path jar = Path.of(entry);
      if (jar.getFileName().toString().matches("(" + jars + ").*\\.jar")) {
        Files.copy(jar, folder.resolve(jar.getFileName()));
      }
    }
    return folder;
  }

  /** Makes the folder of a plugin or module, with its descriptor. */
  private Path describe(String path, String pluginClass) throws IOException {
    Path folder = Files.createDirectories(home.resolve(path));
    Files.write(
        folder.resolve(DESCRIPTOR),
        List.of(
            "name=" + folder.getFileName(),
            "description=for the tests",
            "version=" + VERSION,
            "classname=" + pluginClass,
            "java.version=17",
            ENGINE + ".version=" + VERSION));
    return folder;
  }

  private static void verify(Path zip) throws IOException, GeneralSecurityException {
    String expected = SHA256.get(zip.getFileName().toString());
    if (expected != null) {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(Files.readAllBytes(zip));
      if (!expected.equals(HexFormat.of().formatHex(digest))) {
        throw new IOException(zip + " does not have the SHA-256 " + expected);
      }
    }
  }

  /** Unpacks the one folder that a zip holds. */
  static void unpack(Path archive, Path folder) throws IOException {
    try (ZipFile zip = new ZipFile(archive.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        String name = entry.getName().substring(entry.getName().indexOf('/') + 1);
        Path target = folder.resolve(name);
        Files.createDirectories(entry.isDirectory() ? target : target.getParent());
        if (!entry.isDirectory()) {
          Files.copy(zip.getInputStream(entry), target);
          if (name.contains("bin/")) {
            Files.setPosixFilePermissions(target, PosixFilePermissions.fromString("rwxr-xr-x"));
          }
        }
      }
    }
  }

  /** Gives a folder to the user who runs the server. */
  void handOver(Path folder) throws IOException, InterruptedException {
    if (root) {
      Commands.run(new ProcessBuilder("chown", "-R", NOBODY + ":" + NOBODY, folder.toString()));
    }
  }

  /** A script to run in the server's folder, as its user, on this JDK. */
  ProcessBuilder shell(String script) {
    List<String> command = new ArrayList<>();
    if (root) {
      Collections.addAll(
          command, "setpriv", "--reuid=" + NOBODY, "--regid=" + NOBODY, "--clear-groups");
    }
    Collections.addAll(command, "bash", "-ec", script);
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    Map<String, String> environment = builder.environment();
    environment.keySet().retainAll(List.of("PATH"));
    environment.put("HOME", home.toString());
    environment.put(variable("JAVA_HOME"), System.getProperty("java.home"));
    environment.put(variable("TMPDIR"), home.resolve("tmp").toString());
    environment.put("ELASTIC_APM_ENABLED", "false");
    environment.put("ELASTIC_APM_CLOUD_PROVIDER", "NONE");
    environment.put("ELASTIC_APM_CENTRAL_CONFIG", "false");
    return builder;
  }

  /** The name of one of the engine's environment variables. */
  static String variable(String suffix) {
    return (OPENSEARCH ? ENGINE.toUpperCase(Locale.ROOT) : "ES") + "_" + suffix;
  }
}
