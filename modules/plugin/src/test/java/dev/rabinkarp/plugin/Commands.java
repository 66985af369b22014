package dev.rabinkarp.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Child processes. */
final class Commands {
  private Commands() {}

  /** Runs a command to its successful end, and returns what it printed. */
  static String run(ProcessBuilder command) throws IOException, InterruptedException {
    Path log = Files.createTempFile("rabinkarp-command", ".log");
    try {
      Process process = command.redirectErrorStream(true).redirectOutput(log.toFile()).start();
      process.getOutputStream().close();
      if (!process.waitFor(5, TimeUnit.MINUTES)) {
        kill(process);
      }
      String output = Files.readString(log);
      if (process.exitValue() != 0) {
        throw new IOException(command.command() + " failed:\n" + output);
      }
      return output;
    } finally {
      Files.delete(log);
    }
  }

  /** Ends a process and its descendants at once. */
  static void kill(Process process) {
    var descendants = process.descendants().toList();
    descendants.forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }
}
