package dev.rabinkarp.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.Rule;
import org.junit.Test;
import org.junit.rules.TemporaryFolder;

/** Runs bin/rabinkarp-spark on the packaged jar. */
public class SparkLauncherIT {
  @Rule public final TemporaryFolder folder = new TemporaryFolder();

  private String launch(int status, Map<String, String> environment, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("tests.launcher")));
    command.addAll(List.of(args));
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.getRoot()).redirectErrorStream(true);
    builder.environment().keySet().removeIf(name -> name.startsWith("SPARK_"));
    builder.environment().putAll(environment);
    Process process = builder.start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(output, status, process.waitFor());
    return output;
  }

  @Test
  public void withoutSparkHomeItFetchesSpark() throws Exception {
    Path root = folder.getRoot().toPath();
    Files.writeString(root.resolve("a b.jsonl"), "{\"text\":\"aaaaaaaa\",\"id\":1}\n");
    Map<String, String> quick = Map.of("JAVA_OPTS", "-XX:TieredStopAtLevel=1");
    String output = launch(0, quick, "dedupe", "-k", "4", "a b.jsonl", "--out", "out");
    assertTrue(output, output.startsWith("Least length:") && output.contains("Bytes shuffled:"));
    assertEquals(
        "{\"text\":\"aaaa\",\"id\":1}\n", Files.readString(root.resolve("out/part-0000000.jsonl")));
  }

  /** Spark's own submitter loads the jar. Many clusters make Kryo the serializer of all data. */
  @Test
  public void sparkSubmitRunsTheJarUnderKryo() throws Exception {
    String spark =
        Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
            .filter(jar -> jar.endsWith(".jar"))
            .filter(jar -> !new File(jar).getName().matches("(lucene|picocli|rabinkarp).*"))
            .collect(Collectors.joining(File.pathSeparator));
    Path submit = folder.newFolder("spark", "bin").toPath().resolve("spark-submit");
    Files.writeString(
        submit,
        """
        #!/bin/sh
        exec "$JAVA" -XX:TieredStopAtLevel=1 -Xmx1g "@$OPTIONS/jvm.options" \\
          "-Dlog4j2.configurationFile=$OPTIONS/log4j2.properties" org.apache.spark.deploy.SparkSubmit \\
          --conf spark.serializer=org.apache.spark.serializer.KryoSerializer "$@"
        """);
    assertTrue(submit.toFile().setExecutable(true));
    Path root = folder.getRoot().toPath();
    Path launcher = Path.of(System.getProperty("tests.launcher"));
    Map<String, String> environment =
        Map.of(
            "SPARK_HOME",
            root + "/spark",
            "JAVA",
            System.getProperty("java.home") + "/bin/java",
            "OPTIONS",
            launcher.resolveSibling("../modules/spark/launcher").toString(),
            "CLASSPATH",
            spark);
    Files.writeString(root.resolve("in.jsonl"), "{\"text\":\"abcd-abcd\"}\n");
    String output = launch(0, environment, "dedupe", "-k", "4", "in.jsonl", "--out", "out");
    assertTrue(output, output.contains("4 characters in 1 cut\n  | abcd\n"));
    assertEquals(
        "{\"text\":\"abcd-\"}\n", Files.readString(root.resolve("out/part-0000000.jsonl")));
  }

  @Test
  public void withSparkHomeItSubmits() throws Exception {
    Path submit = folder.newFolder("spark", "bin").toPath().resolve("spark-submit");
    Map<String, String> home =
        Map.of("SPARK_HOME", folder.getRoot() + "/spark", "JAVA_OPTS", "-Xmx2g");
    assertTrue(launch(2, home, "repeats").contains("SPARK_HOME has no bin/spark-submit"));
    Files.writeString(submit, "#!/bin/sh\nprintf '%s|' \"${SPARK_LOCAL_IP-}\" \"$@\"\n");
    assertTrue(submit.toFile().setExecutable(true));
    String local = launch(0, home, "repeats", "a b");
    assertTrue(local, local.startsWith("127.0.0.1|--master|local[*]|--driver-memory|2g|"));
    assertTrue(local, local.endsWith("rabinkarp-spark.jar|repeats|a b|"));
    String cluster = launch(0, home, "repeats", "--master", "yarn");
    assertTrue(cluster, cluster.startsWith("|--master|yarn|"));
  }
}
