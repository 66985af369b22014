package dev.rabinkarp.index.internal.gram;

/** Keeps the least fingerprint of every {@code w} consecutive grams of {@code k} code points. */
public record Tier(int k, int w) {
  /** The tier whose terms spell out every trigram, where other tiers have hashes. */
  public static final Tier TRIGRAMS = new Tier(3, 1);

  /** Returns whether this is {@link #TRIGRAMS}. */
  public boolean isExact() {
    return k == 3 && w == 1;
  }

  @Override
  public String toString() {
    return k + ":" + w;
  }
}
