package dev.rabinkarp.cli.internal.store;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.cli.internal.Terminal;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code rabinkarp check}. */
@Command(
    name = "check",
    customSynopsis = "rabinkarp check --index DIR",
    description = "Reads all of an index, and verifies every checksum.",
    footer = "%nExits with 0 if the index is sound, and 2 if it is not.")
public final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Mixin private IndexArgument index = new IndexArgument();

  /** Creates the command. */
  public CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Path folder = index.folder();
    Checksums checksums = Checksums.verify(folder, terminal);
    for (String fault : checksums.faults()) {
      terminal.fail(fault);
    }
    if (!checksums.faults().isEmpty()) {
      throw new CliException(folder + ": the index is damaged; delete it and index again");
    }
    OpenIndex.open(folder).close();
    terminal.print(
        String.format(
            Locale.ROOT,
            "%s: sound; the checksums of %,d files with %,d bytes are right\n",
            folder,
            checksums.files(),
            checksums.bytes()));
    return 0;
  }
}
