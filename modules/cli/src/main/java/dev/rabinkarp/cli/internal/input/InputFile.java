package dev.rabinkarp.cli.internal.input;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.decode.Contents;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A file to read.
 *
 * @param name its name as the user wrote it, or as {@code grep -r} would print it
 * @param path where it is, whatever the working directory; null for standard input
 * @param size its length on disk
 * @param operand the index of the PATH under which it was found
 * @param isRegular whether it is a regular file, which can be read again
 * @param identity what it shares with its other names, links too, and with no other file
 */
public record InputFile(
    String name, @Nullable Path path, long size, int operand, boolean isRegular, Object identity) {
  /** The PATH that stands for standard input. */
  public static final String STANDARD_INPUT = "-";

  /** Returns the file or folder that a PATH names. */
  public static InputFile of(String name, int operand) throws IOException {
    if (name.equals(STANDARD_INPUT)) {
      return new InputFile("(standard input)", null, 0, operand, false, STANDARD_INPUT);
    }
    if (name.isEmpty()) {
      throw new NoSuchFileException("''");
    }
    return at(name, Path.of(name), operand);
  }

  /** Returns the file or folder at {@code path}, under any {@code name}. */
  public static InputFile at(String name, Path path, int operand) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(path, BasicFileAttributes.class);
    // A pipe, such as /dev/stdin, has no real path.
    return of(
        name,
        attributes.isOther() ? path.toAbsolutePath() : path.toRealPath(),
        attributes,
        operand);
  }

  static InputFile of(String name, Path path, BasicFileAttributes attributes, int operand) {
    Object identity = Objects.requireNonNullElse(attributes.fileKey(), path);
    return new InputFile(
        name, path, attributes.size(), operand, attributes.isRegularFile(), identity);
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
    return path != null && !isRegular && Files.isDirectory(path);
  }

  /** Opens the file, and decompresses it if need be. */
  public Contents open(Terminal terminal) throws IOException {
    return open(terminal, null, false);
  }

  /** With {@code prompt}, the lines of a pipe are handed on as they come. */
  Contents open(Terminal terminal, @Nullable ProgressBar progress, boolean prompt)
      throws IOException {
    InputStream in = path == null ? new StandardInput(terminal.in()) : Files.newInputStream(path);
    return Contents.open(
        progress == null ? in : new Metered(in, size, progress),
        isRegular ? path : null,
        prompt && !isRegular,
        TextOptions.capacity());
  }
}
