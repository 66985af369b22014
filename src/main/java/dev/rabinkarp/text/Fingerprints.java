package dev.rabinkarp.text;

/** Spreads fingerprints over the slots of a table. */
final class Fingerprints {
  private Fingerprints() {}

  /** Returns the size in bits of a slot number, for a table with at least so many slots. */
  static int bitsFor(long slots) {
    return 64 - Long.numberOfLeadingZeros(Math.min(Math.max(slots, 64), 1 << 30) - 1);
  }

  static int slot(long fingerprint, int bits) {
    return (int) ((fingerprint * 0x9E3779B97F4A7C15L) >>> (64 - bits));
  }

  /** The finalizer of SplitMix64. Seeded hashes depend on it, so it must not change. */
  static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
    z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
    return z ^ (z >>> 31);
  }
}
