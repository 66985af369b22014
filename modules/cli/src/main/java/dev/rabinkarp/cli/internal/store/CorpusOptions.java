package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.InputOptions;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that reads {@code (PATH... | --index DIR)}. */
public final class CorpusOptions {
  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "Read this index, in place of PATHs.")
  private @Nullable Path index;

  @Mixin private InputOptions input = new InputOptions();

  /** Creates the default options. */
  public CorpusOptions() {}

  /** Returns the options that say how files are read. */
  public InputOptions input() {
    return input;
  }

  /** Opens the index, which must have been given, and notes what it left out for the report. */
  public OpenIndex open(List<String> paths, Terminal terminal) throws IOException {
    validate(paths);
    OpenIndex opened = OpenIndex.open(Objects.requireNonNull(index));
    opened.addSkippedTo(terminal.skipped());
    return opened;
  }

  /** Returns whether {@code --index} was given. */
  public boolean hasIndex() {
    return index != null;
  }

  /** Refuses options that make no sense with these PATHs. */
  public void validate(List<String> paths) {
    if (index == null && paths.isEmpty()) {
      throw new CliException("nothing to read; give PATH..., - for standard input, or --index DIR");
    } else if (index != null && !paths.isEmpty()) {
      throw new CliException("give either PATH... or --index DIR, not both");
    } else if (index != null && input.concernPaths()) {
      throw new CliException(
          "--format, --field, --id, --include, --exclude, --gitignore and --max-size say how PATHs"
              + " are read; with --index, give them to rabinkarp index");
    }
    input.validate();
  }
}
