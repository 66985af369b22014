package dev.rabinkarp.cli.internal.search;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.cli.internal.input.Skips;
import dev.rabinkarp.cli.internal.store.Checksums;
import dev.rabinkarp.cli.internal.store.OpenIndex;
import dev.rabinkarp.search.SearchStatistics;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import org.apache.lucene.index.CorruptIndexException;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp search}. */
@Command(
    name = "search",
    preprocessor = PatternArguments.class,
    customSynopsis = {
      "rabinkarp search [OPTIONS] (PATTERN | -e PATTERN... | -f FILE)",
      "                        [PATH... | --index DIR]"
    },
    description = "Prints the lines that hold a pattern, as grep -rF does.",
    footer = "%nExits with 0 if a line was selected, 1 if none was, and 2 after an error.")
public final class SearchCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATTERN PATH",
      hideParamSyntax = true,
      description =
          "The text to find, unless -e or -f gives it; then files, folders, or - for standard"
              + " input, which is also read if it is piped and there is no PATH.")
  private List<String> operands = new ArrayList<>();

  @Mixin private PatternOptions matching = new PatternOptions();
  @Mixin private PrintOptions printing = new PrintOptions();

  @Option(
      names = {"-s", "--no-messages"},
      description = "Say nothing of files that are missing, skipped or changed.")
  private boolean noMessages;

  @Option(
      names = {"-r", "--recursive"},
      description = "Without a PATH, search the working directory. A folder is always searched.")
  private boolean recursive;

  @Option(names = "--stats", description = "Report the work done, on standard error.")
  private boolean stats;

  @Option(names = "--scan", description = "Read all text of the index and bypass the fingerprints.")
  private boolean scan;

  @Option(names = "--index", paramLabel = "DIR", description = "Search this index.")
  private @Nullable Path index;

  @Mixin private InputOptions input = new InputOptions();

  /** Creates the command. */
  public SearchCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    List<String> paths = new ArrayList<>(operands);
    Set<String> patterns = matching.read(paths, input, terminal);
    Selection selection = printing.selection(matching.prepare(patterns), matching.invert);
    if ((matching.selectNothing(patterns) || selection.maxCount() == 0)
        && selection.mode() != Selection.Mode.NAMES_WITHOUT) {
      return 1;
    }
    validate(paths);
    Skips skips = noMessages ? new Skips(terminal).muted() : new Skips(terminal);
    SearchPool pool =
        index == null ? searchPaths(paths, selection, skips) : searchIndex(index, selection, skips);
    boolean found = pool.matches.sum() > 0;
    if (found && selection.mode() == Selection.Mode.NOTHING) {
      terminal.forgiveFailures();
    }
    return found ? 0 : 1;
  }

  private void validate(List<String> paths) throws IOException {
    if (index == null && paths.isEmpty() && !recursive && !terminal.inIsPiped()) {
      throw new CliException("nothing to read; give PATH..., - for standard input, or --index DIR");
    } else if (index != null && !paths.isEmpty()) {
      throw new CliException("give either PATH... or --index DIR, not both");
    } else if (index != null && input.concernReading()) {
      throw new CliException(
          "--format, --field, --id, --gitignore and --max-size say how PATHs are read;"
              + " with --index, give them to rabinkarp index");
    }
    input.validate();
  }

  private SearchPool searchPaths(List<String> paths, Selection selection, Skips skips)
      throws IOException {
    long start = System.nanoTime();
    List<InputFile> roots = new ArrayList<>();
    if (paths.isEmpty()) {
      roots.add(
          recursive ? InputFile.at("", Path.of(""), 0) : InputFile.of(InputFile.STANDARD_INPUT, 0));
    }
    for (String path : paths) {
      try {
        roots.add(InputFile.of(path, roots.size()));
      } catch (IOException e) {
        skips.fail(path, Failures.reason(e));
      }
    }
    boolean severalFiles = paths.size() > 1 || (!roots.isEmpty() && roots.get(0).isFolder());
    SearchPool pool = printing.start(selection, severalFiles, terminal);
    try (pool) {
      new PathSearch(input, terminal, skips, pool, printing.json).run(roots);
      skips.summarise(false);
    } catch (CancellationException stopped) {
      rethrowCause(stopped);
    }
    report(pool.documents.sum(), pool.bytes.sum(), pool.matches.sum(), start);
    return pool;
  }

  private SearchPool searchIndex(Path folder, Selection selection, Skips skips) throws IOException {
    try (OpenIndex opened = OpenIndex.open(folder)) {
      long start = System.nanoTime();
      SearchStatistics statistics = new SearchStatistics();
      SearchPool pool = printing.start(selection, opened.showsNames(), terminal);
      try (pool) {
        new IndexSearch(opened, pool, skips)
            .run(
                IndexSearch.query(selection, scan, statistics),
                input.hasGlobs() ? input.filter() : null);
      } catch (CancellationException stopped) {
        rethrowCause(stopped);
      } catch (IndexOutOfBoundsException | IllegalStateException | NegativeArraySizeException e) {
        for (String fault : Checksums.verify(folder, terminal).faults()) {
          throw new CorruptIndexException(fault, folder.toString(), e);
        }
        throw e;
      }
      report(statistics.candidates(), statistics.bytesVerified(), pool.matches.sum(), start);
      return pool;
    }
  }

  /** A search stops because -q has its answer, or for a failure that closing its pool throws. */
  private static void rethrowCause(CancellationException stopped) throws IOException {
    for (Throwable failure : stopped.getSuppressed()) {
      throw IOUtils.rethrowAlways(failure);
    }
  }

  private void report(long candidates, long bytes, long matches, long start) throws IOException {
    if (stats) {
      terminal.out().flush();
      String format =
          printing.json
              ? "{\"candidates\":%d,\"bytesVerified\":%d,\"matches\":%d,\"milliseconds\":%.1f}"
              : "candidates: %d, bytes verified: %d, matches: %d, time: %.1f ms";
      double milliseconds = (System.nanoTime() - start) / 1e6;
      terminal.note(String.format(Locale.ROOT, format, candidates, bytes, matches, milliseconds));
    }
  }
}
