package dev.rabinkarp.spark.internal.job;

import dev.rabinkarp.spark.internal.block.SearchSpec;
import dev.rabinkarp.spark.internal.file.FileCorpus;
import dev.rabinkarp.spark.internal.file.FileListing;
import dev.rabinkarp.spark.internal.file.JsonCorpus;
import dev.rabinkarp.spark.internal.file.ParquetCorpus;
import java.util.List;
import java.util.concurrent.TimeoutException;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.SparkEnv;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;

/** One command's use of Spark. It stops only a context that it has started. */
final class JobRun implements AutoCloseable {
  /** The formats of the job. */
  enum FileFormat {
    JSONL,
    PARQUET
  }

  final JavaSparkContext context;
  final FileListing listing;
  private final boolean ownsContext = SparkEnv.get() == null;
  private final TaskMeter meter = new TaskMeter();

  JobRun(SparkConf conf) {
    this.context = JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
    this.listing = new FileListing(context.hadoopConfiguration());
    context.sc().addSparkListener(meter);
  }

  /** Opens files in a format, or if that is null in the one that their names show. */
  FileCorpus<?> open(
      List<FileListing.Listed> files,
      @Nullable FileFormat format,
      String field,
      List<String> order,
      SearchSpec spec) {
    if ((format == null ? bySuffix(files) : format) == FileFormat.PARQUET) {
      return new ParquetCorpus(SparkSession.builder().getOrCreate(), files, field, order);
    } else if (!order.isEmpty()) {
      throw new IllegalArgumentException(
          "--order is for Parquet; JSONL is in the order of its paths, then of its lines");
    }
    return new JsonCorpus(context, files, field, spec.options().memory() / 2);
  }

  private static FileFormat bySuffix(List<FileListing.Listed> files) {
    for (FileListing.Listed file : files) {
      String name = file.path().getName();
      if (!name.matches("(?s).*\\.(parquet|(jsonl?|ndjson)(\\.(gz|zst|xz|bz2))?)")) {
        throw new IllegalArgumentException(
            file.path() + " is not named as JSONL or Parquet is; give --format, or other PATHs");
      } else if (isParquet(file) != isParquet(files.get(0))) {
        throw new IllegalArgumentException(
            file.path() + " and " + files.get(0).path() + " differ in format; give files of one");
      }
    }
    return isParquet(files.get(0)) ? FileFormat.PARQUET : FileFormat.JSONL;
  }

  private static boolean isParquet(FileListing.Listed file) {
    return file.path().getName().endsWith(".parquet");
  }

  /** Returns what the tasks so far have cost. */
  TaskMeter measure() throws TimeoutException {
    context.sc().listenerBus().waitUntilEmpty(Long.MAX_VALUE / 2);
    return meter;
  }

  @Override
  public void close() {
    context.sc().removeSparkListener(meter);
    if (ownsContext) {
      context.stop();
    }
  }
}
