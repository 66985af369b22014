package dev.rabinkarp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** A test of the packaged command, in processes of its own. */
abstract class ProcessTestCase extends CliTestCase {
  static final Path JAR = Path.of(System.getProperty("cli.jar"));
  static final String JAVA_HOME = System.getProperty("java.home");

  /** Returns the words that run {@code jar}, tuned for short runs. */
  static List<Object> java(Path jar, String... options) {
    return List.of(
        JAVA_HOME + "/bin/java",
        "-XX:TieredStopAtLevel=1",
        "-XX:+UseSerialGC",
        List.of(options),
        "-jar",
        jar);
  }

  /** Runs a shell script in the test's folder, with {@code args} as its {@code "$@"}. */
  Run shell(String script, Object... args) throws IOException, InterruptedException {
    return Run.external(Run.process(dir, "bash", write("script", script), List.of(args)));
  }

  static List<String> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).sorted().toList();
    }
  }
}
