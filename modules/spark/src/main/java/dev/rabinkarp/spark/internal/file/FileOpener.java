package dev.rabinkarp.spark.internal.file;

import java.io.IOException;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Opens a file of any name, to be checked against Hadoop's checksums if it has them. */
public final class FileOpener {
  static final int BUFFER = 1 << 16;

  private FileOpener() {}

  public static FSDataInputStream open(Path file, Configuration hadoop) throws IOException {
    FileSystem system = file.getFileSystem(hadoop);
    // Hadoop cannot name the checksums of such a file, to write them or to look for them.
    if (system instanceof LocalFileSystem local && file.getName().contains(":")) {
      return local.getRaw().open(file, BUFFER);
    }
    return system.open(file, BUFFER);
  }
}
