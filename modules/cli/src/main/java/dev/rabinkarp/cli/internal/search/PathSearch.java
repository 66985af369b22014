package dev.rabinkarp.cli.internal.search;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.decode.Decoder;
import dev.rabinkarp.cli.internal.decode.TextChunks;
import dev.rabinkarp.cli.internal.input.DocumentReader;
import dev.rabinkarp.cli.internal.input.Entry;
import dev.rabinkarp.cli.internal.input.Format;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.match.LinePatterns;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Searches the files under PATHs as they are read, and builds nothing. */
final class PathSearch {
  /** A task takes this many files, or bytes, so that small files cost little to hand over. */
  private static final int BATCH_FILES = 64;

  private static final int BATCH_BYTES = 1 << 19;

  private final InputOptions options;
  private final Terminal terminal;
  private final Skips skips;
  private final SearchPool pool;
  private final boolean needsRecords;
  private final @Nullable Object output;
  private List<InputFile> batch = new ArrayList<>();
  private long batchBytes;

  /** With {@code needsRecords}, the output shows whether lines are records. */
  PathSearch(
      InputOptions options, Terminal terminal, Skips skips, SearchPool pool, boolean needsRecords) {
    this.options =
        options.hasFormat() || mayMatchBases(pool.selection.patterns())
            ? options
            : options.withFormat(Format.FILES);
    this.terminal = terminal;
    this.skips = skips;
    this.pool = pool;
    this.needsRecords = needsRecords;
    output = pool.selection.mode() == Selection.Mode.LINES ? terminal.outFile() : null;
  }

  /** A sequence holds no space, so other patterns miss nothing in FASTA that is read as text. */
  private static boolean mayMatchBases(LinePatterns patterns) {
    for (String literal : patterns.required()) {
      if (literal.indexOf(' ') < 0) {
        return true;
      }
    }
    return false;
  }

  void run(List<InputFile> roots) {
    Skips inOrder = skips.after(this::drain);
    options.walk(
        roots,
        null,
        inOrder,
        file -> {
          if (file.identity().equals(output)) {
            inOrder.warn(file.name(), "is not searched, because the output goes to it");
          } else {
            add(file);
          }
        });
    drain();
  }

  private void add(InputFile file) {
    batch.add(file);
    batchBytes += file.size();
    if (batch.size() == BATCH_FILES || batchBytes >= BATCH_BYTES) {
      submit();
    }
  }

  private void drain() {
    submit();
    pool.drain();
  }

  private void submit() {
    List<InputFile> files = batch;
    if (!files.isEmpty()) {
      batch = new ArrayList<>();
      batchBytes = 0;
      pool.submit(search -> searchAll(files, search));
    }
  }

  private void searchAll(List<InputFile> files, FileSearch search) throws IOException {
    DocumentReader reader =
        new DocumentReader(options, terminal, skips.after(search::awaitTurn), null);
    for (InputFile file : files) {
      pool.turns.checkRunning();
      if (!file.isRegular()) {
        // A pipe is read only once it is needed, since it may never end.
        search.awaitTurn();
        search.show(true);
      }
      Searching sink = new Searching(file, search);
      search.beginFile();
      if (reader.read(file, sink) != DocumentReader.Outcome.SKIPPED) {
        search.endFile(sink.stored);
      }
    }
  }

  private final class Searching implements Entry.StreamingSink {
    private final FileSearch search;
    private final boolean isPipe;
    final StoredFile stored;

    Searching(InputFile file, FileSearch search) {
      this.search = search;
      isPipe = !file.isRegular();
      stored = new StoredFile(file.name(), file.name(), options.format());
    }

    @Override
    public boolean streams(Format format) {
      return format == Format.FILES || (format == Format.LINES && !needsRecords);
    }

    @Override
    public void accept(Decoder text) throws IOException {
      search.document(new DocumentName(stored, 0, 1, null), text);
    }

    @Override
    public void accept(Entry entry) throws IOException {
      DocumentName name = new DocumentName(stored, entry.record(), entry.line(), entry.id());
      search.document(name, new WholeChunk(entry.text().getBytes(UTF_8)));
    }

    @Override
    public boolean wantsMore() {
      return search.wantsMore();
    }

    @Override
    public void pause() throws IOException {
      search.show(isPipe);
    }
  }

  /** A text that is in memory already. */
  private static final class WholeChunk implements TextChunks {
    private final byte[] bytes;

    WholeChunk(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    public byte[] bytes() {
      return bytes;
    }

    @Override
    public int start() {
      return 0;
    }

    @Override
    public int end() {
      return bytes.length;
    }

    @Override
    public boolean next() {
      return false;
    }
  }
}
