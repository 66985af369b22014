package dev.rabinkarp.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The suffix-array program that repeats and common substrings are measured against. */
public final class SuffixArrayPeer {
  private final Path program;

  /** Compiles the program into {@code work}. */
  public SuffixArrayPeer(Path work) throws IOException, InterruptedException {
    Path source =
        Path.of(System.getProperty("rabinkarp.bench", "."), "peers", "suffix_array_repeats.c");
    program = work.resolve("suffix_array_repeats").toAbsolutePath();
    try {
      Outcome.of(List.of("cc", "-O2", source.toString(), "-ldivsufsort", "-o", program.toString()));
    } catch (IOException e) {
      throw new IOException("cannot build the peer; install gcc and libdivsufsort-dev", e);
    }
  }

  /**
   * Runs it on a file of NUL-terminated documents. It prints {@code covered} and {@code longest}.
   */
  public Outcome run(Path file, int k) throws IOException, InterruptedException {
    return Outcome.of(List.of(program.toString(), file.toString(), Integer.toString(k)));
  }

  /** Like {@link #run}, and also prints {@code removable}, whose time is not counted. */
  public Outcome runWithRemovable(Path file, int k) throws IOException, InterruptedException {
    Outcome all =
        Outcome.of(List.of(program.toString(), file.toString(), Integer.toString(k), "removable"));
    return new Outcome(all.seconds() - (double) all.get("extra_ms") / 1000, all.words());
  }
}
