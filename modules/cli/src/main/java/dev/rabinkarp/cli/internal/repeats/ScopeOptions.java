package dev.rabinkarp.cli.internal.repeats;

import dev.rabinkarp.cli.internal.CliException;
import dev.rabinkarp.repeats.Repeats;
import picocli.CommandLine.Option;

/** The options that say where a second occurrence must lie. */
final class ScopeOptions {
  @Option(names = "--across", description = "Count only text that two or more documents have.")
  private boolean across;

  @Option(names = "--within", description = "Count only text that repeats inside one document.")
  private boolean within;

  void validate() {
    if (across && within) {
      throw new CliException("give either --across or --within; without them, both kinds count");
    }
  }

  boolean isGiven() {
    return across || within;
  }

  boolean isWithin() {
    return within;
  }

  Repeats apply(Repeats repeats) {
    return across ? repeats.acrossDocuments() : within ? repeats.withinDocuments() : repeats;
  }
}
