package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.Terminal;
import dev.rabinkarp.cli.internal.input.InputFile;
import dev.rabinkarp.cli.internal.input.InputOptions;
import dev.rabinkarp.index.FingerprintScheme;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
    customSynopsis = "rabinkarp index [OPTIONS] PATH... --index DIR",
    description = "Builds an index of files and folders, or brings it up to date.")
public final class IndexCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A file, a folder, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = "--index",
      paramLabel = "DIR",
      required = true,
      description = "The index: a new or empty folder, or one that this command wrote.")
  private @Nullable Path index;

  @Mixin private InputOptions input = new InputOptions();

  @Option(
      names = "--scheme",
      paramLabel = "NAME",
      description = "default, or compact: a smaller index that scans for short patterns.")
  private @Nullable String scheme;

  @Option(
      names = "--tiers",
      paramLabel = "K:W,...",
      description = "The gram lengths and winnowing windows, in place of the scheme's.")
  private @Nullable String tiers;

  @Option(
      names = "--block-size",
      paramLabel = "BYTES",
      description = "How closely the index locates a gram, in place of the scheme's.")
  private @Nullable String blockSize;

  @Option(
      names = "--hash-bits",
      paramLabel = "N",
      description = "The width of a fingerprint, in place of the scheme's.")
  private @Nullable String hashBits;

  @Option(names = "--seed", paramLabel = "N", description = "The seed of the hash.")
  private @Nullable String seed;

  /** Creates the command. */
  public IndexCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    input.validate();
    Path folder = Objects.requireNonNull(index);
    Update update = new Update(InputFile.all(paths), input, scheme(), terminal);
    try (Directory directory = IndexFolder.claim(folder)) {
      update.run(directory, folder, paths.size() > 1, false);
    }
    terminal.print(folder + ": " + update.summary() + "\n");
    return 0;
  }

  private FingerprintScheme scheme() {
    Map<String, String> options = new HashMap<>();
    options.compute("scheme", (key, none) -> scheme);
    options.compute("tiers", (key, none) -> tiers);
    options.compute("blockSize", (key, none) -> blockSize);
    options.compute("hashBits", (key, none) -> hashBits);
    options.compute("seed", (key, none) -> seed);
    return FingerprintScheme.fromOptions(options);
  }
}
