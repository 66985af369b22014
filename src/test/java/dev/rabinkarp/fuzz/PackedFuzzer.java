package dev.rabinkarp.fuzz;

/** Does to the files of packs what {@link FormatFuzzer} does to those of format 1. */
public final class PackedFuzzer {
  private PackedFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    FormatFuzzer.check(SmallIndex.PACKS, input);
  }
}
