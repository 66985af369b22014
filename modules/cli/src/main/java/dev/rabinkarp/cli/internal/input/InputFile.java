package dev.rabinkarp.cli.internal.input;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A file to read.
 *
 * @param name its name as the user wrote it, or as {@code grep -r} would print it
 * @param path where it is, whatever the working directory; null for standard input
 * @param size its length on disk
 * @param operand the index of the PATH under which it was found
 */
public record InputFile(String name, @Nullable Path path, long size, int operand) {
  /** The PATH that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** Returns the file or folder that a PATH names. */
  public static InputFile of(String name, int operand) throws IOException {
    if (name.equals(STANDARD_INPUT)) {
      return new InputFile("(standard input)", null, 0, operand);
    }
    if (name.isEmpty()) {
      throw new NoSuchFileException("''");
    }
    Path path = Path.of(name);
    long size = Files.size(path);
    // A pipe, such as /dev/stdin, has no real path.
    boolean stored = Files.isRegularFile(path) || Files.isDirectory(path);
    return new InputFile(name, stored ? path.toRealPath() : path.toAbsolutePath(), size, operand);
  }

  /** Returns the files and folders that PATHs name, all of which must exist. */
  public static List<InputFile> all(List<String> names) throws IOException {
    List<InputFile> files = new ArrayList<>();
    for (String name : names) {
      files.add(of(name, files.size()));
    }
    return files;
  }

  /** Returns whether this is a folder. */
  public boolean isFolder() {
    return path != null && Files.isDirectory(path);
  }
}
