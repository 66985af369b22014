package dev.rabinkarp.cli.internal.documents;

import java.io.Closeable;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import org.apache.lucene.util.IOUtils;

/** A folder that lasts for one command. It is removed after an interrupt too. */
public final class PassingFolder implements Closeable {
  private static final int ATTEMPTS = 20;

  private final Path path;
  private final Thread onExit = new Thread(this::removeOnExit);

  /** Takes charge of a folder that the caller has just created. */
  public PassingFolder(Path path) {
    this.path = path;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** Returns where it is. */
  public Path path() {
    return path;
  }

  @Override
  public void close() throws IOException {
    IOUtils.rm(path);
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook has started, and finds nothing left to remove.
    }
  }

  /** Other threads may add files until the folder itself is gone. */
  private void removeOnExit() {
    for (int attempt = 1; ; attempt++) {
      try {
        IOUtils.rm(path);
        return;
      } catch (IOException e) {
        if (attempt == ATTEMPTS) {
          throw new UncheckedIOException(e);
        }
      }
    }
  }
}
