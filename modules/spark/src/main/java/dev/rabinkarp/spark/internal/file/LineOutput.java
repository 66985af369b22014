package dev.rabinkarp.spark.internal.file;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Locale;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.NullWritable;
import org.apache.hadoop.mapreduce.JobContext;
import org.apache.hadoop.mapreduce.RecordWriter;
import org.apache.hadoop.mapreduce.TaskAttemptContext;
import org.apache.hadoop.mapreduce.lib.output.FileOutputFormat;

/** Writes each task's lines to a file whose name sorts in corpus order, and shows its format. */
public final class LineOutput extends FileOutputFormat<NullWritable, byte[]> {
  /** The setting that names a {@link Compressor}. */
  static final String COMPRESSOR = "rabinkarp.compressor";

  /** For Hadoop. */
  public LineOutput() {}

  /** Lets the folder exist: the job has seen that it is empty. */
  @Override
  public void checkOutputSpecs(JobContext job) {}

  @Override
  public RecordWriter<NullWritable, byte[]> getRecordWriter(TaskAttemptContext task)
      throws IOException {
    Compressor compressor = task.getConfiguration().getEnum(COMPRESSOR, Compressor.NONE);
    int part = task.getTaskAttemptID().getTaskID().getId();
    Path file =
        new Path(
            getDefaultWorkFile(task, "").getParent(),
            String.format(Locale.ROOT, "part-%07d.jsonl%s", part, compressor.suffix));
    OutputStream out =
        compressor.pack(file.getFileSystem(task.getConfiguration()).create(file, false));
    return new RecordWriter<>() {
      @Override
      public void write(NullWritable key, byte[] line) throws IOException {
        out.write(line);
        out.write('\n');
      }

      @Override
      public void close(TaskAttemptContext context) throws IOException {
        out.close();
      }
    };
  }
}
