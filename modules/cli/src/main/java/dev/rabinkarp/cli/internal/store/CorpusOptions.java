package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Failures;
import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.lucene.util.IOUtils;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that reads {@code (PATH... | --index DIR)}. */
public final class CorpusOptions {
  @Option(
      names = "--index",
      paramLabel = "DIR",
      description = "Read this index. With PATHs in its place, a temporary one is built.")
  private @Nullable Path index;

  @Mixin private InputOptions input = new InputOptions();

  /** Creates the default options. */
  public CorpusOptions() {}

  /** Returns the options that say how files are read. */
  public InputOptions input() {
    return input;
  }

  /** Opens the index, or builds a temporary one of {@code paths}, all of which must exist. */
  public OpenIndex open(List<String> paths, Terminal terminal) throws IOException {
    validate(paths);
    return index == null
        ? build(InputFile.all(paths), input.knowingSequences(), paths, terminal, false)
        : open(index);
  }

  /** Like {@link #open}, but as grep does, reports the paths that are missing and goes on. */
  public OpenIndex openWhatExists(List<String> paths, Terminal terminal) throws IOException {
    validate(paths);
    if (index != null) {
      return open(index);
    }
    List<InputFile> roots = new ArrayList<>();
    for (String path : paths) {
      try {
        roots.add(InputFile.of(path, roots.size()));
      } catch (IOException e) {
        terminal.fail(path + ": " + Failures.reason(e));
      }
    }
    return build(roots, input, paths, terminal, true);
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
          "--format, --field, --id, --include, --exclude and --max-size say how PATHs are read;"
              + " with --index, give them to rabinkarp index");
    }
    input.validate();
  }

  private static OpenIndex open(Path folder) throws IOException {
    return OpenIndex.open(IndexFolder.open(folder), folder);
  }

  private static OpenIndex build(
      List<InputFile> roots,
      InputOptions input,
      List<String> paths,
      Terminal terminal,
      boolean likeGrep)
      throws IOException {
    TemporaryDirectory directory = TemporaryDirectory.create();
    try {
      new Update(roots, input, FingerprintScheme.DEFAULT, terminal)
          .run(directory, directory.folder(), paths.size() > 1, likeGrep);
    } catch (IOException | RuntimeException | Error e) {
      IOUtils.closeWhileHandlingException(directory);
      throw e;
    }
    return OpenIndex.open(directory, directory.folder());
  }
}
