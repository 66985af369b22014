package dev.rabinkarp.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;

/** Just past each limit, the command refuses in a small heap and in good time. */
public class TestLimits extends CliTestCase {
  public void testExcessIsRefused() throws IOException, InterruptedException {
    Path output = dir.resolve("output");
    Process process =
        Run.process(
                dir,
                Path.of(System.getProperty("java.home"), "bin", "java"),
                "-Xmx96m",
                "-XX:+ExitOnOutOfMemoryError",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                LimitsProgram.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      assertTrue("out of time", process.waitFor(5, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertEquals(Files.readString(output), 0, process.exitValue());
  }
}
