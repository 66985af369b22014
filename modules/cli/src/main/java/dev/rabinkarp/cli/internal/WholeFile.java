package dev.rabinkarp.cli.internal;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;

/** Writes a file whole or not at all. */
public final class WholeFile {
  private WholeFile() {}

  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    /** Writes all of it. It may close the stream. */
    void writeTo(OutputStream out) throws IOException;
  }

  /**
   * Writes a hidden file beside {@code file} and renames it, so that after a failure {@code file}
   * is as it was. A device or a pipe is written directly, and a link is followed.
   */
  public static void write(Path file, Content content) throws IOException {
    boolean exists = Files.exists(file);
    if (exists && !Files.isRegularFile(file)) {
      writeDirectly(file, content);
      return;
    }
    Path target = exists ? file.toRealPath() : file;
    Path draft = target.resolveSibling(".rabinkarp-" + UUID.randomUUID() + ".part");
    draft.toFile().deleteOnExit();
    try {
      Files.createFile(draft);
      if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
      }
      writeDirectly(draft, content);
      try (FileChannel written = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        written.force(true);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw new CliException(file + ": not written: " + Failures.reason(e), e);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void writeDirectly(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file), 1 << 16)) {
      content.writeTo(out);
    }
  }
}
