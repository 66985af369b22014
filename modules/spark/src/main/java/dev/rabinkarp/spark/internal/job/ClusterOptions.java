package dev.rabinkarp.spark.internal.job;

import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import org.apache.spark.SparkConf;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where the job runs. */
final class ClusterOptions {
  private static final String LOOPBACK = "127.0.0.1";

  @Option(
      names = "--master",
      paramLabel = "URL",
      description = "Spark's master. Default: that of spark-submit, or local[*].")
  private @Nullable String master;

  @Option(names = "--threads", paramLabel = "N", description = "Short for --master local[N].")
  private @Nullable Integer threads;

  @Option(
      names = "--temp",
      paramLabel = "DIR",
      description = "The folder for temporary files, unless the cluster sets one.")
  private @Nullable String temp;

  @Option(names = "--conf", paramLabel = "KEY=VALUE", description = "Any setting of Spark's.")
  private Map<String, String> settings = new LinkedHashMap<>();

  /** Adds the options to what spark-submit has set. */
  SparkConf configure(SparkConf conf) {
    settings.forEach(conf::set);
    if (threads != null && (threads < 1 || master != null)) {
      throw new IllegalArgumentException("give --threads a number from 1 up, and no --master");
    } else if (threads != null || master != null) {
      conf.setMaster(master != null ? master : "local[" + threads + "]");
    }
    if (temp != null) {
      if (!new File(temp).isDirectory()) {
        throw new IllegalArgumentException("--temp " + temp + ": no such folder; create it first");
      }
      conf.set("spark.local.dir", temp);
    }
    conf.setIfMissing("spark.master", "local[*]").setIfMissing("spark.app.name", "rabinkarp");
    if (conf.get("spark.master").startsWith("local")) {
      conf.setIfMissing("spark.driver.bindAddress", LOOPBACK)
          .setIfMissing("spark.driver.host", LOOPBACK)
          .setIfMissing("spark.ui.enabled", "false");
    }
    return conf.setIfMissing("spark.sql.parquet.outputTimestampType", "TIMESTAMP_MICROS")
        .setIfMissing("spark.sql.sources.partitionColumnTypeInference.enabled", "false");
  }
}
