package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.apache.lucene.store.Directory;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code rabinkarp index}. */
@Command(
    name = "index",
    customSynopsis = "rabinkarp index [OPTIONS] [PATH...] --index DIR",
    description = "Builds an index of files and folders, or brings it up to date.")
public final class IndexCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      description = "A file, a folder, or - for standard input. Default: all that the index has.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      required = true,
      description = "The index: a new or empty folder, or one that this command wrote.")
  private @Nullable Path index;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--reset",
      description = "Forget the options with which these PATHs were read before.")
  private boolean reset;

  @Mixin private SchemeOptions scheme = new SchemeOptions();

  /** Creates the command. */
  public IndexCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path folder = Objects.requireNonNull(index);
    if (IndexFolder.isMarked(folder)) {
      // The format may be one that the index remembers.
      input.validateValues();
    } else {
      input.validate();
      scheme.choose(null);
    }
    if (paths.isEmpty()) {
      OpenIndex.open(folder).close();
    }
    Update update = new Update(InputFile.all(paths), input, reset, scheme, terminal);
    try (Directory directory = IndexFolder.claim(folder)) {
      update.run(directory, folder);
    }
    terminal.print(folder + ": " + update.summary() + "\n");
    return 0;
  }
}
