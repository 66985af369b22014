package dev.rabinkarp.cli.internal.documents;

import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.decode.Contents;
import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.cli.internal.input.FileLayout;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.store.StoredFile;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Resources;
import java.io.IOException;
import java.io.OutputStream;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Function;
import org.apache.lucene.util.IOFunction;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;

/** Reads files on all threads. What it has to say of them comes in their order all the same. */
public final class FileLoader {
  private final Resources resources;
  private final Terminal terminal;
  private final int argument;
  private final boolean toRewrite;

  /**
   * Creates a loader.
   *
   * @param argument 1 or 2 for a command's first or second FILE, and 0 for its corpus
   * @param toRewrite whether to note where records lie, and take none from files that could not be
   *     written again
   */
  public FileLoader(Resources resources, Terminal terminal, int argument, boolean toRewrite) {
    this.resources = resources;
    this.terminal = terminal;
    this.argument = argument;
    this.toRewrite = toRewrite;
  }

  /** Returns a file's text, which has been read, as one document. */
  public FileDocuments of(InputFile file, String text) throws IOException {
    return inJob(
        job -> {
          Spool spool = new Spool(job.scratch());
          spool.add(new Entry(text, 0, 1, null, -1, -1));
          return List.of(
              new ReadFile(file, new StoredFile("", file.name(), Format.FILES), null, spool, 0, 1));
        });
  }

  /** Reads each file under its own options. */
  public FileDocuments read(
      List<InputFile> files, Function<InputFile, InputOptions> options, Skips skips)
      throws IOException {
    ReadFile[] read = new ReadFile[files.size()];
    Turns turns = new Turns();
    try (ProgressBar bar =
        terminal.progress("Reading", files.stream().mapToLong(InputFile::size).sum())) {
      return inJob(
          job -> {
            List<Spool> spools =
                job.workers().stream().map(worker -> new Spool(job.scratch())).toList();
            job.run(
                files.size(),
                1,
                (worker, i) -> {
                  boolean done = false;
                  try {
                    Skips inTurn = skips.after(() -> turns.await(i));
                    DocumentReader reader =
                        new DocumentReader(options.apply(files.get(i)), terminal, inTurn, bar);
                    read[i] =
                        new Collector(spools.get(worker.index))
                            .read(files.get(i), i, reader, inTurn);
                    done = true;
                  } finally {
                    turns.end(i, done);
                  }
                });
            return List.of(read);
          });
    }
  }

  private FileDocuments inJob(IOFunction<Job, List<ReadFile>> work) throws IOException {
    Job job = new Job(resources);
    try {
      return new FileDocuments(argument, work.apply(job), job);
    } catch (Throwable t) {
      IOUtils.closeWhileHandlingException(job);
      throw t;
    }
  }

  private final class Collector implements Entry.Sink {
    private final Spool spool;
    private @Nullable FileLayout layout;

    Collector(Spool spool) {
      this.spool = spool;
    }

    ReadFile read(InputFile file, int number, DocumentReader reader, Skips skips)
        throws IOException {
      int first = Math.toIntExact(spool.size());
      DocumentReader.Outcome outcome = (toRewrite ? reader.withExtents() : reader).read(file, this);
      if (toRewrite && layout != null && layout.office()) {
        skips.warn(
            file.name(), "is copied as it is, since the text of an office document cannot be cut");
        layout = null;
      } else if (toRewrite && outcome == DocumentReader.Outcome.PARTLY_READ && isDamaged(file)) {
        skips.warn(
            file.name(), "is copied as it is, since cutting it would lose what cannot be read");
        layout = null;
      }
      StoredFile stored =
          new StoredFile(
              HexFormat.of().toHexDigits(number),
              file.name(),
              layout == null ? Format.FILES : layout.format());
      return new ReadFile(
          file,
          stored,
          layout,
          spool,
          first,
          layout == null ? 0 : Math.toIntExact(spool.size()) - first);
    }

    private boolean isDamaged(InputFile file) {
      try (Contents contents = file.open(terminal)) {
        contents.asStream().transferTo(OutputStream.nullOutputStream());
        return contents.failure() != null;
      } catch (IOException e) {
        return true;
      }
    }

    @Override
    public void begin(FileLayout how) {
      layout = how;
    }

    @Override
    public void accept(Entry entry) throws IOException {
      spool.add(entry);
    }
  }

  /** Lets a file wait until all before it have ended, or any has failed. */
  private static final class Turns {
    private final BitSet ended = new BitSet();
    private int next;
    private boolean failed;

    synchronized void end(int file, boolean well) {
      ended.set(file);
      next = ended.nextClearBit(next);
      failed |= !well;
      notifyAll();
    }

    synchronized void await(int file) {
      try {
        while (next < file && !failed) {
          wait();
        }
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
      }
    }
  }
}
