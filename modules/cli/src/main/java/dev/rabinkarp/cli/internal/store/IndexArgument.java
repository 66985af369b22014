package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import java.nio.file.Path;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The index that a command inspects: {@code [--index] DIR}. */
final class IndexArgument {
  @Option(names = "--index", paramLabel = "DIR", description = "The index.")
  private @Nullable Path option;

  @Parameters(arity = "0..1", hidden = true)
  private @Nullable Path operand;

  Path folder() {
    if ((option == null) == (operand == null)) {
      throw new CliException("name one index, with --index DIR");
    }
    return Objects.requireNonNull(option == null ? operand : option);
  }
}
