package dev.rabinkarp.spark.internal.file;

import java.io.File;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** Lists the files under PATHs, each once however many names it has. */
public final class FileListing {
  /**
   * A file.
   *
   * @param folder the PATH that it was found under, or else the folder that holds it
   */
  public record Listed(Path path, long length, Path folder) {}

  private final Configuration hadoop;
  private final Set<String> seen = new HashSet<>();
  private final List<String> roots = new ArrayList<>();

  public FileListing(Configuration hadoop) {
    this.hadoop = hadoop;
  }

  /**
   * Returns the files in corpus order, without those that an earlier call returned. As in Spark,
   * names in a folder that start with a dot or an underscore are not data.
   */
  public List<Listed> list(List<String> paths) throws IOException {
    List<Listed> found = new ArrayList<>();
    for (String name : paths) {
      Path path = new Path(name);
      FileSystem system = path.getFileSystem(hadoop);
      FileStatus root;
      try {
        root = system.getFileStatus(path);
      } catch (FileNotFoundException e) {
        throw new IllegalArgumentException(name + ": No such file or directory", e);
      }
      roots.add(identity(root.getPath()));
      Path folder = root.isDirectory() ? root.getPath() : root.getPath().getParent();
      walk(system, root, folder, new HashSet<>(), found);
    }
    found.sort(Comparator.comparing(file -> file.path().toString()));
    List<Listed> distinct = new ArrayList<>();
    for (Listed file : found) {
      if (seen.add(identity(file.path()))) {
        distinct.add(file);
      }
    }
    return distinct;
  }

  private static void walk(
      FileSystem system, FileStatus status, Path folder, Set<String> entered, List<Listed> found)
      throws IOException {
    if (!status.isDirectory()) {
      if (isLocal(status.getPath()) && !local(status.getPath()).isFile()) {
        throw new IllegalArgumentException(
            status.getPath()
                + " is not a regular file, and must be read several times; copy it to one");
      }
      found.add(new Listed(status.getPath(), status.getLen(), folder));
    } else if (entered.add(identity(status.getPath()))) {
      for (FileStatus child : system.listStatus(status.getPath())) {
        if (isData(child.getPath())) {
          walk(system, child, folder, entered, found);
        }
      }
    }
  }

  /** Tells whether Spark would read a file or folder of this name. */
  static boolean isData(Path path) {
    String name = path.getName();
    return !name.startsWith(".")
        && (!name.startsWith("_") || name.contains("="))
        && !name.endsWith("._COPYING_");
  }

  /** Throws unless a folder is new or empty, and lies outside all PATHs that were listed. */
  public void checkOutput(String out) throws IOException {
    Path path = new Path(out);
    FileSystem system = path.getFileSystem(hadoop);
    String identity = identity(system.makeQualified(path));
    if (roots.stream().anyMatch(root -> (identity + "/").startsWith(root + "/"))) {
      throw new IllegalArgumentException(
          "--out " + out + " lies in the input; give another folder");
    } else if (system.exists(path)
        && (!system.getFileStatus(path).isDirectory() || system.listStatus(path).length > 0)) {
      throw new IllegalArgumentException(
          "--out " + out + " exists and is not an empty folder; remove it, or give another");
    }
  }

  private static String identity(Path path) throws IOException {
    return isLocal(path) ? local(path).getCanonicalPath() : path.toString();
  }

  static boolean isLocal(Path path) {
    return "file".equals(path.toUri().getScheme());
  }

  static File local(Path path) {
    return new File(path.toUri().getPath());
  }
}
