package dev.rabinkarp.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.apache.lucene.tests.util.LuceneTestCase;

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
    int status = process.waitFor();
    assertEquals(Files.readString(output, UTF_8), 0, status);
  }
}
