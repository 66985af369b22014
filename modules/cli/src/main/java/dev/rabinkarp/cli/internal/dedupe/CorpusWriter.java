package dev.rabinkarp.cli.internal.dedupe;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.ProgressBar;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.decode.Contents;
import dev.rabinkarp.cli.internal.documents.FileDocuments;
import dev.rabinkarp.cli.internal.documents.ReadFile;
import dev.rabinkarp.cli.internal.input.FileLayout;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.repeats.Deduplication;
import dev.rabinkarp.repeats.DocumentCuts;
import dev.rabinkarp.repeats.internal.job.Job;
import dev.rabinkarp.repeats.internal.job.Resources;
import java.io.BufferedOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.lucene.util.ArrayUtil;
import org.apache.lucene.util.IOFunction;
import org.jspecify.annotations.Nullable;

/** Writes the files of a corpus again, on all threads, changing only the records that it must. */
public final class CorpusWriter {
  private static final int BUFFER = 1 << 16;

  private final FileDocuments corpus;
  private final Deduplication found;
  private final String field;
  private final @Nullable String annotation;
  private final Terminal terminal;

  /** The documents whose records could not be edited. */
  private final BitSet kept = new BitSet();

  /** Creates a writer that cuts, or else adds the ranges to each record as {@code annotation}. */
  public CorpusWriter(
      FileDocuments corpus,
      Deduplication found,
      String field,
      @Nullable String annotation,
      Terminal terminal) {
    this.corpus = corpus;
    this.found = found;
    this.field = field;
    this.annotation = annotation;
    this.terminal = terminal;
  }

  /** Writes all files, or none, and returns the cuts that it made. */
  public WrittenCuts write(OutputFolder folder, Snapshots snapshots, Resources resources)
      throws IOException {
    List<ReadFile> files = corpus.files();
    List<@Nullable InputFile> written =
        new ArrayList<>(Collections.<@Nullable InputFile>nCopies(files.size(), null));
    try (Job job = new Job(resources);
        ProgressBar bar =
            terminal.progress(
                "Writing", files.stream().mapToLong(read -> read.file().size()).sum())) {
      job.run(
          files.size(),
          1,
          (worker, i) -> {
            InputFile file = files.get(i).file();
            try {
              written.set(
                  i, write(files.get(i), corpus.firstDoc(i), folder.draft(i)) ? file : null);
            } catch (IOException e) {
              throw new CliException(
                  file.name()
                      + ": cannot be written again: "
                      + Failures.reason(e)
                      + "; nothing was written",
                  e);
            }
            snapshots.check(file);
            bar.add(file.size());
          });
    }
    folder.commit(written);
    return new WrittenCuts(corpus, found, kept);
  }

  /** Returns false for a file that is dropped, or that cannot be opened and was reported so. */
  private boolean write(ReadFile read, int firstDoc, Path draft) throws IOException {
    Path source = Objects.requireNonNull(read.file().path());
    FileLayout layout = read.layout();
    int untouched = 0;
    while (annotation == null
        && untouched < read.size()
        && found.cuts(firstDoc + untouched).removed() == 0) {
      untouched++;
    }
    if (layout == null && !Files.isReadable(source)) {
      return false;
    } else if (layout == null
        || (untouched == read.size() && (annotation == null || layout.table() == null))) {
      Files.copy(source, draft, StandardCopyOption.REPLACE_EXISTING);
      return true;
    } else if (layout.format() == Format.FILES && found.cuts(firstDoc).dropped()) {
      return false;
    }
    try (Contents contents = read.file().open(terminal);
        OutputStream file = create(draft, source);
        OutputStream out =
            new BufferedOutputStream(
                layout.compression().compress(file),
                (int) Math.min(BUFFER, read.file().size() + 1))) {
      rewrite(read, layout, firstDoc, untouched, new Splicer(contents.asStream(), out));
      IOException failure = contents.failure();
      if (failure != null) {
        throw failure;
      }
    }
    return true;
  }

  /** Whoever may not read the input may not read the output either. */
  private static OutputStream create(Path draft, Path source) throws IOException {
    Files.deleteIfExists(draft);
    PosixFileAttributeView posix = Files.getFileAttributeView(source, PosixFileAttributeView.class);
    if (posix == null) {
      return Files.newOutputStream(draft);
    }
    return Channels.newOutputStream(
        Files.newByteChannel(
            draft,
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
            PosixFilePermissions.asFileAttribute(posix.readAttributes().permissions())));
  }

  private void rewrite(ReadFile read, FileLayout layout, int firstDoc, int from, Splicer splicer)
      throws IOException {
    RecordEditor editor = RecordEditor.of(layout, field);
    FileLayout.Table table = layout.table();
    String name = annotation;
    if (name != null && table != null) {
      byte[] header = splicer.take(layout.encoding().markLength(), table.headerEnd());
      byte[] edited =
          edit(
              read,
              0,
              header,
              layout,
              raw -> new TableEditor(table, layout.format()).addColumn(raw, name));
      splicer.put(edited == null ? header : edited);
    }
    IOFunction<Integer, ReadFile.Extent> extents = read.extents();
    for (int i = from; i < read.size(); i++) {
      DocumentCuts cuts = found.cuts(firstDoc + i);
      if (name == null && cuts.removed() == 0) {
        continue;
      }
      ReadFile.Extent extent = extents.apply(i);
      byte[] record = splicer.take(extent.start(), extent.end());
      if (!cuts.dropped()) {
        String text = extent.text().get();
        byte[] edited =
            edit(
                read,
                extent.start(),
                record,
                layout,
                raw ->
                    name == null
                        ? editor.cut(raw, text, cuts)
                        : editor.annotate(raw, name, cuts.ranges()));
        splicer.put(edited == null ? record : edited);
        if (edited == null) {
          keep(cuts.doc());
        }
      }
    }
    splicer.finish();
  }

  private synchronized void keep(int doc) {
    kept.set(doc);
  }

  /** Returns null, and tells the user, if the record must stay as it is. */
  private byte @Nullable [] edit(
      ReadFile read, long start, byte[] record, FileLayout layout, RawRecord.Editing editing)
      throws IOException {
    try {
      byte[] edited = RawRecord.edit(record, layout.encoding(), editing);
      if (edited != null) {
        return edited;
      }
    } catch (CliException e) {
      throw new CliException(
          read.file().name() + ": " + e.getMessage() + "; nothing was written", e);
    }
    terminal.fail(
        read.file().name()
            + ": the text at byte "
            + start
            + " is kept as it is, since it cannot be written back in its encoding; convert the file to UTF-8, or give --encoding");
    return null;
  }

  /** Copies a stream, except for the ranges that are taken out of it. */
  private static final class Splicer {
    private final InputStream in;
    private final OutputStream out;
    private byte[] buffer = new byte[0];
    private long position;

    Splicer(InputStream in, OutputStream out) {
      this.in = in;
      this.out = out;
    }

    byte[] take(long start, long end) throws IOException {
      while (position < start) {
        int count = (int) Math.min(BUFFER, start - position);
        buffer = ArrayUtil.growNoCopy(buffer, count);
        out.write(fill(buffer, count), 0, count);
      }
      int length = Math.toIntExact(end - start);
      return fill(new byte[length], length);
    }

    private byte[] fill(byte[] bytes, int count) throws IOException {
      if (in.readNBytes(bytes, 0, count) < count) {
        throw new EOFException();
      }
      position += count;
      return bytes;
    }

    void put(byte[] bytes) throws IOException {
      out.write(bytes);
    }

    void finish() throws IOException {
      in.transferTo(out);
    }
  }
}
