package dev.rabinkarp.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.apache.lucene.tests.util.LuceneTestCase;

/**
 * Just past each limit, and far past some, the library refuses in a small heap and in good time.
 */
public class TestSmallHeap extends LuceneTestCase {
  public void testManyPatternsFitAndExcessIsRefused() throws IOException, InterruptedException {
    Path output = createTempFile();
    Process process =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx96m",
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                SmallHeapProgram.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(Path.of(output.toString()).toFile())
            .start();
    try {
      assertTrue("out of time", process.waitFor(5, TimeUnit.MINUTES));
    } finally {
      process.destroyForcibly().waitFor();
    }
    assertEquals(Files.readString(output, UTF_8), 0, process.exitValue());
  }
}
