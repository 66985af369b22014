package dev.rabinkarp.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.util.List;

/** How long a whole process took, and the names and numbers that it printed. */
public record Outcome(double seconds, List<String> words) {
  /** Runs a command that must succeed. */
  public static Outcome of(List<String> command) throws IOException, InterruptedException {
    long start = System.nanoTime();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    try {
      String output = new String(process.getInputStream().readAllBytes(), UTF_8);
      if (process.waitFor() != 0) {
        throw new IOException("failed with status " + process.exitValue() + ": " + command);
      }
      return new Outcome((System.nanoTime() - start) / 1e9, List.of(output.strip().split(" ", -1)));
    } finally {
      process.destroy();
    }
  }

  /** Returns the number printed after {@code name}. */
  public long get(String name) {
    return Long.parseLong(words.get(words.indexOf(name) + 1));
  }

  /** Throws unless both printed the same number after {@code name}. */
  public void requireSame(String name, Outcome other) {
    if (get(name) != other.get(name)) {
      throw new IllegalStateException("answers differ in " + name + ": " + words + other.words);
    }
  }
}
