package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import org.apache.lucene.store.FSDirectory;
import org.apache.lucene.store.FilterDirectory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;

/** The folder of an index that lasts for one command. It is removed after an interrupt too. */
final class TemporaryDirectory extends FilterDirectory {
  private final Path folder;
  private final Thread onExit = new Thread(this::removeOnExit);

  private TemporaryDirectory(Path folder) throws IOException {
    super(FSDirectory.open(folder, NoLockFactory.INSTANCE));
    this.folder = folder;
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  static TemporaryDirectory create() throws IOException {
    try {
      return new TemporaryDirectory(Files.createTempDirectory("rabinkarp-").toRealPath());
    } catch (IOException e) {
      throw new CliException(
          System.getProperty("java.io.tmpdir")
              + ": cannot hold a temporary index: "
              + Failures.reason(e)
              + "; set TMPDIR to another folder",
          e);
    }
  }

  Path folder() {
    return folder;
  }

  @Override
  public synchronized IndexOutput createOutput(String name, IOContext context) throws IOException {
    return in.createOutput(name, context);
  }

  @Override
  public synchronized IndexOutput createTempOutput(String prefix, String suffix, IOContext context)
      throws IOException {
    return in.createTempOutput(prefix, suffix, context);
  }

  @Override
  public synchronized void rename(String source, String target) throws IOException {
    in.rename(source, target);
  }

  @Override
  public synchronized void deleteFile(String name) throws IOException {
    in.deleteFile(name);
  }

  @Override
  public void sync(Collection<String> names) {}

  @Override
  public void syncMetaData() {}

  @Override
  public void close() throws IOException {
    IOUtils.close(in, this::remove);
    try {
      Runtime.getRuntime().removeShutdownHook(onExit);
    } catch (IllegalStateException exiting) {
      // The hook has started, and finds nothing left to remove.
    }
  }

  /** Holds the lock that keeps indexing threads from adding files meanwhile. */
  private synchronized void remove() throws IOException {
    IOUtils.rm(folder);
  }

  private void removeOnExit() {
    try {
      remove();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
