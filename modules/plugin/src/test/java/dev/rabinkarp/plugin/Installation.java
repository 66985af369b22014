package dev.rabinkarp.plugin;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Map;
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

  /** For the zips that are published without a checksum for Maven to verify. */
  private static final Map<String, String> SHA256 =
      Map.of(
          "elasticsearch-9.5.3.zip",
          "bec49f3b8d00e75c8d1cec85c35298635ec9fbd3ae80ef5aeb6bc05abdb3db2d");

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
    handOver(home);
    ProcessBuilder installer = shell(DocPage.steps(ENGINE, "bin/").get(0).script());
    installer.environment().put("ZIP", plugin.toString());
    installer.environment().put(OPENSEARCH ? variable("JAVA_OPTS") : "CLI_JAVA_OPTS", Node.C1_ONLY);
    Commands.run(installer);
  }

  /** Installs {@link RivalPlugin} from the compiled tests. */
  private void installRival() throws IOException {
    Path folder = Files.createDirectories(home.resolve("plugins/rival"));
    String name = RivalPlugin.class.getName();
    Files.write(
        folder.resolve("plugin-descriptor.properties"),
        List.of(
            "name=rival",
            "description=rival",
            "version=1",
            "classname=" + name,
            "java.version=17",
            ENGINE + ".version=" + VERSION));
    try (ZipOutputStream jar =
        new ZipOutputStream(Files.newOutputStream(folder.resolve("rival.jar")))) {
      for (Class<?> member : RivalPlugin.class.getNestMembers()) {
        String file = member.getName().replace('.', '/') + ".class";
        jar.putNextEntry(new ZipEntry(file));
        try (InputStream bytes = member.getResourceAsStream("/" + file)) {
          bytes.transferTo(jar);
        }
      }
    }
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

  boolean hasModule(String name) {
    return Files.isDirectory(home.resolve("modules").resolve(name));
  }
}
