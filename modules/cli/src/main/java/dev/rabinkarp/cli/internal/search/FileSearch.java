package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.decode.TextChunks;
import dev.rabinkarp.cli.internal.match.LineMatcher;
import dev.rabinkarp.cli.internal.search.Selection.Mode;
import dev.rabinkarp.cli.internal.store.DocumentName;
import dev.rabinkarp.cli.internal.store.StoredFile;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.apache.lucene.util.IOUtils;

/** Searches one file after another on one thread, wherever their documents come from. */
final class FileSearch {
  /** A document is worth sharing with other threads from this block on. */
  private static final int SHARED_FROM = 8;

  private final SearchPool pool;
  private final Selection selection;
  private final Turns.Lane out;
  private final LineMatcher matcher;
  private final Printer printer;
  private final BlockCutter cutter;
  private final LinesAround lines;
  private final Deque<LineBlock> spare = new ArrayDeque<>();
  private final Deque<FutureTask<LineBlock>> shared = new ArrayDeque<>();

  /** How many more lines the file may select, and the document needs to. */
  private long leftInFile;

  private long leftInDocument;
  private long count;
  private boolean documentMatches;
  private boolean hasIds;
  private boolean unnamedMatch;
  private boolean printed;

  FileSearch(
      SearchPool pool, Turns.Lane out, LineMatcher matcher, Printer printer, int longestLine) {
    this.pool = pool;
    this.selection = pool.selection;
    this.out = out;
    this.matcher = matcher;
    this.printer = printer;
    cutter = new BlockCutter(longestLine);
    lines = new LinesAround(selection, printer, out);
  }

  void run(SearchPool.Task task, long ticket) throws IOException {
    out.begin(ticket);
    try {
      task.run(this);
    } finally {
      lines.reset();
    }
    printer.flush();
    out.finish();
  }

  /** Waits until all earlier files are out. */
  void awaitTurn() {
    out.awaitTurn();
  }

  void beginFile() throws IOException {
    leftInFile = selection.maxCount();
    count = 0;
    hasIds = false;
    unnamedMatch = false;
    printed = false;
    lines.reset();
  }

  /** Returns whether further documents of the file can change the output. */
  boolean wantsMore() {
    return leftInFile > 0 || lines.owesContext() || selection.mode() == Mode.NAMES_WITHOUT;
  }

  /** Ends a file, and returns whether anything of it was printed. */
  boolean endFile(StoredFile file) throws IOException {
    if (selection.mode() == Mode.COUNTS) {
      printer.count(file, count);
      return true;
    } else if (selection.mode() == Mode.NAMES_WITHOUT && !hasIds && !unnamedMatch) {
      print(new DocumentName(file, 0, 1, null));
    }
    return printed;
  }

  void document(DocumentName name, TextChunks text) throws IOException {
    Mode mode = selection.mode();
    boolean countsLines = mode == Mode.COUNTS && name.record() == 0;
    leftInDocument = mode == Mode.LINES || countsLines ? leftInFile : Math.min(1, leftInFile);
    long wanted = leftInDocument;
    long bytesBefore = cutter.bytesRead();
    documentMatches = false;
    if (mode == Mode.LINES) {
      lines.beginDocument(name);
    }
    search(name.record() > 0, text);
    leftInFile -= wanted - leftInDocument;
    count += wanted - leftInDocument;
    pool.documents.increment();
    pool.bytes.add(cutter.bytesRead() - bytesBefore);
    pool.matches.add(documentMatches ? 1 : 0);
    conclude(name);
  }

  private void conclude(DocumentName name) throws IOException {
    Mode mode = selection.mode();
    hasIds |= name.id() != null;
    if (mode == Mode.LINES) {
      printed |= documentMatches;
    } else if (mode == Mode.NOTHING && documentMatches) {
      pool.turns.stop();
    } else if (name.id() != null) {
      if (mode == (documentMatches ? Mode.NAMES_WITH : Mode.NAMES_WITHOUT)) {
        print(name);
      }
    } else if (mode == Mode.NAMES_WITH && documentMatches && !unnamedMatch) {
      print(new DocumentName(name.file(), 0, 1, null));
    }
    unnamedMatch |= documentMatches && name.id() == null;
  }

  private void print(DocumentName name) throws IOException {
    printer.name(name);
    printed = true;
  }

  private boolean isDone() {
    return leftInDocument == 0 && !lines.owesContext();
  }

  private void search(boolean isRecord, TextChunks text) throws IOException {
    cutter.reset(isRecord);
    for (long blocks = 0; !cutter.ended() && !isDone(); blocks++) {
      pool.turns.checkRunning();
      LineBlock block = spare.isEmpty() ? new LineBlock() : spare.pop();
      cutter.fill(block, text);
      block.last = cutter.ended();
      boolean alone = block.spilled != null || cutter.ended() || text.isPaused();
      // Only the file whose turn it is gets help, which bounds the blocks in memory.
      if (!alone && blocks >= SHARED_FROM && SearchPool.THREADS > 1 && out.hasTurn()) {
        shared.add(pool.share(block, leftInDocument));
        collect(2 * SearchPool.THREADS);
      } else {
        collect(0);
        if (block.spilled == null) {
          block.select(matcher, selection, leftInDocument);
        }
        use(block);
      }
      if (!cutter.ended()) {
        show(text.isPaused());
      }
    }
    collect(0);
  }

  /** Shows what has been found, before the input is waited for. */
  void show(boolean paused) throws IOException {
    printer.flush();
    out.show(paused);
  }

  /** Uses the shared blocks that are ready, and as many more as leave at most {@code kept}. */
  private void collect(int kept) throws IOException {
    while (!shared.isEmpty() && (shared.size() > kept || shared.element().isDone())) {
      FutureTask<LineBlock> first = shared.element();
      for (Iterator<FutureTask<LineBlock>> it = shared.iterator();
          it.hasNext() && !first.isDone(); ) {
        it.next().run();
      }
      try {
        use(shared.pop().get());
      } catch (ExecutionException e) {
        throw IOUtils.rethrowAlways(Objects.requireNonNull(e.getCause()));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException();
      }
    }
  }

  private void use(LineBlock block) throws IOException {
    SpilledLine spilled = block.spilled;
    if (spilled != null) {
      block.selected = spilled.matches(matcher) != selection.invert() ? 1 : 0;
    }
    int taken = (int) Math.min(block.selected, leftInDocument);
    leftInDocument -= taken;
    documentMatches |= taken > 0;
    if (selection.mode() == Mode.LINES) {
      lines.print(block, taken);
    } else if (spilled != null) {
      spilled.close();
    }
    // A block that has grown for a long line is not worth keeping.
    if (block.bytes.length <= 1 << 20) {
      spare.push(block);
    }
  }
}
