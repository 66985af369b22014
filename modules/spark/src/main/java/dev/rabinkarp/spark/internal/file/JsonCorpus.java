package dev.rabinkarp.spark.internal.file;

import dev.rabinkarp.spark.internal.file.LineSlice.Line;
import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import dev.rabinkarp.spark.internal.flow.RecordSet;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.io.NullWritable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;
import scala.Tuple2;

/**
 * JSON Lines. Spark's own JSON source would respell every record, and its file scan orders files by
 * size. Here the partitions are consecutive slices of the files, so the text needs no sorting.
 */
public final class JsonCorpus implements FileCorpus<Line> {
  private static final long MIN_TASK_BYTES = 4 << 20;

  /** About how many times larger a compressed file's lines are. */
  private static final int EXPANSION = 4;

  private final JavaSparkContext context;
  private final JsonField field;
  private final Compressor compressor;
  private final JavaRDD<Line> lines;

  /** A task reads about {@code maxTaskBytes} at most, or one compressed file. */
  public JsonCorpus(
      JavaSparkContext context, List<FileListing.Listed> files, String field, long maxTaskBytes) {
    this.context = context;
    this.field = new JsonField(field);
    this.compressor = Compressor.of(files.get(0).path().getName());
    long total = files.stream().mapToLong(JsonCorpus::weight).sum();
    long wave = context.defaultParallelism();
    long even = total / ((total / maxTaskBytes / wave + 1) * wave) + 1;
    List<List<LineSlice>> tasks =
        divide(files, Math.min(maxTaskBytes, Math.max(MIN_TASK_BYTES, even)));
    Broadcast<SerializableConfiguration> hadoop =
        context.broadcast(new SerializableConfiguration(context.hadoopConfiguration()));
    this.lines =
        context
            .parallelize(tasks, tasks.size())
            .flatMap(List::iterator)
            .flatMap(slice -> slice.open(hadoop.value().value()));
  }

  private static long weight(FileListing.Listed file) {
    return file.length() * (isCompressed(file) ? EXPANSION : 1);
  }

  private static boolean isCompressed(FileListing.Listed file) {
    return Compressor.of(file.path().getName()) != Compressor.NONE;
  }

  /** Returns the slices for each task. */
  static List<List<LineSlice>> divide(List<FileListing.Listed> files, long taskBytes) {
    List<List<LineSlice>> tasks = new ArrayList<>();
    long room = 0;
    for (FileListing.Listed file : files) {
      for (long start = 0, length; start < weight(file); start += length, room -= length) {
        if (room <= 0) {
          tasks.add(new ArrayList<>());
          room = taskBytes;
        }
        length = isCompressed(file) ? weight(file) : Math.min(room, file.length() - start);
        long end = isCompressed(file) ? Long.MAX_VALUE : start + length;
        tasks.get(tasks.size() - 1).add(new LineSlice(file.path().toString(), start, end));
      }
    }
    return tasks.isEmpty() ? List.of(new ArrayList<>()) : tasks;
  }

  @Override
  public RecordSet<Line> records(@Nullable String annotation) {
    return texts();
  }

  @Override
  public RecordSet<Line> texts() {
    return new RecordSet<>(lines, field);
  }

  @Override
  public void write(ClusterCuts<Line> cuts, @Nullable String annotation, String out) {
    JsonField json = field;
    JavaRDD<byte[]> edited =
        annotation == null
            ? cuts.edit(true, json::cut)
            : cuts.edit(false, (line, found) -> json.annotate(line, found, annotation));
    Configuration hadoop = new Configuration(context.hadoopConfiguration());
    hadoop.setEnum(LineOutput.COMPRESSOR, compressor);
    edited
        .mapToPair(line -> new Tuple2<>(NullWritable.get(), line))
        .saveAsNewAPIHadoopFile(out, NullWritable.class, byte[].class, LineOutput.class, hadoop);
  }
}
