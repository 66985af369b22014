package dev.rabinkarp.spark.internal.file;

import dev.rabinkarp.spark.internal.flow.ClusterCuts;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.jspecify.annotations.Nullable;

/**
 * The folder that a job is writing. Hadoop's committer reports success without the parts that an
 * executor wrote somewhere else: under its own working folder, or on its own disk. So the path is
 * absolute, and a local folder holds a marker that every task must see.
 */
public final class SharedOutput implements Closeable {
  private record Marker(File file) implements ClusterCuts.TaskCheck {
    @Override
    public void run() {
      if (!file.exists()) {
        throw new IllegalArgumentException(
            "an executor does not share --out "
                + file.getParent()
                + " with the driver; give a folder that all machines see, such as an hdfs:// URL");
      }
    }
  }

  private final Path path;
  private final @Nullable Marker marker;

  public SharedOutput(String name, Configuration hadoop) throws IOException {
    Path given = new Path(name);
    this.path = given.getFileSystem(hadoop).makeQualified(given);
    this.marker = FileListing.isLocal(path) ? mark(FileListing.local(path)) : null;
  }

  private static Marker mark(File folder) throws IOException {
    if (!folder.mkdirs() && !folder.isDirectory()) {
      throw new IOException("--out " + folder + " cannot be created; give another folder");
    }
    return new Marker(Files.createTempFile(folder.toPath(), "_writing-", "").toFile());
  }

  /** Writes a corpus here, or fails without a {@code _SUCCESS}. */
  public <R> void write(FileCorpus<R> corpus, ClusterCuts<R> cuts, @Nullable String annotation) {
    corpus.write(marker == null ? cuts : cuts.checking(marker), annotation, path.toString());
  }

  @Override
  public void close() throws IOException {
    if (marker != null) {
      Files.deleteIfExists(marker.file().toPath());
    }
  }
}
