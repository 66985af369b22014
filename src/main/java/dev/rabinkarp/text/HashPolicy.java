package dev.rabinkarp.text;

/** The hash in use. It counts the nominations that the text rejects, and may act on them. */
final class HashPolicy {
  /** A sound hash is all but never rejected, so a few dozen rejections convict it. */
  private static final int TOLERATED = 32;

  private final boolean adaptive;
  private RollingHash hash;
  private long collisions;

  HashPolicy(RollingHash hash, boolean adaptive) {
    this.hash = hash;
    this.adaptive = adaptive;
  }

  RollingHash hash() {
    return hash;
  }

  long collisions() {
    return collisions;
  }

  /**
   * Records that two different strings had one fingerprint.
   *
   * @return whether the hash has been replaced, which makes all earlier fingerprints useless
   */
  boolean collided() {
    collisions++;
    if (!adaptive || collisions % TOLERATED != 0) {
      return false;
    }
    hash = hash.stronger();
    return true;
  }
}
