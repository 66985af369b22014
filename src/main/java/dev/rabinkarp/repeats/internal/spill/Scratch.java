package dev.rabinkarp.repeats.internal.spill;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.apache.lucene.store.Directory;
import org.apache.lucene.store.IOContext;
import org.apache.lucene.store.IndexInput;
import org.apache.lucene.store.IndexOutput;
import org.apache.lucene.store.MMapDirectory;
import org.apache.lucene.store.NoLockFactory;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/**
 * Owns the temporary files of one job, and removes those that are left when it is closed. A job
 * that needs no file never touches the disk.
 */
public final class Scratch implements Closeable {
  private static final String PREFIX = "rabinkarp-repeats";

  private final @Nullable Path parent;
  private final Set<TempFile> files = new HashSet<>();
  private @Nullable Directory directory;
  private @Nullable Path ownFolder;

  /** Puts files into {@code directory} if there is one, else into a new folder in the parent. */
  public Scratch(@Nullable Path parent, @Nullable Directory directory) {
    this.parent = parent;
    this.directory = directory;
  }

  /** Returns the exception with which a job ends when it is told to. */
  public static CancellationException cancellation(@Nullable Throwable cause) {
    CancellationException e = new CancellationException("the search for repeats was cancelled");
    e.initCause(cause);
    return e;
  }

  synchronized TempFile newFile() throws IOException {
    if (directory == null) {
      directory = new MMapDirectory(createFolder(), NoLockFactory.INSTANCE);
    }
    TempFile file = new TempFile(directory);
    files.add(file);
    return file;
  }

  private Path createFolder() throws IOException {
    try {
      ownFolder =
          parent == null
              ? Files.createTempDirectory(PREFIX)
              : Files.createTempDirectory(parent, PREFIX);
      return ownFolder;
    } catch (IOException e) {
      throw new IOException(
          "cannot create a temporary folder (" + e + "); choose another temporary directory", e);
    }
  }

  @Override
  public synchronized void close() throws IOException {
    List<Closeable> steps = new ArrayList<>(files);
    Path folder = ownFolder;
    if (folder != null) {
      ownFolder = null;
      steps.add(directory);
      steps.add(() -> IOUtils.rm(folder));
    }
    IOUtils.close(steps);
  }

  /** A file that is written once and then read. Closing it deletes it. */
  final class TempFile implements Closeable {
    final IndexOutput output;
    private final Directory home;
    private @Nullable IndexInput input;
    private boolean writing = true;

    private TempFile(Directory home) throws IOException {
      this.home = home;
      this.output = home.createTempOutput("repeats", "spill", IOContext.DEFAULT);
    }

    /** Ends writing, and returns an input for one thread, which must not close it. */
    synchronized IndexInput read() throws IOException {
      if (input == null) {
        endWriting();
        input = open();
      }
      return input.clone();
    }

    private IndexInput open() throws IOException {
      try {
        return home.openInput(output.getName(), IOContext.DEFAULT);
      } catch (IOException e) {
        // An interrupt closes the channel through which a file is mapped.
        if (Thread.currentThread().isInterrupted()) {
          throw cancellation(e);
        }
        throw e;
      }
    }

    private void endWriting() throws IOException {
      if (writing) {
        writing = false;
        output.close();
      }
    }

    @Override
    public void close() throws IOException {
      synchronized (Scratch.this) {
        if (!files.remove(this)) {
          return;
        }
      }
      IOUtils.close(this::endWriting, input, () -> home.deleteFile(output.getName()));
    }
  }
}
