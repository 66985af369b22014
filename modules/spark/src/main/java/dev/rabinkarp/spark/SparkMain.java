package dev.rabinkarp.spark;

import dev.rabinkarp.spark.internal.job.JobLauncher;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** The job for {@code spark-submit}: {@code dedupe} and {@code repeats} on JSONL or Parquet. */
public final class SparkMain {
  private SparkMain() {}

  /**
   * Runs a command. The process exits with 1 if {@code --fail-over} is exceeded, and with 2 after
   * an error.
   *
   * @param args the command and its options, which {@code --help} lists
   */
  public static void main(String[] args) {
    int status =
        JobLauncher.run(
            new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true),
            new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true),
            args);
    // YARN takes a driver that calls exit for one that has failed.
    if (status != 0) {
      System.exit(status);
    }
  }
}
