package dev.rabinkarp.spark;

import static org.junit.Assert.assertEquals;
import static org.junit.Assert.assertFalse;
import static org.junit.Assert.assertTrue;

import dev.rabinkarp.spark.internal.job.JobLauncher;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.SparkSession;
import org.junit.Test;

/** Writes through an executor that is a process, in a working folder of its own. */
public class ExecutorOutputIT extends SparkTestCase {
  /** One path, which names another folder in each process as it would on each machine. */
  private static final Path OWN_DISK = Path.of("/proc/self/cwd");

  @Test
  public void theOutputIsWholeOrTheJobFails() throws Exception {
    Path root = folder.getRoot().toPath();
    Path working = Path.of("").toAbsolutePath();
    Path near = working.relativize(Files.createTempDirectory(working.resolve("target"), "out"));
    SparkSession session =
        SparkSession.builder()
            .config(conf(OwnExecutors.MASTER).set("spark.task.maxFailures", "1"))
            .getOrCreate();
    Process executor = OwnExecutors.start(session.sparkContext(), "1", folder.newFolder());
    try {
      OwnExecutors.await(session.sparkContext(), List.of(executor));
      Files.writeString(root.resolve("in.json"), "{\"text\":\"abcd-abcd\"}\n");
      rows(session, List.of("abcd-abcd")).write().parquet(root + "/in.parquet");
      for (String format : List.of("json", "parquet")) {
        Path in = root.resolve("in." + format);
        Path out = near.resolve(format);
        assertEquals("", dedupe(0, in, out));
        assertEquals(
            List.of("abcd-"),
            session
                .read()
                .format(format)
                .load(out.toString())
                .select("text")
                .as(Encoders.STRING())
                .collectAsList());
        if (Files.exists(OWN_DISK)) {
          Path unshared = OWN_DISK.resolve(near).resolve("unshared-" + format);
          String error = dedupe(2, in, unshared);
          assertTrue(error, error.contains("an executor does not share --out " + unshared));
          assertFalse(Files.exists(unshared.resolve("_SUCCESS")));
        }
      }
    } finally {
      session.stop();
      executor.destroyForcibly().waitFor();
    }
  }

  /** Returns what the job printed as errors. */
  private static String dedupe(int status, Path in, Path out) {
    StringWriter errors = new StringWriter();
    String[] args = {"dedupe", "-k", "4", "--limit", "0", in.toString(), "--out", out.toString()};
    int actual =
        JobLauncher.run(new PrintWriter(Writer.nullWriter()), new PrintWriter(errors), args);
    assertEquals(errors.toString(), status, actual);
    return errors.toString();
  }
}
